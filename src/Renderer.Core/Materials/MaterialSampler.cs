using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Materials;

/// <summary>Looks up the material and the textures at points of a scene. Each thread has its own.</summary>
internal sealed class MaterialSampler(TriangleSoup soup)
{
    private readonly SurfaceChart _chart = new(soup.Original);

    /// <param name="triangle">What the point lies on.</param>
    /// <param name="position">The point.</param>
    /// <param name="normal">Its shading normal, on the eye's side.</param>
    /// <param name="toEye">Of unit length.</param>
    /// <param name="width">Of the beam that sees it, over which textures are filtered.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Appearance At(int triangle, in Vec3 position, Vec3 normal, in Vec3 toEye, double width)
    {
        if (soup.IsRetessellated)
            normal = OriginalNormal(soup.OriginalOf(triangle), position, normal);
        int part = soup.Parts[triangle];
        var material = soup.Objects[part].Material;
        return soup.Finishes[part].Varies
            ? Textured(triangle, position, normal, toEye, width)
            : new(material, material.Color, material.Emission, material.Roughness, material.Metallic, normal);
    }

    /// <summary>A lit mesh is flat, but what it reflects must follow the surface that it was cut from.</summary>
    private Vec3 OriginalNormal(int triangle, in Vec3 position, in Vec3 face)
    {
        var original = soup.Original;
        if (!original.IsSmooth(triangle))
            return face;
        var (a, b, c) = original.CornersOf(triangle);
        return original.ShadingNormal(triangle, Polygon.Weights(position, a, b, c), face);
    }

    private Appearance Textured(int triangle, in Vec3 position, in Vec3 normal, in Vec3 toEye, double width)
    {
        var item = soup.Objects[soup.Parts[triangle]];
        var material = item.Material;
        _chart.Load(soup.OriginalOf(triangle));
        var on = _chart.FootprintAt(position, toEye, width);
        var color = Tinted(material.Color, material.ColorMap, on);
        return new(
            material,
            item.Mesh.Colors.Length > 0 ? color * _chart.ColorAt(position) : color,
            Tinted(material.Emission, material.EmissionMap, on),
            Scaled(material.Roughness, material.RoughnessMap, on),
            Scaled(material.Metallic, material.MetallicMap, on),
            material.NormalMap is { } map ? Tilted(normal, map, map.Filter(on), material.NormalScale) : normal);
    }

    private static Rgb Tinted(Rgb value, TextureMap? map, in Footprint on) =>
        map?.Filter(on) is { } texel ? value * new Rgb(texel.X, texel.Y, texel.Z) : value;

    private static double Scaled(double value, TextureMap? map, in Footprint on) =>
        map is null ? value : value * Math.Clamp(map.Filter(on)[map.Channel], 0, 1);

    private Vec3 Tilted(Vec3 normal, TextureMap map, Vector4 texel, double scale)
    {
        var (u, v) = _chart.Gradients;
        Vec3 right = Tangent(u * map.U.X + v * map.V.X), up = Tangent(u * map.U.Y + v * map.V.Y);
        // A bump on the front is a dent in the back.
        scale *= Math.CopySign(1, normal.Dot(_chart.Front));
        Vec3 slope = (right * (2 * texel.X - 1) + up * (2 * texel.Y - 1)) * scale;
        Vec3 tilted = (slope + normal * Math.Max(0.01, 2 * texel.Z - 1)).Normalized();
        return tilted.IsFinite ? tilted : normal;

        Vec3 Tangent(Vec3 gradient) => (gradient - normal * gradient.Dot(normal)).Normalized();
    }
}
