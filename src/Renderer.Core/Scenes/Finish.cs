using System.Runtime.CompilerServices;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>What every method needs of how a part of a <see cref="TriangleSoup"/> meets light.</summary>
/// <param name="Color">Without its textures.</param>
/// <param name="Emission">Of its front alone.</param>
/// <param name="CastsShadow">Whether it blocks light.</param>
/// <param name="Varies">Whether it has textures or vertex colours.</param>
/// <param name="IsPlain">Whether <see cref="Radiance"/> is all there is to it.</param>
internal readonly record struct Finish(Rgb Color, Rgb Emission, bool CastsShadow, bool Varies, bool IsPlain)
{
    public static Finish Of(SceneObject item)
    {
        var material = item.Material;
        bool varies = item.Mesh.Colors.Length > 0 || material.HasMaps;
        bool isPlain = !(varies || material.IsGlass || material.IsGlossy || item.IsShadowCatcher);
        return new(material.Color, material.Emission, item.CastsShadow, varies, isPlain);
    }

    /// <summary>What one side sends towards the camera.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rgb Radiance(Rgb irradiance, Rgb ambient, bool isFront) =>
        Color * (irradiance * (1 / Math.PI) + ambient) + (isFront ? Emission : default);
}
