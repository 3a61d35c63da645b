using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Gltf;

/// <summary>A file's materials, each read when a mesh first needs it.</summary>
internal sealed class GltfMaterials(GltfAsset asset, GltfTextures textures)
{
    private static readonly Look Plain = new(Material.Default), Painted = new(new Material(Rgb.Grey(1)));

    private readonly Dictionary<int, Look> _looks = [];

    /// <summary>The set of texture coordinates of the material being read: that of its first texture.</summary>
    private int? _set;

    public Look Of(GltfValue index, bool hasColors)
    {
        var materials = asset.List("materials");
        if (index.FindIndex(materials.Length) is { } found)
            return _looks.TryGetValue(found, out var look) ? look : _looks[found] = Read(materials[found]);
        if (index.Exists)
            asset.Warnings.Add(index, "the file has no such material, so a plain one is used");
        return hasColors ? Painted : Plain;
    }

    private static double Fraction(GltfValue value, double fallback) => Math.Clamp(value.Number(fallback), 0, 1);

    private static Rgb Color(double[] values) =>
        new(Math.Clamp(values[0], 0, 1), Math.Clamp(values[1], 0, 1), Math.Clamp(values[2], 0, 1));

    /// <summary>Whether much of what shows is half clear, and not just a rim that smooths an outline.</summary>
    private static bool IsTranslucent(Bitmap bitmap)
    {
        int partial = 0, solid = 0, step = 1 + Math.Max(bitmap.Width, bitmap.Height) / 256;
        for (int y = 0; y < bitmap.Height; y += step)
        {
            for (int x = 0; x < bitmap.Width; x += step)
            {
                float alpha = bitmap.Texel(x, y, Wrap.Clamp, Wrap.Clamp).W;
                partial += alpha is > 0.05f and < 0.95f ? 1 : 0;
                solid += alpha >= 0.95f ? 1 : 0;
            }
        }
        return partial > solid / 4;
    }

    private Look Read(GltfValue source)
    {
        _set = null;
        GltfValue pbr = source["pbrMetallicRoughness"], glossy = source.Extension(GltfExtensions.SpecularGlossiness);
        double[] color = (glossy.Exists ? glossy["diffuseFactor"] : pbr["baseColorFactor"]).Numbers(1, 1, 1, 1);
        var colorMap = Map(glossy.Exists ? glossy["diffuseTexture"] : pbr["baseColorTexture"], isColor: true);
        var material = new Material(Color(color)) { ColorMap = colorMap };
        if (source.Extension(GltfExtensions.Unlit).Exists)
        {
            asset.Warnings.Add(source, "an unlit material is drawn as a matte one, which takes light and shadows");
        }
        else
        {
            material = glossy.Exists ? WithGloss(material, glossy) : WithMetal(material, pbr);
            material = WithGlass(WithSpecular(WithEmission(material, source), source), source) with
            {
                NormalMap = Map(source["normalTexture"], isColor: false),
                NormalScale = source["normalTexture"]["scale"].Number(1),
            };
        }
        return WithAlpha(new(material) { TexCoordSet = _set }, source, Math.Clamp(color[3], 0, 1), colorMap);
    }

    private TextureMap? Map(GltfValue info, bool isColor)
    {
        if (!info.Exists)
            return null;
        if (_set is { } set && set != GltfTextures.SetOf(info))
        {
            asset.Warnings.Add(info, "the texture is left out: a material can use only one set of texture coordinates");
            return null;
        }
        var map = textures.Read(info, isColor);
        _set ??= map is null ? null : GltfTextures.SetOf(info);
        return map;
    }

    private Material WithMetal(Material material, GltfValue pbr)
    {
        var map = Map(pbr["metallicRoughnessTexture"], isColor: false);
        // A factor that was left at 1 for a lost texture to scale would turn the whole surface to metal.
        bool isLost = map is null && pbr["metallicRoughnessTexture"].Exists;
        return material with
        {
            Roughness = Fraction(pbr["roughnessFactor"], 1),
            Metallic = isLost ? 0 : Fraction(pbr["metallicFactor"], 1),
            RoughnessMap = map is null ? null : map with { Channel = 1 },
            MetallicMap = map is null ? null : map with { Channel = 2 },
        };
    }

