using Renderer.Core.Geometry;

namespace Renderer.Shadows.Maps;

/// <summary>A line that a pen draws without lifting.</summary>
/// <param name="Kind">That of all its edges.</param>
/// <param name="Object">The place in the scene of the object that it belongs to.</param>
/// <param name="Points">On the page. A loop ends with its first point.</param>
internal sealed record Stroke(EdgeKind Kind, int Object, List<Vec2> Points);
