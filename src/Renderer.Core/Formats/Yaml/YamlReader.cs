using Renderer.Core.Files;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Renderer.Core.Formats.Yaml;

/// <summary>Builds a document from parser events, so that every limit applies before the work that it bounds.</summary>
internal sealed class YamlReader
{
    private readonly string _file, _text;
    private readonly Parser _parser;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<AnchorName, YamlNode> _anchors = [];
    private long _expandedSize;

    private YamlReader(string file, string text, CancellationToken cancellation) =>
        (_file, _text, _parser, _cancellation) = (file, text, new Parser(new StringReader(text)), cancellation);

    /// <summary>Reads a file's one document. Errors call it <paramref name="name"/>, such as "the scene".</summary>
    public static YamlValue Load(string path, string name, CancellationToken cancellation = default)
    {
        string text = TextFile.ReadAllText(path, Limits.YamlBytes);
        return new(new YamlReader(path, text, cancellation).ReadStream(), name);
    }

    private YamlNode ReadStream()
    {
        YamlNode? root = null;
        for (var next = Next(); next is not StreamEnd; next = Next())
        {
            if (next is not (NodeEvent or AnchorAlias))
                continue;
            var document = ReadNode(next, depth: 0);
            if (!document.IsNull)
                root = root is null ? document : throw document.Error("a second document starts here; remove '---'");
        }

        return root ?? throw new InputException(_file, "the file is empty");
    }

    private ParsingEvent Next()
    {
        _cancellation.ThrowIfCancellationRequested();
        var last = _parser.Current?.End ?? Mark.Empty;
        try
        {
            return _parser.MoveNext() && _parser.Current is { } next ? next : new StreamEnd();
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException)
        {
            // The scanner reports some faults with the framework's exceptions, which have no place.
            throw YamlSyntax.Explain(_file, _text, e, last);
        }
    }

    private YamlNode ReadNode(ParsingEvent start, int depth)
    {
        if (start is AnchorAlias alias)
            return Expand(alias);
        if (start is not NodeEvent header)
            throw Error(start, "a value is missing here");
        if (depth > Limits.YamlDepth)
            throw Error(start, $"lists and mappings nest more than {Limits.YamlDepth} deep");
        if (!header.Tag.IsEmpty && !header.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
            throw Error(start, "YAML tags are not supported; put text that starts with '!' in quotes");

        var (line, column, before) = ((int)start.Start.Line, (int)start.Start.Column, _expandedSize);
        var scalar = start as Scalar;
        _expandedSize += 1 + (scalar?.Value.Length ?? 0);
        var node = new YamlNode(_file, line, column)
        {
            Text = scalar?.Value,
            IsNull = scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" },
            Items = start is SequenceStart ? ReadItems(depth + 1) : null,
            Entries = start is MappingStart ? ReadEntries(depth + 1) : null,
            ExpandedSize = _expandedSize - before,
        };

        // An anchor counts only once its node is complete, so no document can contain itself.
        if (!header.Anchor.IsEmpty)
            _anchors[header.Anchor] = node;
        return node;
    }

    private YamlNode Expand(AnchorAlias alias)
    {
        if (!_anchors.TryGetValue(alias.Value, out var node))
            throw Error(alias, $"no anchor {Wording.Quote("&" + alias.Value.Value)} is complete before this alias");
        _expandedSize += node.ExpandedSize;
        return _expandedSize <= Limits.YamlBytes
            ? node
            : throw Error(alias, $"aliases expand the file to more than the limit of {Limits.YamlBytes >> 20} MiB");
    }

    private List<YamlNode> ReadItems(int depth)
    {
        List<YamlNode> items = [];
        for (var next = Next(); next is not SequenceEnd; next = Next())
            items.Add(ReadNode(next, depth));
        return items;
    }

    private List<(YamlNode Key, YamlNode Value)> ReadEntries(int depth)
    {
        List<(YamlNode Key, YamlNode Value)> entries = [], merged = [];
        var keys = new Dictionary<string, YamlNode>(StringComparer.OrdinalIgnoreCase);
        for (var next = Next(); next is not MappingEnd; next = Next())
        {
            var key = ReadNode(next, depth);
            string name = key.Text ?? throw key.Error("a key must be a word, not a list or a mapping");
            var value = ReadNode(Next(), depth);

            // {radius: 0,5} is valid YAML, with a key '5' that has no value.
            if (value.IsNull && name is [>= '0' and <= '9', ..] && entries is [.., ({ Text: { } owner }, _)])
                throw key.Error($"stray {Wording.Quote(name)} after {Wording.Quote(owner)}; {Wording.DecimalPoint}");
            if (!keys.TryAdd(name, key))
                throw key.Error($"duplicate key {Wording.Quote(name)}; it is already on line {keys[name].Line}");

            if (name == "<<")
                merged.AddRange((value.Items ?? [value]).SelectMany(EntriesToMerge));
            else
                entries.Add((key, value));
        }

        // A mapping's own keys win over merged ones, and earlier merges over later ones.
        entries.AddRange(merged.Where(entry => keys.TryAdd(entry.Key.Text!, entry.Key)));
        return entries;
    }

    private static IReadOnlyList<(YamlNode Key, YamlNode Value)> EntriesToMerge(YamlNode source) =>
        source.Entries ?? throw source.Error("'<<' merges mappings only, as in '<<: *anchor'");

    private InputException Error(ParsingEvent at, string cause) =>
        new(_file, (int)at.Start.Line, (int)at.Start.Column, cause);
}
