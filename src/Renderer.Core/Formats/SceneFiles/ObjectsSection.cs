using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>objects</c>.</summary>
internal static class ObjectsSection
{
    private static readonly string[] SharedKeys =
        ["name", "material", "scale", "rotate", "translate", "smooth", "casts_shadow"];

    public static List<SceneObject> Read(
        YamlValue section, MaterialsSection materials, ModelCache models, ICollection<string> warnings,
        CancellationToken cancellation)
    {
        (string, string[], Func<YamlMapping, Shape>)[] types =
        [
            ("polygon", ["vertices"], Shape.ReadPolygon),
            ("box", ["min", "max"], Shape.ReadBox),
            ("sphere", ["center", "radius", "segments"], Shape.ReadSphere),
            ("cylinder", ["center", "radius", "height", "segments"], Shape.ReadCylinder),
            ("torus", ["center", "major_radius", "minor_radius", "segments"], Shape.ReadTorus),
            ("mesh", ["file"], map => models.Resolve(map["file"])),
        ];

        // Nothing is tessellated until the whole list is known to be valid and within the limit.
        List<(SceneObject Placed, Shape Shape)> pending = [];
        var (names, unbuilt) = (new Names(warnings), new Mesh([], []));
        long triangles = 0;
        foreach (var item in section.List("the object"))
        {
            cancellation.ThrowIfCancellationRequested();
            var map = item.Mapping();
            var (type, readShape) = map.Typed(SharedKeys, types);
            var placed = new SceneObject(names.Next(map, type), unbuilt)
            {
                Transform = ReadTransform(map),
                Material = map.Optional("material") is { } material ? materials.Resolve(material) : Material.Default,
                Smooth = map.Optional("smooth")?.Boolean() ?? true,
                CastsShadow = map.Optional("casts_shadow")?.Boolean() ?? true,
            };

            var shape = readShape(map);
            if ((triangles += shape.Triangles) > Limits.Triangles)
                throw map.Error($"takes the scene to {triangles} triangles, over the limit of {Limits.Triangles}");
            if (shape.Triangles > 0)
                Extent.Check(Extent.Of(shape.Bounds, placed.Transform), map);
            pending.Add((placed, shape));
        }

        if (pending.Count == 0)
            warnings.Add(section.Node.Warning("the scene has no objects"));
        return pending.ConvertAll(item =>
        {
            cancellation.ThrowIfCancellationRequested();
            return item.Placed with { Mesh = item.Shape.Build() };
        });
    }

    private static Transform ReadTransform(YamlMapping map) => Transform.Compose(
        map.Optional("scale")?.Scale() ?? new(1, 1, 1),
        map.Optional("rotate")?.Vector() ?? default,
        map.Optional("translate")?.Vector() ?? default);
}
