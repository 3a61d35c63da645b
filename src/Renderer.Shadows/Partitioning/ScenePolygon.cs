using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Partitioning;

/// <summary>A flat convex piece of a scene, as the object-space methods take it.</summary>
/// <param name="Shape">Wound as its triangles are.</param>
/// <param name="Triangle">One of its triangles in the soup, which gives its finish and its shading normals.</param>
/// <param name="CastsShadow">Whether it blocks light.</param>
internal sealed record ScenePolygon(ConvexPolygon Shape, int Triangle, bool CastsShadow)
{
    /// <summary>Merges coplanar triangles that belong to one object and are shaded alike.</summary>
    public static ScenePolygon[] Of(TriangleSoup soup, int[]? polygonOf = null) =>
    [
        .. CoplanarMerger.Merge(soup.Positions, soup.Triangles, soup.Tolerance.Coplanar, soup.AreShadedAlike, polygonOf)
            .Select(merged => new ScenePolygon(
                merged.Shape, merged.Triangle, soup.Finishes[soup.Parts[merged.Triangle]].CastsShadow)),
    ];

    /// <summary>A light as convex polygons that face the way it shines.</summary>
    public static ConvexPolygon[] PiecesOf(AreaLight light, Tolerance tolerance)
    {
        List<Triangle> triangles = [];
        Triangulation.Triangulate(light.Vertices, triangles);
        var whole = new ConvexPolygon(light.Vertices);
        bool isConvex = Enumerable.Range(0, light.Vertices.Length)
            .All(i => whole.Fence(i).Height(whole.After((i + 1) % light.Vertices.Length)) <= 0);
        if (isConvex)
            return [whole];
        var pieces = CoplanarMerger.Merge(light.Vertices, triangles, tolerance.Coplanar, (_, _) => true);
        return [.. pieces.Select(piece => new ConvexPolygon(piece.Shape.Vertices, whole.Plane))];
    }
}
