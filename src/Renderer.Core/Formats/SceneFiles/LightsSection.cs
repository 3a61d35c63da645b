using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>lights</c>. Every type of area light becomes a polygon.</summary>
internal static class LightsSection
{
    private static readonly string[] SharedKeys = ["name"];

    private static readonly (string, string[], Func<YamlMapping, string, Light>)[] Types =
    [
        Area("rect", ["center", "size", "look_at", "up"], ReadRect),
        Area("polygon", ["vertices"], ReadPolygon),
        Area("disk", ["center", "radius", "look_at", "segments"], ReadDisk),
        ("point", ["position", "intensity"], ReadPoint),
    ];

    public static List<Light> Read(YamlValue section, ICollection<string> warnings, CancellationToken cancellation)
    {
        List<Light> lights = [];
        var names = new Names(warnings);
        int vertexCount = 0;
        foreach (var item in section.List("the light"))
        {
            cancellation.ThrowIfCancellationRequested();
            var map = item.Mapping();
            var (type, read) = map.Typed(SharedKeys, Types);
            lights.Add(read(map, names.Next(map, type)));
            if ((vertexCount += lights[^1].Vertices.Length) > Limits.LightVertices)
                throw map.Error($"takes the scene over the limit of {Limits.LightVertices} light vertices");
        }

        return lights;
    }

    private static (string, string[], Func<YamlMapping, string, Light>) Area(
        string type, string[] keys, Func<YamlMapping, Vec3[]> readOutline) =>
        (type, [.. keys, "radiance", "visible"], (map, name) => ReadArea(map, name, readOutline(map)));

    private static AreaLight ReadArea(YamlMapping map, string name, Vec3[] vertices)
    {
        Extent.Check(Bounds.Of(vertices), map);
        if (Polygon.IsCollinear(vertices))
            throw map.Error("is too thin to have an area at its distance from the origin");
        return new(name, vertices, map["radiance"].Color(Limits.Radiance))
        {
            Visible = map.Optional("visible")?.Boolean() ?? false,
        };
    }

    private static PointLight ReadPoint(YamlMapping map, string name) =>
        new(name, map["position"].Vector(), map["intensity"].Color(Limits.Radiance));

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
