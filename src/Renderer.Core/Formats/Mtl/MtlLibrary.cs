using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Text;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Mtl;

/// <summary>The materials of the MTL files that one OBJ file names. Nothing in them stops a render.</summary>
internal sealed class MtlLibrary(string objPath, ModelContext context)
{
    private readonly Dictionary<string, MtlDefinition> _byName = [], _byLooseName = [];
    private readonly Dictionary<MtlDefinition, MtlDefinition> _replaced = [];
    private readonly HashSet<string> _named = [], _read = [];
    private readonly List<(int Line, string Cause)> _missing = [];
    private readonly Omissions _omissions = new();
    private bool _isIncomplete;

    /// <summary>Reads the files of an <c>mtllib</c> statement.</summary>
    public void Include(string names, int line)
    {
        foreach (string name in FileNames(names).Where(_named.Add))
        {
            context.Workers.Cancellation.ThrowIfCancellationRequested();
            if (AssetPath.TryFind(objPath, name, out string? path, out string? cause))
                Read(path, line);
            else
                _missing.Add((line, cause));
        }
    }

    /// <summary>The material for each use, or null where there is none. Reports all that was left out.</summary>
    public Material?[] Resolve(MtlUse?[] uses)
    {
        if (_read.Count == 0 && Array.Exists(uses, use => use is not null) && Namesake() is { } namesake)
        {
            foreach (var (line, cause) in _missing)
                Warn(line, $"{cause}; reading '{Path.GetFileName(namesake)}' in its place");
            Read(namesake, 0);
        }
        else
        {
            _missing.ForEach(missing => Lose(missing.Line, missing.Cause));
        }

        var maps = new OrderedDictionary<(MtlDefinition Definition, bool HasTexCoords), MtlMaps>();
        int[] places = Array.ConvertAll(uses, use =>
        {
            if (use is null || Find(use) is not { } definition)
                return -1;
            if (!maps.ContainsKey((definition, use.HasTexCoords)))
                maps.Add((definition, use.HasTexCoords), new(definition, use.HasTexCoords, objPath, context));
            return maps.IndexOf((definition, use.HasTexCoords));
        });
        context.Preload(maps.Values.SelectMany(wanted => wanted.Pictures));
        Material[] materials = [.. maps.Select(pair => new MtlMaterial(pair.Key.Definition, pair.Value).Build())];
        _omissions.Report(context.Warnings);
        return Array.ConvertAll(places, place => place < 0 ? null : materials[place]);
    }

    /// <summary>Blanks separate names, but are as often part of one; so a name runs up to its extension.</summary>
    private static IEnumerable<string> FileNames(string text)
    {
        text = text.Replace("\\ ", " ").Replace("\"", "");
        int start = 0;
        for (int end = 4; end <= text.Length; end++)
        {
            if (end < text.Length && !(char.IsWhiteSpace(text[end]) && EndsInMtl(text.AsSpan(..end))))
                continue;
            yield return text[start..end].Trim();
            start = end;
        }
        if (start == 0 && text.Length > 0)
            yield return text;

        static bool EndsInMtl(ReadOnlySpan<char> name) => name.EndsWith(".mtl", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Exporters differ in what they do to the blanks and the case of a name.</summary>
    private static string Loose(string name) =>
        NameText.Folded(string.Join('_', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));

    /// <summary>Renaming both files is common, and leaves the old name inside.</summary>
    private string? Namesake() =>
        AssetPath.TryFind(objPath, $"{Path.GetFileNameWithoutExtension(objPath)}.mtl", out string? path, out _)
            ? path
            : null;

    private void Read(string path, int line)
    {
        if (!_read.Add(Path.GetFullPath(path)))
            return;
        try
        {
            using var file = TextFile.Open(path, Limits.MaterialBytes);
            context.AddSource(path);
            foreach (var definition in MtlFile.Read(file, _omissions, context.Workers.Cancellation))
            {
                if (_byName.TryGetValue(definition.Name, out var earlier))
                    _replaced[definition] = earlier;
                _byName[definition.Name] = _byLooseName[Loose(definition.Name)] = definition;
            }
        }
        catch (InputException error)
        {
            Lose(line, error.Message);
        }
    }

    private void Lose(int line, string cause)
    {
        _isIncomplete = true;
        Warn(line, $"the materials are left out: {cause}");
    }

    private void Warn(int line, string text) =>
        context.Warnings.Add($"{InputException.Place(objPath, line, 0)}: {text}");

    private MtlDefinition? Find(MtlUse use)
    {
        var found = _byName.GetValueOrDefault(use.Name) ?? _byLooseName.GetValueOrDefault(Loose(use.Name));
        if (found is null && !_isIncomplete && use.Name is not ("" or "(null)"))
            _omissions.Add(InputException.Place(objPath, use.Line, 0), "undefined materials are left out", use.Name);
        if (found is not null && _replaced.Remove(found, out var earlier) && !Text(found).SequenceEqual(Text(earlier)))
            _omissions.Add(found.Place, "the last of several materials of one name is used", found.Name);
        return found;

        static IEnumerable<string> Text(MtlDefinition definition) =>
            definition.Statements.Select(pair => pair.Value.ToString());
    }
}
