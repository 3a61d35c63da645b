namespace Renderer.Shadows.Volumes;

/// <summary>
/// A stretch of a splitting plane, between two rays, with one 'in' cell or none on each side. Left and right are as the
/// light sees them, going from the first ray to the second.
/// </summary>
internal readonly record struct Interval(LightRay From, LightRay To, Cell? Left, Cell? Right);
