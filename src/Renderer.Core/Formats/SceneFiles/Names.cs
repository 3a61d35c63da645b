using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Names the items of one list in order: by their <c>name</c>, or else by type and place.</summary>
internal sealed class Names(ICollection<string> warnings)
{
    private readonly Dictionary<string, int> _lines = [];
    private int _count;

    public string Next(YamlMapping item, string type)
    {
        _count++;
        string name = item.Optional("name")?.Text() ?? $"{type}-{_count}";
        if (!_lines.TryAdd(name, item.Node.Line))
            warnings.Add(item.Node.Warning($"the name {Wording.Quote(name)} is already used on line {_lines[name]}"));
        return name;
    }
}
