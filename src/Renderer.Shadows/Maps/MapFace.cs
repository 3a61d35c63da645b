using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>A largest connected part of a view that shows one plane of one object, or nothing.</summary>
/// <param name="Facet">One of the triangles that it shows, if any.</param>
/// <param name="Area">In square pixels, or in steradians on the sphere.</param>
/// <param name="Rings">
/// Simple loops of edges, with the face on their left; an edge that runs the other way is given as its complement,
/// ~edge. In a camera's view the first is the outline, and the rest are holes.
/// </param>
internal sealed record MapFace(Facet? Facet, double Area, int[][] Rings);
