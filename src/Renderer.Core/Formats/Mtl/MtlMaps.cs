using Renderer.Core.Formats.Models;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Mtl;

/// <summary>The textures of one definition. All are found before any is decoded, so that threads can do that.</summary>
internal sealed class MtlMaps
{
    private readonly MtlDefinition _definition;
    private readonly ModelContext _context;
    private readonly OrderedDictionary<string, MtlTexture> _found = [];

    public MtlMaps(MtlDefinition definition, bool hasTexCoords, string objPath, ModelContext context)
    {
        (_definition, _context) = (definition, context);
        // Blender's roughness and metalness, unless it was asked for the keywords that mean them.
        Roughness = definition.IsBlender && definition["map_pr"] is null ? "map_ns" : "map_pr";
        Metallic = definition.IsBlender && definition["map_pm"] is null ? "refl" : "map_pm";
        Normal = definition["norm"] is null ? "bump" : "norm";
        Keywords = ["map_kd", "map_ke", "map_d", Roughness, Metallic, Normal];
        foreach (string keyword in Keywords)
        {
            if (definition[keyword] is not { } statement)
                continue;
            if (!hasTexCoords)
                definition.Omit(statement, "faces without texture coordinates lose the textures of", definition.Name);
            else if (Find(MtlTexture.Parse(statement), objPath) is { } texture)
                _found.Add(keyword, texture);
        }
    }

    public string Roughness { get; }

    public string Metallic { get; }

    public string Normal { get; }

    /// <summary>The keywords whose textures are applied.</summary>
    public string[] Keywords { get; }

    public IEnumerable<(string Path, bool IsColor)> Pictures =>
        _found.Keys.Select(key => (_found[key].File, IsColor(key)));

    public TextureMap? Map(string keyword) => Load(keyword) is { } bitmap ? _found[keyword].Lay(bitmap) : null;

    /// <summary>The alpha channel if there is one, or else the grey of a picture made for the purpose.</summary>
    public TextureMap? Alpha()
    {
        if (Load("map_d") is not { } bitmap)
            return null;
        var texture = _found["map_d"];
        bool isOpaque = AlphaIsOfColor && !bitmap.HasAlpha && texture.Channel is null;
        return isOpaque ? null : texture.Lay(bitmap, usualChannel: bitmap.HasAlpha ? 3 : 0);
    }

    public (TextureMap? Map, double Scale) Relief()
    {
        if (Load(Normal) is not { } bitmap)
            return (null, 1);
        var texture = _found[Normal];
        if (Normal == "bump" && !HeightMap.HoldsNormals(bitmap))
        {
            var (heights, map) = (bitmap, texture.Lay(bitmap));
            string key = $"{Path.GetFullPath(texture.File)}\0slopes {map.Channel} {map.WrapU}";
            bitmap = _context.Texture(
                key, isColor: false, _definition.Place,
                () => HeightMap.ToNormals(heights, map.Channel, map.WrapU, _context.Workers))!;
        }
        return (texture.Lay(bitmap), texture.BumpScale);
    }

    private bool AlphaIsOfColor => _found.TryGetValue("map_kd", out var color) && color.File == _found["map_d"].File;

    private bool IsColor(string keyword) => _found[keyword].IsColor
        ?? (keyword is "map_kd" or "map_ke" || (keyword == "map_d" && AlphaIsOfColor));

    private Bitmap? Load(string keyword) => _found.TryGetValue(keyword, out var texture)
        ? _context.Texture(texture.File, IsColor(keyword), _definition.PlaceOf(texture.Statement))
        : null;

    private MtlTexture? Find(MtlTexture texture, string objPath)
    {
        // Blender writes a lone dot for a picture that was never saved.
        if (texture.File is "" or ".")
        {
            _definition.Omit(texture.Statement, "a texture without a file is left out", texture.Statement.Keyword);
            return null;
        }
        if (!AssetPath.TryFind(_definition.Path, texture.File, out string? path, out string? cause)
            && !AssetPath.TryFind(objPath, texture.File, out path, out _))
        {
            _context.LoseTexture(cause, _definition.PlaceOf(texture.Statement));
            return null;
        }
        foreach (string option in texture.Unapplied)
            _definition.Omit(texture.Statement, "these options of textures are not applied", option);
        return texture with { File = path };
    }
}
