using System.Numerics;
using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Finds the metallic-roughness material that reflects like a specular-glossiness one.</summary>
internal static class SpecularGlossiness
{
    /// <summary>What a non-metal reflects head on.</summary>
    private const double Dielectric = 0.04;

    /// <summary><paramref name="map"/> has specular colour and glossiness, and lies as the diffuse map does.</summary>
    public static Material Convert(Material diffuse, Rgb specular, double glossiness, TextureMap? map)
    {
        bool isMetalFree = map is null && specular.Mean <= Dielectric;
        if (isMetalFree || (map ?? diffuse.ColorMap) is not { } layout)
        {
            var (color, metallic) = Solve(diffuse.Color, specular);
            return diffuse with { Color = color, Metallic = metallic, Roughness = 1 - glossiness };
        }

        Bitmap? first = diffuse.ColorMap?.Texture as Bitmap, second = map?.Texture as Bitmap;
        int width = Math.Max(first?.Width ?? 1, second?.Width ?? 1);
        int height = Math.Min(Math.Max(first?.Height ?? 1, second?.Height ?? 1), Limits.Pixels / width);
        Image colors = new(width, height), finishes = new(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                var place = new Footprint(new Vec2((x + 0.5) / width, 1 - (y + 0.5) / height));
                var matte = first?.Filter(place, layout.WrapU, layout.WrapV) ?? Vector4.One;
                var shine = second?.Filter(place, layout.WrapU, layout.WrapV) ?? Vector4.One;
                (colors[x, y], double metallic) = Solve(
                    diffuse.Color * new Rgb(matte.X, matte.Y, matte.Z), specular * new Rgb(shine.X, shine.Y, shine.Z));
                finishes[x, y] = new(0, 1 - glossiness * shine.W, metallic);
            }
        }
        var finish = layout with { Texture = new Bitmap(new(finishes, IsLinear: true), isColor: false) };
        return new(Rgb.Grey(1))
        {
            ColorMap = layout with { Texture = new Bitmap(new(colors, IsLinear: true), isColor: true) },
            Metallic = 1,
            RoughnessMap = finish with { Channel = 1 },
            MetallicMap = finish with { Channel = 2 },
        };
    }

    /// <summary>
    /// With base colour c and metalness m, the diffuse part is c (1 - m) (1 - Dielectric), and the specular part is
    /// Dielectric (1 - m) + c m. Eliminating c leaves a quadratic in m.
    /// </summary>
    private static (Rgb Color, double Metallic) Solve(Rgb diffuse, Rgb specular)
    {
        if (specular.Mean <= Dielectric)
            return (diffuse, 0);
        var body = diffuse * ((1 - Math.Max(specular.R, Math.Max(specular.G, specular.B))) / (1 - Dielectric));
        double b = body.Mean + specular.Mean - 2 * Dielectric, c = Dielectric - specular.Mean;
        double metallic = Math.Clamp((Math.Sqrt(b * b - 4 * Dielectric * c) - b) / (2 * Dielectric), 0, 1);
        // The two parts are c (1 - m) and c m, so their sum is c.
        var color = body + specular + Rgb.Grey(-Dielectric * (1 - metallic));
        return (new(Math.Clamp(color.R, 0, 1), Math.Clamp(color.G, 0, 1), Math.Clamp(color.B, 0, 1)), metallic);
    }
}
