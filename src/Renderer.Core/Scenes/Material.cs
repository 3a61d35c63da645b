using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>
/// A two-sided surface in glTF's metallic-roughness model; by default, Lambertian. Each map multiplies its value.
/// </summary>
/// <param name="Color">The diffuse albedo, a metal's reflectance head on, or what passes through glass.</param>
internal sealed record Material(Rgb Color)
{
    public static Material Default { get; } = new(Rgb.Grey(0.5));

    /// <summary>The square root of GGX's alpha; 0 is a mirror.</summary>
    public double Roughness { get; init; } = 1;

    public double Metallic { get; init; }

    /// <summary>Scales the reflection of what is not metal: 1 is as <see cref="Ior"/> has it, 0 is none.</summary>
    public double Specular { get; init; }

    public double Ior { get; init; } = 1.5;

    /// <summary>Smooth glass, which the surface's front enters.</summary>
    public bool IsGlass { get; init; }

    /// <summary>The radiance of the front, on which the corners run counter-clockwise.</summary>
    public Rgb Emission { get; init; }

    public TextureMap? ColorMap { get; init; }

    public TextureMap? RoughnessMap { get; init; }

    public TextureMap? MetallicMap { get; init; }

    public TextureMap? EmissionMap { get; init; }

    /// <summary>In tangent space, with red to the right of the picture and green up it.</summary>
    public TextureMap? NormalMap { get; init; }

    /// <summary>Multiplies the slopes of <see cref="NormalMap"/>.</summary>
    public double NormalScale { get; init; } = 1;

    /// <summary>The surface is cut away where this is under <see cref="AlphaCutoff"/>.</summary>
    public TextureMap? AlphaMap { get; init; }

    public double AlphaCutoff { get; init; } = 0.5;

    public bool IsGlossy => !IsGlass && (Metallic > 0 || Specular > 0);

    /// <summary>Whether textures vary its shading.</summary>
    public bool HasMaps => (ColorMap ?? RoughnessMap ?? MetallicMap ?? EmissionMap ?? NormalMap) is not null;
}
