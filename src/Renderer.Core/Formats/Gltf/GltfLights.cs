using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using SharpGLTF.Schema2;

namespace Renderer.Core.Formats.Gltf;

/// <summary>
/// Punctual lights. A candela, a lux and a nit are each taken as 1, which is how viewers show them before exposure.
/// </summary>
internal static class GltfLights
{
    /// <summary>The sun's, in degrees. glTF gives a directional light no size.</summary>
    private const double SunAngle = 0.53;

    /// <summary>The light of a node, if it has one, given where the nodes stand.</summary>
    public static Func<Transform[], Light>? Read(GltfAsset asset, int node)
    {
        var place = asset.List("nodes")[node];
        if (!place.Extension(GltfExtensions.Lights).Exists)
            return null;
        int index = place.Extension(GltfExtensions.Lights)["light"]
            .Index(asset.Model.LogicalPunctualLights.Count, "lights");
        var light = asset.Model.LogicalPunctualLights[index];
        var type = GltfSchema.Guard(place, () => light.LightType);
        var power = new Rgb(light.Color.X, light.Color.Y, light.Color.Z) * light.Intensity;
        if (!Array.TrueForAll([power.R, power.G, power.B], value => value is >= 0 and <= Limits.Radiance))
            throw place.Error($"the colour of its light times the intensity must be from 0 to {Limits.Radiance:0e0}");
        if (type == PunctualLightType.Spot)
            asset.Warnings.Add(place, "a spot light is taken as a point light, which shines all around");
        if (type != PunctualLightType.Directional && light.Range is > 0 and < float.MaxValue)
            asset.Warnings.Add(place, "the range of its light is ignored: light fades by the square of the distance");

        string name = place.Name ?? $"light{node}";
        return type == PunctualLightType.Directional
            ? world => new SunLight(name, NodeFrame.Of(world[node], place).Forward, SunAngle, power)
            : world => new PointLight(name, NodeFrame.Of(world[node], place).Position, power);
    }
}
