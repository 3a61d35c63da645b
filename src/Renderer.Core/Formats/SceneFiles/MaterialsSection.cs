using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads <c>materials</c>, and finds the material that an object asks for.</summary>
internal sealed class MaterialsSection
{
    private readonly OrderedDictionary<string, Material> _named = new(StringComparer.OrdinalIgnoreCase);
    private readonly MaterialValue _reader;

    public MaterialsSection(YamlValue? section, string scenePath, ModelContext context)
    {
        _reader = new(scenePath, context);
        foreach (var (name, value) in section?.Mapping().Entries ?? [])
            _named.Add(name, _reader.Read(value));
    }

    /// <summary>The material that a value names or spells out.</summary>
    public Material Resolve(YamlValue value)
    {
        if (value.IsMapping)
            return _reader.Read(value);
        if (value.Node is not { IsNull: false, Text: { } name })
            throw value.Mismatch("a name or a mapping such as {color: 0.5}");
        if (_named.TryGetValue(name, out var material))
            return material;

        string hint = _named.Count == 0 ? "define it under 'materials'" : Wording.Suggest(name, _named.Keys);
        throw value.Node.Error($"unknown material {Wording.Quote(name)}; {hint}");
    }
}
