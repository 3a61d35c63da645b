using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Mtl;

/// <summary>Turns Phong terms into the material that they were meant as, by the rules of docs/models.md.</summary>
internal sealed class MtlMaterial(MtlDefinition definition, MtlMaps maps)
{
    /// <summary>A <c>Kd</c> up to this is black, and a <c>Ks</c> from that on is more than any plastic's.</summary>
    private const double Black = 0.02, Strong = 0.2;

    /// <summary>The top of the scale of <c>Ns</c>.</summary>
    private const double Sharpest = 1000;

    private static readonly Rgb White = Rgb.Grey(1);

    private readonly bool _isBlender = definition.IsBlender;
    private readonly Rgb? _diffuse = Share(definition.Color("kd")), _specular = Share(definition.Color("ks"));
    private readonly Rgb? _filter = Share(definition.Color("tf"));
    private readonly double? _exponent = definition.Number("ns"), _ior = definition.Number("ni");
    private readonly double? _illum = definition.Number("illum");

    // Where both are given, Tr is too often a copy of d to be believed.
    private readonly double _opacity = definition.Number("d") ?? 1 - definition.Number("tr") ?? 1;

    public Material Build()
    {
        ReportUnused();
        var (normals, normalScale) = maps.Relief();
        var (colors, glow) = (maps.Map("map_kd"), maps.Map("map_ke"));
        var material = new Material(Diffuse(colors))
        {
            ColorMap = colors,
            Emission = Emission(glow),
            EmissionMap = glow,
            NormalMap = normals,
            NormalScale = normalScale,
            AlphaMap = maps.Alpha(),
        };
        if (material.AlphaMap is null && Transmits())
            return Glass(material);
        if (_opacity < 1 && material.AlphaMap is null)
        {
            definition.Omit(
                definition["d"] ?? definition["tr"]!,
                "partial opacity cannot be drawn (for glass, write 'illum 7'), so these materials are opaque",
                definition.Name);
        }
        return Physical(_illum < 2 ? material : _isBlender ? Principled(material) : Phong(material));
    }

    private static double Peak(Rgb? color) => color is var (r, g, b) ? Math.Max(r, Math.Max(g, b)) : 0;

    private static Rgb? Share(Rgb? color) =>
        color is var (r, g, b) ? new(Math.Min(r, 1), Math.Min(g, 1), Math.Min(b, 1)) : null;

    /// <summary>Maya writes black beside a texture; Blender and 3ds Max write the colour that it replaces.</summary>
    private Rgb Diffuse(TextureMap? map)
    {
        bool isStandIn = definition["map_kd"] is not null && Peak(_diffuse) == 0;
        return map is not null && (isStandIn || definition.Exporter != MtlExporter.Other) ? White
            : isStandIn ? Material.Default.Color
            : _diffuse ?? Material.Default.Color;
    }

    /// <summary>Without its texture, a screen or a window would light up the whole model.</summary>
    private Rgb Emission(TextureMap? map)
    {
        var emission = definition.Color("ke") ?? default;
        return definition["map_ke"] is null ? emission : map is null ? default : Peak(emission) > 0 ? emission : White;
    }

    private bool Transmits()
    {
        if (_isBlender && Peak(_filter) >= 0.5)
            return true;
        bool isClear = _opacity < 0.9;
        return _illum switch
        {
            6 or 7 when !_isBlender => isClear || (_filter is null ? _ior > 1 : Peak(_filter) > 0),
            // Maya gives every material "illum 4" and "Tf 1 1 1".
            4 or 6 or 7 or 9 => isClear || (Peak(_filter) > 0 && _filter!.Value.Mean < 0.9),
            _ => false,
        };
    }

    private Material Glass(Material material)
    {
        // Files disagree on whether a dark Tf stops light or passes it, so only its hue is taken.
        var tint = !_isBlender && Peak(_filter) > 0 ? _filter!.Value : material.Color;
        return material with
        {
            IsGlass = true,
            Color = Peak(tint) <= Black ? White : tint * (1 / Peak(tint)),
            Roughness = 0,
            Specular = 1,
            Ior = _ior > 1 ? Math.Min(_ior.Value, 10) : Material.Default.Ior,
        };
    }

