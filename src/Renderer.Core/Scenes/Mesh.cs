using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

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

    /// <summary>Texture coordinates, with (0, 0) at the bottom left corner of a picture.</summary>
    public Vec2[] TexCoords { get; init; } = [];

    /// <summary>
    /// For each triangle, the <see cref="TexCoords"/> at its corners, or <see cref="Flat"/>. Empty when none has any.
    /// </summary>
    public Triangle[] TexCoordTriangles { get; init; } = [];

    /// <summary>A linear colour for each position, which multiplies the material's; or none at all.</summary>
    public Rgb[] Colors { get; init; } = [];

    /// <summary>The mesh that this is a pose of, with other positions and normals; null if it is none.</summary>
    public Mesh? Rest { get; init; }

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
