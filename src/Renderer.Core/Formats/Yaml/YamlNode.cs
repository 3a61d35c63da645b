using Renderer.Core.Files;

namespace Renderer.Core.Formats.Yaml;

/// <summary>A part of a YAML document and its place. Exactly one of the three contents is set.</summary>
internal sealed class YamlNode(string file, int line, int column)
{
    public int Line => line;

    public string Place => InputException.Place(file, line, column);

    /// <summary>A scalar as it was written; its type is for its reader to decide.</summary>
    public string? Text { get; init; }

    public IReadOnlyList<YamlNode>? Items { get; init; }

    /// <summary>A mapping's pairs, merges included. Keys are scalars, and differ by more than letter case.</summary>
    public IReadOnlyList<(YamlNode Key, YamlNode Value)>? Entries { get; init; }

    /// <summary>Whether this is YAML's null: nothing at all, <c>~</c> or <c>null</c>, without quotes.</summary>
    public bool IsNull { get; init; }

    /// <summary>About how many characters the node would take with its aliases written out.</summary>
    public long ExpandedSize { get; init; }

    public InputException Error(string cause) => new(file, line, column, cause);

    public string Warning(string cause) => $"{Place}: {cause}";
}
