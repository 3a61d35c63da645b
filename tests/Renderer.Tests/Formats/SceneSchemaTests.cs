using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Renderer.Cli;
using Renderer.Core.Files;

namespace Renderer.Tests.Formats;

/// <summary>
/// Holds schema/scene.schema.json to the loader. At every place in the schema a nonsense key or word is tried, and the
/// loader's refusal lists what it would have taken.
/// </summary>
public sealed partial class SceneSchemaTests : IDisposable
{
    private const string Nonsense = "zzzzzzzz";

    private readonly SceneText _text = new();
    private readonly List<string> _differences = [];
    private readonly HashSet<string> _tried = [];
    private readonly JsonNode _schema =
        JsonNode.Parse(typeof(Application).Assembly.GetManifestResourceStream("scene.schema.json"));

    public void Dispose() => _text.Dispose();

    [Fact]
    public void The_schema_has_the_keys_types_and_words_of_the_loader()
    {
        Walk(_schema, "", value => value);

        Assert.True(_differences.Count == 0, string.Join('\n', _differences));
    }

    [Fact]
    public void A_key_or_a_word_that_either_lacks_is_found()
    {
        _schema["definitions"]["material"]["properties"].AsObject().Remove("ior");
        _schema["definitions"]["light"]["anyOf"].AsArray().RemoveAt(0);
        _schema["properties"]["animation"]["properties"]["loop"] = new JsonObject();
        _schema["properties"].AsObject()["cells"] = new JsonObject();

        Walk(_schema, "", value => value);

        Assert.Contains("/materials/*: the schema lacks ior", _differences);
        Assert.Contains("/lights/*/type: the schema lacks rect", _differences);
        Assert.Contains("/animation: the loader lacks loop", _differences);
        Assert.Contains("/cells/*: the schema lacks vertices", _differences);
    }

    [GeneratedRegex($"(?:unknown key|cannot be) '{Nonsense}'; expected (.*)")]
    private static partial Regex Listing();

    private static JsonObject With(string key, JsonNode value, string type = null)
    {
        JsonObject map = type is null ? [] : new() { ["type"] = type };
        map[key] = value;
        return map;
    }

    private static string TypeOf(JsonNode form) => (string)form["properties"]?["type"]?["const"];

    /// <summary><paramref name="inScene"/> makes a scene that has a given value at the path.</summary>
    private void Walk(JsonNode schema, string path, Func<JsonNode, JsonNode> inScene)
    {
        // Whether a named value is a mapping or a word is the same wherever it is used.
        var forms = Forms(schema).ToList();
        if (schema["$ref"] is { } name && forms.TrueForAll(form => form["properties"] is null)
            && !((string)name).EndsWith("keyframes", StringComparison.Ordinal) && !_tried.Add((string)name))
        {
            return;
        }
        Compare(path, inScene(Nonsense), forms.SelectMany(form => form["enum"]?.AsArray().GetValues<string>() ?? []));

        var mappings = forms.FindAll(form => form["properties"] is not null);
        if (mappings.Count == 0)
            Compare(path, inScene(With(Nonsense, 1)), []);
        else if (TypeOf(mappings[0]) is not null)
            Compare($"{path}/type", inScene(With("type", Nonsense)), mappings.Select(TypeOf));
        foreach (var mapping in mappings)
        {
            var (type, keys) = (TypeOf(mapping), mapping["properties"].AsObject());
            Compare(path + type, inScene(With(Nonsense, 1, type)), keys.Select(key => key.Key));
            foreach (var (key, value) in keys.Where(key => key.Key != "type"))
                Walk(value, $"{path}{type}/{key}", inner => inScene(With(key, inner, type)));
        }

        if (forms.Find(form => form["additionalProperties"] is JsonObject) is { } named)
            Walk(named["additionalProperties"], $"{path}/*", inner => inScene(With("a", inner)));
        if (forms.Find(form => form["items"] is not null) is { } list)
            Walk(list["items"], $"{path}/*", inner => inScene(new JsonArray(inner)));
        else
            Compare($"{path}/*", inScene(new JsonArray(With(Nonsense, 1))), []);
    }

    /// <summary>A schema's alternatives, with references followed.</summary>
    private IEnumerable<JsonNode> Forms(JsonNode schema) =>
        schema["$ref"] is { } name ? Forms(_schema["definitions"][((string)name).Split('/')[^1]])
        : (schema["anyOf"] ?? schema["allOf"]) is JsonArray parts ? parts.SelectMany(Forms)
        : [schema];

    private void Compare(string path, JsonNode scene, IEnumerable<string> inSchema)
    {
        if (scene is JsonObject root)
        {
            root["version"] ??= 1;
            root["objects"] ??= new JsonArray();
        }
        string cause = (Record.Exception(() => _text.Load(scene.ToJsonString())) as InputException)?.Cause ?? "";
        string[] inLoader = Listing().Match(cause).Groups[1].Value.Replace("'", "")
            .Split(", ", StringSplitOptions.RemoveEmptyEntries);
        _differences.AddRange(inLoader.Except(inSchema).Select(key => $"{path}: the schema lacks {key}"));
        _differences.AddRange(inSchema.Except(inLoader).Select(key => $"{path}: the loader lacks {key}"));
    }
}
