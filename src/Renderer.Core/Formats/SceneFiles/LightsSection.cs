using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Core.Shading.Round;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>lights</c>. Every flat light becomes a polygon.</summary>
internal static class LightsSection
{
    private static readonly string[] SharedKeys = ["name", "temperature", .. Keyframes.ItemKeys];

    private static readonly (string, string[], (string[] Animated, Reader Read))[] Types =
    [
        Area("rect", ["center", "size", "look_at", "up"], [], ReadRect),
        Area("polygon", [], ["vertices"], ReadPolygon),
        Area("disk", ["center", "radius", "look_at"], ["segments"], ReadDisk),
        Kind("sphere", ["center", "radius", "radiance", "translate"], ["visible"], ReadSphere),
        Kind("point", ["position", "intensity", "translate"], [], ReadPoint),
        Kind("sun", [.. SunValue.Keys, "irradiance"], [], ReadSun),
    ];

    /// <summary>Returns the light as a function of the frame.</summary>
    private delegate Func<int, Light> Reader(Keyframes keys, string name, ICollection<string> warnings);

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
            var keys = timeline.Read(map, [.. animated, "temperature"]);
            var at = read(keys, names.Next(map, type), warnings);
            var reach = Bounds.Empty;
            keys.ForEachFrame(frame => reach = reach.Including(CheckedBounds(at(frame), map)));
            timeline.AddLight(lights.Count, keys, at, reach);
            lights.Add(at(1));
            if ((vertexCount += lights[^1].Vertices.Length) > Limits.LightVertices)
                throw map.Error($"takes the scene over the limit of {Limits.LightVertices} light vertices");
        }

        return lights;
    }

    /// <summary>Warns of each sphere whose windows had to shrink into it.</summary>
    public static void WarnOfTightShades(
        List<Light> lights, List<SceneObject> objects, ICollection<string> warnings, CancellationToken cancellation)
    {
        foreach (var sphere in lights.OfType<SphereLight>())
        {
            cancellation.ThrowIfCancellationRequested();
            if (new SphereHull(sphere, objects, new(Bounds.Of(sphere.Vertices), Bounds.Empty)).Scale < 1)
            {
                warnings.Add($"the light {Wording.Quote(sphere.Name)} is so tightly enclosed that its penumbrae are "
                    + "approximate; make it a tenth smaller, or give what encloses it 'casts_shadow: false'");
            }
        }
    }

    private static Bounds CheckedBounds(Light light, YamlMapping map)
    {
        var bounds = Bounds.Of(light.Vertices);
        if (light is PointLight or SunLight)
        {
            Extent.CheckReach(bounds, map);
            return bounds;
        }

        Extent.Check(bounds, map);
        return light is AreaLight && Polygon.IsCollinear(light.Vertices)
            ? throw map.Error("is too thin to have an area at its distance from the origin")
            : bounds;
    }

    private static (string, string[], (string[], Reader)) Kind(
        string type, string[] animated, string[] others, Reader read) =>
        (type, [.. animated, .. others], (animated, read));

    private static (string, string[], (string[], Reader)) Area(
        string type, string[] animated, string[] others, Func<Keyframes, Func<int, Vec3[]>> readOutline) =>
        Kind(
            type, [.. animated, "radiance", "translate"], [.. others, "visible"],
            (keys, name, _) => ReadArea(keys, name, readOutline(keys)));

    /// <summary>The light's colour, tinted by its <c>temperature</c>.</summary>
    private static Func<int, Rgb> ReadStrength(Keyframes keys, string key)
    {
        var color = keys.Color(key);
        if (keys.Number("temperature", value => value.Number(BlackBody.Coolest, BlackBody.Hottest)) is not { } kelvins)
            return color;
        return frame => BlackBody.Tint(color(frame), kelvins(frame)) is var tinted
            && (tinted != default || color(frame) == default)
                ? tinted
                : throw keys.Find("temperature")!.Value.Error($"is too low to give any of the blue of '{key}'");
    }

    private static Func<int, Light> ReadArea(Keyframes keys, string name, Func<int, Vec3[]> outline)
    {
        var (radiance, offset) = (ReadStrength(keys, "radiance"), keys.Offset("translate"));
        bool visible = keys.Item.Optional("visible")?.Boolean() ?? false;
        return frame =>
            new AreaLight(name, Moved(outline(frame), offset.At(frame)), radiance(frame)) { Visible = visible };

        static Vec3[] Moved(Vec3[] vertices, Vec3 by) =>
            by == default ? vertices : Array.ConvertAll(vertices, v => v + by);
    }

    private static Func<int, Light> ReadSphere(Keyframes keys, string name, ICollection<string> warnings)
    {
        Track center = keys.Required("center", SceneValues.Vector), offset = keys.Offset("translate");
        var radius = keys.Number("radius", SceneValues.Length) ?? throw keys.Item.Error("needs 'radius'");
        var radiance = ReadStrength(keys, "radiance");
        bool visible = keys.Item.Optional("visible")?.Boolean() ?? false;
        return frame =>
            new SphereLight(name, center.At(frame) + offset.At(frame), radius(frame), radiance(frame))
            {
                Visible = visible,
            };
    }

    private static Func<int, Light> ReadSun(Keyframes keys, string name, ICollection<string> warnings) =>
        SunValue.Read(keys, name, ReadStrength(keys, "irradiance"), warnings);

    private static Func<int, Light> ReadPoint(Keyframes keys, string name, ICollection<string> warnings)
    {
        Track position = keys.Required("position", SceneValues.Vector), offset = keys.Offset("translate");
        var intensity = ReadStrength(keys, "intensity");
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
