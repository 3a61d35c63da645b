namespace Renderer.Shadows.LineSpace;

/// <summary>A corner of a polyhedron, with a bit set for each facet that it lies on.</summary>
internal readonly record struct PolyhedronVertex(Plucker Point, ulong Facets);