    private Material WithGloss(Material material, GltfValue glossy)
    {
        var map = Map(glossy["specularGlossinessTexture"], isColor: true);
        if (map is not null && material.ColorMap is { } diffuse && diffuse with { Texture = map.Texture } != map)
        {
            asset.Warnings.Add(glossy, "the specular texture is left out: it is placed unlike the diffuse one");
            map = null;
        }
        var specular = map is null && glossy["specularGlossinessTexture"].Exists
            ? default
            : Color(glossy["specularFactor"].Numbers(1, 1, 1));
        return SpecularGlossiness.Convert(material, specular, Fraction(glossy["glossinessFactor"], 1), map);
    }

    private Material WithEmission(Material material, GltfValue source)
    {
        double strength = source.Extension(GltfExtensions.EmissiveStrength)["emissiveStrength"].Number(1);
        var factor = Vec3.Max(default, source["emissiveFactor"].Vector(0) * strength);
        if (factor.MaxNorm > Limits.Radiance)
            throw source.Error($"its emission is beyond the limit of {Limits.Radiance:0e0}");
        var map = factor == default ? null : Map(source["emissiveTexture"], isColor: true);
        // Without its texture, the whole surface would glow.
        return map is null && source["emissiveTexture"].Exists
            ? material
            : material with { Emission = new(factor.X, factor.Y, factor.Z), EmissionMap = map };
    }

    private Material WithSpecular(Material material, GltfValue source)
    {
        var specular = source.Extension(GltfExtensions.Specular);
        double[] tint = specular["specularColorFactor"].Numbers(1, 1, 1);
        if (tint.Max() - tint.Min() > 0.01 || specular["specularTexture"].Exists
            || specular["specularColorTexture"].Exists)
        {
            asset.Warnings.Add(source, "the tint and the textures of its specular reflection are ignored");
        }
        // glTF spells a perfect reflector's index as 0.
        double ior = source.Extension(GltfExtensions.Ior)["ior"].Number(1.5);
        return material with
        {
            Specular = Math.Clamp(Fraction(specular["specularFactor"], 1) * tint.Average(), 0, 1),
            Ior = ior == 0 ? 1000 : Math.Clamp(ior, 1, 1000),
        };
    }

    private Material WithGlass(Material material, GltfValue source)
    {
        var transmission = source.Extension(GltfExtensions.Transmission);
        double share = Fraction(transmission["transmissionFactor"], 0);
        share *= material.MetallicMap is null ? 1 - material.Metallic : 1;
        if (share < 0.5)
        {
            if (share > 0)
                asset.Warnings.Add(source, "less than half of the light passes through this, so it is drawn opaque");
            return material;
        }
        if (share < 1 || material.Roughness > 0.1 || transmission["transmissionTexture"].Exists)
            asset.Warnings.Add(source, "rough or partial transmission is drawn as smooth, clear glass");
        return material with { IsGlass = true, Roughness = 0, Metallic = 0, RoughnessMap = null, MetallicMap = null };
    }

    private Look WithAlpha(Look look, GltfValue source, double alpha, TextureMap? colorMap)
    {
        string? mode = source["alphaMode"].Text();
        if (mode is not ("MASK" or "BLEND") || (mode == "BLEND" && look.Material.IsGlass))
            return look;
        double cutoff = mode == "MASK" ? source["alphaCutoff"].Number(0.5) : 0.5;
        if (alpha < cutoff)
        {
            asset.Warnings.Add(source, "its alpha is too low to show, so its surfaces are left out");
            return look with { IsClear = true };
        }
        var mask = colorMap?.Texture is Bitmap { HasAlpha: true } bitmap ? bitmap : null;
        if (mode == "BLEND" && (alpha < 1 || (mask is not null && IsTranslucent(mask))))
            asset.Warnings.Add(source, "alpha is not blended: the surface is solid from 0.5 up, and cut away below");
        var material = mask is null || cutoff <= 0
            ? look.Material
            : look.Material with { AlphaMap = colorMap! with { Channel = 3 }, AlphaCutoff = cutoff / alpha };
        return look with { Material = material, UsesAlpha = true };
    }
}
