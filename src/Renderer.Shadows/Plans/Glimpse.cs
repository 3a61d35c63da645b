using Renderer.Core.Geometry;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>The stretch of a polygon's section that is seen through one funnel, and a line of that funnel.</summary>
internal readonly record struct Glimpse(int Polygon, Vec3 From, Vec3 To, Witness Witness);
