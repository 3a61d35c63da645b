using Renderer.Core.Geometry;

namespace Renderer.Shadows.FromPoint;

/// <summary>A rectangle that a <see cref="Viewpoint"/> looks through.</summary>
/// <param name="Outline">Counter-clockwise from the eye, with edge planes through it.</param>
/// <param name="Depth">A plane parallel to the wall, over which height is depth.</param>
/// <param name="Across">The direction of two of its sides.</param>
/// <param name="Along">That of the other two.</param>
internal sealed record Wall(ExactPolygon Outline, Plane Depth, Vec3 Across, Vec3 Along);