    private Material Phong(Material material)
    {
        double specular = Peak(_specular), diffuse = material.ColorMap is null ? Peak(material.Color) : 1;
        if (specular == 0)
            return material;
        // The GGX lobe of the same width (Walter et al. 2007).
        material = material with { Roughness = _exponent is { } exponent ? Math.Pow(2 / (exponent + 2), 0.25) : 0.5 };

        bool reflects = _illum is 3 or 5 or 8;
        if (specular < Strong || !(reflects || diffuse <= Black) || definition["pm"] is not null)
            return material with { Specular = Math.Min(1, specular / 0.04) };
        bool isMirror = _illum == 5 || (reflects && _exponent is null or 0)
            || (_exponent >= Sharpest && specular >= 0.75);
        return material with
        {
            Color = specular > 2 * diffuse ? _specular!.Value : material.Color,
            Metallic = 1,
            Specular = 1,
            Roughness = isMirror ? 0 : material.Roughness,
        };
    }

    /// <summary>Blender's <c>Ks</c> of 1 reflects 8%, and its <c>Ka</c> is the metalness of what reflects.</summary>
    private Material Principled(Material material)
    {
        double specular = 2 * (_specular?.Mean ?? 0.5), root = 0.2 * Math.Sqrt(specular);
        double sharpest = definition.Exporter == MtlExporter.EarlyBlender ? 900 : Sharpest;
        return material with
        {
            Roughness = _exponent is { } exponent ? 1 - Math.Sqrt(Math.Min(1, exponent / sharpest)) : 0.5,
            Metallic = _illum is 3 or 6 ? Math.Min(1, definition.Number("ka") ?? 1) : 0,
            Specular = Math.Min(1, specular),
            Ior = specular > 1.001 ? (1 + root) / (1 - root) : material.Ior,
        };
    }

    /// <summary>The statements of the PBR extension say outright what the others only suggest.</summary>
    private Material Physical(Material material)
    {
        var (roughnesses, metals) = (maps.Map(maps.Roughness), maps.Map(maps.Metallic));
        double? roughness = Factor("pr", roughnesses), metallic = Factor("pm", metals);
        return roughness is null && metallic is null ? material : material with
        {
            Roughness = roughness ?? (material.Specular > 0 ? material.Roughness : 0.5),
            Metallic = metallic ?? material.Metallic,
            Specular = _isBlender ? material.Specular : 1,
            RoughnessMap = roughnesses,
            MetallicMap = metals,
        };

        double? Factor(string keyword, TextureMap? map)
        {
            double? value = definition.Number(keyword);
            return map is not null && (_isBlender || value is null or 0 or > 1) ? 1 : value > 1 ? 1 : value;
        }
    }

    private void ReportUnused()
    {
        foreach (var (keyword, statement) in definition.Statements)
        {
            string? cause = keyword switch
            {
                _ when maps.Keywords.Contains(keyword) => null,
                "kd" or "ks" or "ke" or "ns" or "ni" or "d" or "tr" or "tf" or "illum" or "pr" or "pm" => null,
                // These stand in for light that is computed here, or only qualify a statement that is reported.
                "ka" or "map_ka" or "refl" or "sharpness" or "map_aat" or "km" or "pcr" or "anisor" or "bump" => null,
                "ps" or "pc" or "aniso" => definition.Number(keyword) > 0 ? "these properties are not drawn" : null,
                "disp" or "decal" => "these properties are not drawn",
                _ when keyword.StartsWith("map_", StringComparison.Ordinal) => "these properties are not drawn",
                _ => "unknown statements have no effect",
            };
            if (cause is not null)
                definition.Omit(statement, cause, statement.Keyword);
        }
    }
}
