using Renderer.Core.Geometry;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>A segment of a floor plan of which something is seen, on either side.</summary>
/// <param name="Polygon">The index of the scene's polygon that it is a section of.</param>
/// <param name="From">One end.</param>
/// <param name="To">The other.</param>
/// <param name="Parts">What is seen, in order. They do not touch.</param>
/// <param name="Witness">A line of sight to it.</param>
internal sealed record VisibleSegment(int Polygon, Vec3 From, Vec3 To, (Vec3 From, Vec3 To)[] Parts, Witness Witness);
