using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>
/// Triangles in their own coordinates. They need not be welded, closed, consistently wound or distinct.
/// </summary>
internal sealed record Mesh(Vec3[] Positions, Triangle[] Triangles)
{
    /// <summary>Stands in <see cref="NormalTriangles"/> for a triangle that is shaded by its face normal.</summary>
    public static Triangle Flat => new(-1, -1, -1);

    /// <summary>Shading normals, of any length.</summary>
    public Vec3[] Normals { get; init; } = [];

    /// <summary>
    /// For each triangle, the <see cref="Normals"/> at its corners. Empty when the whole mesh is flat.
    /// </summary>
    public Triangle[] NormalTriangles { get; init; } = [];

    /// <summary>A box around the transformed triangles. Files often hold stray vertices that no face uses.</summary>
    public Bounds BoundsUnder(Transform transform)
    {
        var bounds = Bounds.Empty;
        foreach (var (a, b, c) in Triangles)
        {
            bounds = bounds.Including(transform.Point(Positions[a]))
                .Including(transform.Point(Positions[b])).Including(transform.Point(Positions[c]));
        }
        return bounds;
    }
}
