using System.Text.Json;
using Renderer.Core.Files;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Gltf;

/// <summary>A JSON value, which may be absent, and its place in the file, such as <c>nodes[3].scale</c>.</summary>
internal readonly record struct GltfValue(JsonElement Element, string File, string Path)
{
    public bool Exists => Element.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsFalse => Element.ValueKind == JsonValueKind.False;

    public string? Name => this["name"] is { Element.ValueKind: JsonValueKind.String } name
        && name.Text() is { Length: > 0 } text ? text : null;

    /// <summary>The path, with the name by which a user knows the thing.</summary>
    public string Place => Element.ValueKind == JsonValueKind.Object && Name is { } name
        ? $"{Path} {Wording.Quote(name)}"
        : Path;

    public IEnumerable<string> Keys =>
        Is(JsonValueKind.Object, "an object") ? Element.EnumerateObject().Select(member => member.Name) : [];

    public GltfValue this[string key] => new(
        Is(JsonValueKind.Object, "an object") && Element.TryGetProperty(key, out var member) ? member : default,
        File,
        Path.Length > 0 ? $"{Path}.{key}" : key);

    public GltfValue Extension(string name) => this["extensions"][name];

    public GltfValue[] Items()
    {
        var (file, path) = (File, Path);
        return Is(JsonValueKind.Array, "a list")
            ? [.. Element.EnumerateArray().Select((item, i) => new GltfValue(item, file, $"{path}[{i}]"))]
            : [];
    }

    public string? Text() => Is(JsonValueKind.String, "text") ? Element.GetString() : null;

    public double Number(double fallback) =>
        !Is(JsonValueKind.Number, "a number") ? fallback
        : Element.GetDouble() is var number && Math.Abs(number) <= float.MaxValue ? number
        : throw Error("this number is too large");

    /// <summary>As many numbers as <paramref name="fallback"/> has.</summary>
    public double[] Numbers(params double[] fallback) => Items() switch
    {
        [] => fallback,
        var items when items.Length == fallback.Length => Array.ConvertAll(items, item => item.Number(0)),
        var items => throw Error($"expected {fallback.Length} numbers, not {items.Length}"),
    };

    public Vec3 Vector(double fallback)
    {
        double[] numbers = Numbers(fallback, fallback, fallback);
        return new(numbers[0], numbers[1], numbers[2]);
    }

    /// <summary>The place in a list of <paramref name="count"/> that this names, or null if there is none.</summary>
    public int? FindIndex(int count) =>
        Number(-1) is >= 0 and var index && index < count && double.IsInteger(index) ? (int)index : null;

    public int Index(int count, string things) => FindIndex(count)
        ?? throw (Exists ? OutOfRange(Number(0), count, things) : Error($"this is missing; {Remedy.Export}"));

    public InputException OutOfRange(double index, int count, string things) =>
        Error($"the index {Wording.Number(index)} is out of range: there are {count} {things}; {Remedy.Export}");

    public InputException Error(string cause, Exception? inner = null) =>
        new(File, Path.Length > 0 ? $"{Place}: {cause}" : cause, inner);

    private bool Is(JsonValueKind kind, string expected) =>
        Element.ValueKind == kind || (Exists ? throw Error($"expected {expected}; {Remedy.Export}") : false);
}
