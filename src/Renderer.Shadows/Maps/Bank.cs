using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>One side of a <see cref="MapEdge"/>.</summary>
/// <param name="Face">The map's face there, or -1 outside the frame.</param>
/// <param name="Facet">One of the face's triangles along the edge, if it has any.</param>
internal readonly record struct Bank(int Face, Facet? Facet);
