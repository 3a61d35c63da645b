namespace Renderer.Shadows.LineSpace;

/// <summary>A blocker polyhedron as it descends an occlusion tree.</summary>
/// <param name="Blocker">Its polygon and hyperplanes.</param>
/// <param name="Lines">
/// From each vertex of the source to each of the polygon. Their hull holds all lines between.
/// </param>
/// <param name="Depth">The least depth of the polygon, by any measure that grows along every line of the tree.</param>
internal readonly record struct Probe(Blocker Blocker, Plucker[] Lines, double Depth);
