using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads one material and its textures.</summary>
internal sealed class MaterialValue(string scenePath, ModelContext context)
{
    private static readonly string[] Opaque =
        ["roughness", "metallic", "specular", "roughness_texture", "metallic_texture"];

    private static readonly string[] Keys =
    [
        "color", "emission", "glass", "ior", "texture", "normal_texture", "normal_scale", "alpha_texture",
        "alpha_cutoff", .. Opaque,
    ];

    public Material Read(YamlValue value)
    {
        if (!value.IsMapping)
            throw value.Mismatch("a mapping such as {color: 0.5}");
        var map = value.Mapping().Allow(Keys);
        bool isGlass = map.Optional("glass")?.Boolean() ?? false;
        var gloss = Opaque.Select(map.Optional).FirstOrDefault(given => given is not null);
        if (isGlass && gloss is { } stray)
            throw stray.Error("has no effect on glass, which is smooth; remove it");

        // A value that a texture multiplies leaves it as it is by default.
        double Share(string key, double usual) =>
            map.Optional(key)?.Number(0, 1) ?? (map.Optional($"{key}_texture") is null ? usual : 1);
        var colors = Map(map.Optional("texture"), isColor: true);
        var alphas = Map(map.Optional("alpha_texture"), isColor: false, channel: null);
        var usualColor = isGlass || colors is not null ? Rgb.Grey(1) : Material.Default.Color;
        return new(map.Optional("color")?.Color(max: 1) ?? usualColor)
        {
            Roughness = Share("roughness", gloss is null ? 1 : 0.5),
            Metallic = Share("metallic", 0),
            Specular = Share("specular", gloss is null && map.Optional("ior") is null ? 0 : 1),
            Ior = map.Optional("ior")?.Number(1, 10) ?? Material.Default.Ior,
            IsGlass = isGlass,
            Emission = map.Optional("emission")?.Color(Limits.Radiance) ?? default,
            ColorMap = colors,
            RoughnessMap = Map(map.Optional("roughness_texture"), isColor: false, channel: 1),
            MetallicMap = Map(map.Optional("metallic_texture"), isColor: false, channel: 2),
            NormalMap = Map(map.Optional("normal_texture"), isColor: false),
            NormalScale = map.Optional("normal_scale")?.Number(-100, 100) ?? 1,
            AlphaMap = alphas,
            AlphaCutoff = map.Optional("alpha_cutoff")?.Number(0, 1) ?? Material.Default.AlphaCutoff,
        };
    }

    /// <summary>A null channel is alpha where the picture has any, and red where it has none.</summary>
    private TextureMap? Map(YamlValue? given, bool isColor, int? channel = 0)
    {
        if (given is not { } value)
            return null;
        var map = value.IsMapping ? value.Mapping().Allow("file", "checker", "size", "offset") : null;
        var squares = map?.Optional("checker");
        if (map is not null && (map.Optional("file") is null) == (squares is null))
            throw value.Error("needs either 'file' or 'checker'");
        bool isChecker = squares is not null || "checker".Equals(value.Node.Text, StringComparison.OrdinalIgnoreCase);
        if (isChecker && channel is null)
            throw value.Error("must be a picture, not a checker");

        double[] size = map?.Optional("size")?.OneOrMoreNumbers(2, Limits.ShortestLength, Limits.Coordinate)
            ?? (isChecker ? [0.125, 0.125] : [1, 1]);
        double[] offset = map?.Optional("offset")?.Numbers(2, -Limits.Coordinate, Limits.Coordinate) ?? [0, 0];
        Texture? texture = squares is { } colors ? ReadChecker(colors)
            : isChecker ? new Checker(Rgb.Grey(0.8), Rgb.Grey(0.2))
            : ReadFile(map?["file"] ?? value, isColor);
        return texture is null ? null : new(texture)
        {
            U = new(1 / size[0], 0),
            V = new(0, 1 / size[1]),
            Origin = new(-offset[0] / size[0], -offset[1] / size[1]),
            Channel = channel ?? (texture is Bitmap { HasAlpha: true } ? 3 : 0),
        };
    }

    private static Checker ReadChecker(YamlValue value) => value.List("a colour of the checker") is [var even, var odd]
        ? new(even.Color(max: 1), odd.Color(max: 1))
        : throw value.Mismatch("a list of two colours");

    private Bitmap? ReadFile(YamlValue file, bool isColor) =>
        context.Texture(file.PathFrom(scenePath), isColor, file.Node.Place);
}
