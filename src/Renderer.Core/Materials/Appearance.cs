using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Materials;

/// <summary>A material at one point, with its textures looked up.</summary>
/// <param name="Material">The material.</param>
/// <param name="Color">Its colour here.</param>
/// <param name="Emission">What its front emits here.</param>
/// <param name="Roughness">Its roughness here.</param>
/// <param name="Metallic">How much of a metal it is here.</param>
/// <param name="Normal">The shading normal, tilted by the normal map.</param>
internal readonly record struct Appearance(
    Material Material, Rgb Color, Rgb Emission, double Roughness, double Metallic, Vec3 Normal)
{
    /// <summary>Under this roughness, one ray stands for the lobe, and sees the lights too.</summary>
    public const double MirrorRoughness = 0.02;

    /// <summary>From half this roughness up to it, the mirror image of the scene fades away.</summary>
    public const double ImageRoughness = 0.1;

    public bool IsMirror => Material.IsGlossy && Roughness < MirrorRoughness;

    /// <summary>How much of what the lobe reflects of the scene is taken from the mirror direction.</summary>
    public double ImageShare => Math.Clamp(2 - Roughness * (2 / ImageRoughness), 0, 1);

    /// <summary>Whether a material may show an image of the scene anywhere.</summary>
    public static bool MayShowImage(Material material) => material.IsGlass
        || (material.IsGlossy && (material.Roughness < ImageRoughness || material.RoughnessMap is not null));

    /// <summary>The normal, bent if need be so that the eye is above its horizon.</summary>
    public Vec3 NormalFacing(in Vec3 toEye)
    {
        double cosine = Normal.Dot(toEye);
        if (cosine >= Lobe.LeastCosine)
            return Normal;
        Vec3 across = Normal - toEye * cosine;
        return across.MaxNorm > 1e-9 ? (across.Normalized() + toEye * Lobe.LeastCosine).Normalized() : toEye;
    }

    /// <summary>
    /// Splits the reflection towards an eye into a diffuse albedo and a lobe or a mirror. The diffuse layer gets only
    /// what its coat lets through, so that the sum never exceeds 1.
    /// </summary>
    public (Rgb Diffuse, Rgb Mirror) Split(in Vec3 toEye, out Lobe lobe)
    {
        lobe = default;
        if (!Material.IsGlossy)
            return (Material.IsGlass ? default : Color, default);

        double coat = Material.Specular * (1 - Metallic), dielectric = Dielectric.HeadOn(Material.Ior);
        var headOn = Color * Metallic + Rgb.Grey(coat * dielectric);
        Vec3 normal = NormalFacing(toEye);
        double albedo = 1, grazing;
        Rgb mirror = default;
        if (IsMirror)
        {
            grazing = Ggx.Schlick(normal.Dot(toEye));
            mirror = headOn * (1 - grazing) + Rgb.Grey((Metallic + coat) * grazing);
        }
        else
        {
            lobe = new(normal, toEye, Roughness, headOn, Metallic + coat);
            (albedo, grazing) = (lobe.Shape.Albedo, lobe.Shape.Grazing);
        }
        return (Color * (1 - Metallic - coat * (dielectric * (albedo - grazing) + grazing)), mirror);
    }
}
