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

    /// <summary>Whether a triangle can be seen. Crossing before the transform keeps a zero exact.</summary>
    public bool HasArea(Triangle triangle, in Transform transform)
    {
        var corner = Positions[triangle.A];
        return transform.Normal((Positions[triangle.B] - corner).Cross(Positions[triangle.C] - corner)) != default;
    }

    /// <summary>
    /// A box around what can be seen after a transform. Files often hold stray vertices, collapsed faces, and parts
    /// that are hidden by a scale of zero.
    /// </summary>
    public Bounds BoundsUnder(Transform transform)
    {
        var bounds = Bounds.Empty;
        foreach (var triangle in Triangles)
        {
            var grown = bounds.Including(transform.Point(Positions[triangle.A]))
                .Including(transform.Point(Positions[triangle.B])).Including(transform.Point(Positions[triangle.C]));
            if (grown != bounds && HasArea(triangle, transform))
                bounds = grown;
        }
        return bounds;
    }
}
