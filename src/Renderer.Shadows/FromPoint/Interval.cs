using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// A stretch of a splitting plane, between two rays, with one cell or none on each side. Left and right are as the
/// eye sees them, going from the first ray to the second.
/// </summary>
internal readonly record struct Interval(ExactPlane Plane, SightRay From, SightRay To, Cell? Left, Cell? Right);
