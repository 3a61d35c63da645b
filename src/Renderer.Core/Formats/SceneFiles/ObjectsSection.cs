using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>objects</c>.</summary>
internal static class ObjectsSection
{
    private static readonly string[] SharedKeys =
    [
        "name", "material", "scale", "rotate", "translate", "smooth", "casts_shadow", "shadow_catcher",
        .. Keyframes.ItemKeys,
    ];

    public static List<Placement> Read(
        YamlValue section, MaterialsSection materials, ModelCache models, Timeline timeline,
        ICollection<string> warnings, CancellationToken cancellation)
    {
        (string, string[], Func<YamlMapping, Shape>)[] types =
        [
            ("polygon", ["vertices"], Shape.ReadPolygon),
            ("box", ["min", "max"], Shape.ReadBox),
            ("sphere", ["center", "radius", "segments"], Shape.ReadSphere),
            ("cylinder", ["center", "radius", "height", "segments"], Shape.ReadCylinder),
            ("torus", ["center", "major_radius", "minor_radius", "segments"], Shape.ReadTorus),
            ("mesh", ["file"], map => models.Resolve(map["file"], MaterialOf(map))),
        ];

        // Nothing is tessellated until the whole list is known to be valid and within the limit.
        List<(Placement Placed, Shape Shape)> pending = [];
        var (names, unbuilt) = (new Names(warnings), new Model([]));
        List<(Bounds, YamlMapping)> extents = [];
        long triangles = 0;
        foreach (var item in section.List("the object"))
        {
            cancellation.ThrowIfCancellationRequested();
            var map = item.Mapping();
            var (type, readShape) = map.Typed(SharedKeys, types);
            var keys = timeline.Read(map, "scale", "rotate", "translate");
            var transforms = ReadTransform(keys);
            var placed = new Placement(unbuilt, transforms, map.Node.Place)
            {
                Name = names.Next(map, type),
                LastKeyframe = keys.IsAnimated ? keys.Last : null,
                Material = MaterialOf(map),
                Smooth = map.Optional("smooth")?.Boolean() ?? true,
                CastsShadow = map.Optional("casts_shadow")?.Boolean(),
                IsShadowCatcher = map.Optional("shadow_catcher")?.Boolean() ?? false,
            };

            var shape = readShape(map);
            if ((triangles += shape.Triangles) > Limits.Triangles)
                throw map.Error($"takes the scene to {triangles} triangles, over the limit of {Limits.Triangles}");
            pending.Add((placed, shape));
            if (shape.Bounds.IsEmpty)
                continue;
            keys.ForEachFrame(frame => Extent.Check(shape.Bounds.Under(transforms(frame)), map));
            extents.Add((shape.Bounds.Under(transforms(1)), map));
        }

        Extent.WarnOfLostDetail(extents, warnings);
        if (pending.Count == 0)
            warnings.Add(section.Node.Warning("the scene has no objects"));
        return pending.ConvertAll(item =>
        {
            cancellation.ThrowIfCancellationRequested();
            return item.Placed with { Model = item.Shape.Build() };
        });

        Material? MaterialOf(YamlMapping map) =>
            map.Optional("material") is { } given ? materials.Resolve(given) : null;
    }

    private static Func<int, Transform> ReadTransform(Keyframes keys)
    {
        var scale = keys.Optional("scale", SceneValues.Scale) ?? Track.Constant(new(1, 1, 1));
        Track rotate = keys.Offset("rotate"), translate = keys.Offset("translate");
        keys.ForEachFrame(frame =>
        {
            Vec3 now = scale.At(frame), before = scale.CutsAt(frame) ? now : scale.At(frame - 1);
            for (int axis = 0; axis < 3; axis++)
            {
                if (now[axis] * Math.Sign(before[axis]) < Limits.ShortestLength)
                {
                    throw keys.Item.Node.Error(
                        "'scale' passes through zero; keep its sign, or use 'interpolation: step'");
                }
            }
        });
        return frame => Transform.Compose(scale.At(frame), rotate.At(frame), translate.At(frame));
    }
}
