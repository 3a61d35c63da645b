using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>
/// A simple planar polygon that emits evenly from the side on which its vertices run counter-clockwise.
/// </summary>
internal sealed record AreaLight(string Name, Vec3[] Vertices, Rgb Radiance) : Light(Name, Vertices)
{
    public override Rgb RadianceAlong(Vec3 origin, Vec3 direction, double reach)
    {
        Vec3 normal = Polygon.VectorArea(Vertices);
        double approach = -direction.Dot(normal), distance = (origin - Vertices[0]).Dot(normal) / approach;
        return approach > 0 && distance > 0 && distance <= reach && Holds(origin + direction * distance, normal)
            ? Radiance
            : default;
    }

    public override (Mesh Mesh, Rgb Radiance)? Surface()
    {
        List<Triangle> triangles = [];
        Triangulation.Triangulate(Vertices, triangles);
        return (new(Vertices, [.. triangles]), Radiance);
    }

    // The even-odd rule, seen along the axis that is nearest to the normal.
    private bool Holds(Vec3 point, Vec3 normal)
    {
        double most = normal.MaxNorm;
        var (u, v) = Math.Abs(normal.X) == most ? (1, 2) : Math.Abs(normal.Y) == most ? (2, 0) : (0, 1);
        bool isInside = false;
        Vec3 from = Vertices[^1] - point;
        foreach (var vertex in Vertices)
        {
            Vec3 to = vertex - point;
            isInside ^= from[v] > 0 != to[v] > 0 && from[u] * to[v] > from[v] * to[u] == to[v] > 0;
            from = to;
        }
        return isInside;
    }
}
