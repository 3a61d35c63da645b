using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>lights</c>. Every type of light becomes a polygon.</summary>
internal static class LightsSection
{
    private static readonly string[] SharedKeys = ["name", "radiance", "visible"];

    private static readonly (string, string[], Func<YamlMapping, Vec3[]>)[] Types =
    [
        ("rect", ["center", "size", "look_at", "up"], ReadRect),
        ("polygon", ["vertices"], ReadPolygon),
        ("disk", ["center", "radius", "look_at", "segments"], ReadDisk),
    ];

    public static List<AreaLight> Read(YamlValue section, ICollection<string> warnings, CancellationToken cancellation)
    {
        List<AreaLight> lights = [];
        var names = new Names(warnings);
        int vertexCount = 0;
        foreach (var item in section.List("the light"))
        {
            cancellation.ThrowIfCancellationRequested();
            var map = item.Mapping();
            var (type, readOutline) = map.Typed(SharedKeys, Types);
            var vertices = readOutline(map);
            Extent.Check(Bounds.Of(vertices), map);
            if (Polygon.IsCollinear(vertices))
                throw map.Error("is too thin to have an area at its distance from the origin");
            if ((vertexCount += vertices.Length) > Limits.LightVertices)
                throw map.Error($"takes the scene over the limit of {Limits.LightVertices} light vertices");

            lights.Add(new(names.Next(map, type), vertices, map["radiance"].Color(Limits.Radiance))
            {
                Visible = map.Optional("visible")?.Boolean() ?? false,
            });
        }

        return lights;
    }

    private static Vec3[] ReadRect(YamlMapping map)
    {
        double[] size = map["size"].OneOrMoreNumbers(2, Limits.ShortestLength, Limits.Coordinate);
        double x = size[0] / 2, y = size[1] / 2;
        return Aim.Read(map, "center").Place([new(-x, -y), new(x, -y), new(x, y), new(-x, y)]);
    }

    private static Vec3[] ReadPolygon(YamlMapping map)
    {
        // Shadows are projected onto the light's plane, so it must have one.
        var vertices = PolygonValue.Read(map["vertices"]);
        return Polygon.Warp(vertices) > 0 ? Polygon.Planarized(vertices) : vertices;
    }

    private static Vec3[] ReadDisk(YamlMapping map)
    {
        // The corners lie just outside the circle, so that the area and the power are the disk's at any count.
        int segments = map.Optional("segments")?.Segments() ?? Shapes.DefaultSegments;
        double step = Math.Tau / segments, reach = map["radius"].Length() * Math.Sqrt(step / Math.Sin(step));
        return Aim.Read(map, "center")
            .Place(Enumerable.Range(0, segments).Select(i => Shapes.OnCircle(i, segments) * reach));
    }
}
