namespace Renderer.Core.Geometry;

/// <summary>The three corners of a triangle, as indices into a list of vertices.</summary>
internal readonly record struct Triangle(int A, int B, int C);
