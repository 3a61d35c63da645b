using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads the <c>vertices</c> of a simple planar polygon.</summary>
internal static class PolygonValue
{
    /// <summary>The warp, as a share of a polygon's size, that typing few digits explains.</summary>
    private const double TypingPrecision = 1e-3;

    public static Vec3[] Read(YamlValue value)
    {
        var items = value.List("a vertex");
        if (items.Length is < 3 or > Limits.PolygonVertices)
            throw value.Mismatch($"a list of 3 to {Limits.PolygonVertices} points");

        // Many programs close an outline by repeating its first vertex; a repeat adds nothing to the shape.
        var points = Array.ConvertAll(items, item => item.Vector());
        int[] kept = [.. Enumerable.Range(0, points.Length).Where(i => points[i] != points[(i + 1) % points.Length])];
        var vertices = Array.ConvertAll(kept, i => points[i]);

        double size = Bounds.Of(vertices).Size;
        if (size < Limits.ShortestLength || Polygon.IsCollinear(vertices))
            throw value.Error("lie on one line, so the polygon has no area");
        if (new FlatPolygon(vertices).FindCrossing() is var (first, second))
        {
            throw items[kept[second]].Node.Error(
                $"the edges that start at vertices {kept[first] + 1} and {kept[second] + 1} cross or touch; "
                + "list 'vertices' in order around the outline");
        }

        double warp = Polygon.Warp(vertices);
        if (warp > TypingPrecision * size)
            throw value.Error($"lie up to {Wording.Number(warp)} off one plane; correct them or split the polygon");
        return vertices;
    }
}
