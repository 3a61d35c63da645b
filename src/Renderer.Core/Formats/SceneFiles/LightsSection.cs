using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>lights</c>. Every type of area light becomes a polygon.</summary>
internal static class LightsSection
{
    private static readonly string[] SharedKeys = ["name", "translate", .. Keyframes.ItemKeys];

    private static readonly (string, string[], (string[] Animated, Reader Read))[] Types =
    [
        Area("rect", ["center", "size", "look_at", "up"], [], ReadRect),
        Area("polygon", [], ["vertices"], ReadPolygon),
        Area("disk", ["center", "radius", "look_at"], ["segments"], ReadDisk),
        ("point", ["position", "intensity"], (["position", "intensity"], ReadPoint)),
    ];

    /// <summary>Returns the light as a function of the frame.</summary>
    private delegate Func<int, Light> Reader(Keyframes keys, string name);

    public static List<Light> Read(
        YamlValue section, Timeline timeline, ICollection<string> warnings, CancellationToken cancellation)
    {
        List<Light> lights = [];
        var names = new Names(warnings);
        int vertexCount = 0;
        foreach (var item in section.List("the light"))
        {
            cancellation.ThrowIfCancellationRequested();
            var map = item.Mapping();
            var (type, (animated, read)) = map.Typed(SharedKeys, Types);
            var keys = timeline.Read(map, [.. animated, "translate"]);
            var at = read(keys, names.Next(map, type));
            var reach = Bounds.Empty;
            keys.ForEachFrame(frame => reach = reach.Including(CheckedBounds(at(frame), map)));
            timeline.AddLight(lights.Count, keys, at, reach);
            lights.Add(at(1));
            if ((vertexCount += lights[^1].Vertices.Length) > Limits.LightVertices)
                throw map.Error($"takes the scene over the limit of {Limits.LightVertices} light vertices");
        }

        return lights;
    }

    private static Bounds CheckedBounds(Light light, YamlMapping map)
    {
        var bounds = Bounds.Of(light.Vertices);
        if (light is not AreaLight)
        {
            Extent.CheckReach(bounds, map);
            return bounds;
        }

        Extent.Check(bounds, map);
        return Polygon.IsCollinear(light.Vertices)
            ? throw map.Error("is too thin to have an area at its distance from the origin")
            : bounds;
    }

    private static (string, string[], (string[], Reader)) Area(
        string type, string[] animated, string[] others, Func<Keyframes, Func<int, Vec3[]>> readOutline) =>
        (type, [.. animated, .. others, "radiance", "visible"],
            ([.. animated, "radiance"], (keys, name) => ReadArea(keys, name, readOutline(keys))));

    private static Func<int, Light> ReadArea(Keyframes keys, string name, Func<int, Vec3[]> outline)
    {
        var (radiance, offset) = (keys.Color("radiance"), keys.Offset("translate"));
        bool visible = keys.Item.Optional("visible")?.Boolean() ?? false;
        return frame =>
            new AreaLight(name, Moved(outline(frame), offset.At(frame)), radiance(frame)) { Visible = visible };

        static Vec3[] Moved(Vec3[] vertices, Vec3 by) =>
            by == default ? vertices : Array.ConvertAll(vertices, v => v + by);
    }

    private static Func<int, Light> ReadPoint(Keyframes keys, string name)
    {
        Track position = keys.Required("position", SceneValues.Vector), offset = keys.Offset("translate");
        var intensity = keys.Color("intensity");
        return frame => new PointLight(name, position.At(frame) + offset.At(frame), intensity(frame));
    }

    private static Func<int, Vec3[]> ReadRect(Keyframes keys)
    {
        var size = keys.Required("size", value =>
        {
            double[] sides = value.OneOrMoreNumbers(2, Limits.ShortestLength, Limits.Coordinate);
            return new(sides[0], sides[1], 0);
        });
        var aim = Aim.Read(keys, "center");
        return frame =>
        {
            var (x, y, _) = size.At(frame) * 0.5;
            return aim(frame).Place([new(-x, -y), new(x, -y), new(x, y), new(-x, y)]);
        };
    }

    private static Func<int, Vec3[]> ReadPolygon(Keyframes keys)
    {
        // Shadows are projected onto the light's plane, so it must have one.
        var typed = PolygonValue.Read(keys.Item["vertices"]);
        var vertices = Polygon.Warp(typed) > 0 ? Polygon.Planarized(typed) : typed;
        return _ => vertices;
    }

    private static Func<int, Vec3[]> ReadDisk(Keyframes keys)
    {
        // The corners lie just outside the circle, so that the area and the power are the disk's at any count.
        int segments = keys.Item.Optional("segments")?.Segments() ?? Shapes.DefaultSegments;
        double step = Math.Tau / segments, stretch = Math.Sqrt(step / Math.Sin(step));
        var radius = keys.Number("radius", SceneValues.Length) ?? throw keys.Item.Error("needs 'radius'");
        var aim = Aim.Read(keys, "center");
        return frame =>
        {
            double reach = radius(frame) * stretch;
            return aim(frame).Place(Enumerable.Range(0, segments).Select(i => Shapes.OnCircle(i, segments) * reach));
        };
    }
}
