using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.ModelFiles;
using Renderer.Core.Formats.Models;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Tests.Gltf;

/// <summary>Builds a glTF file from JSON with single quotes. Accessor 0 holds the corners of a triangle.</summary>
internal sealed class GltfFixture : IDisposable
{
    public const string Triangle = "'meshes': [{'primitives': [{'attributes': {'POSITION': 0}}]}]";

    private readonly List<byte> _data = [];
    private readonly JsonArray _views = [], _accessors = [];

    public GltfFixture() => Floats("VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0);

    public TemporaryFolder Folder { get; } = new();

    public List<string> Warnings { get; } = [];

    public List<string> Sources { get; private set; } = [];

    public byte[] Data => [.. _data];

    public static JsonNode Parse(string json) => JsonNode.Parse(json.Replace('\'', '"'));

    /// <summary>A PNG one texel high.</summary>
    public static byte[] Png(params float[] rgba)
    {
        var image = new Image(rgba.Length / 4, 1, 4);
        rgba.CopyTo(image.Values);
        return ImageFile.Encode(image, ImageFormat.Png);
    }

    public static void AssertNear(Vec3 expected, Vec3 actual) =>
        Assert.True((expected - actual).Length < 1e-5, $"expected {expected}, found {actual}");

    public int View<T>(params T[] values)
        where T : struct
    {
        var bytes = MemoryMarshal.AsBytes(values.AsSpan());
        _views.Add(Parse($"{{'buffer': 0, 'byteOffset': {_data.Count}, 'byteLength': {bytes.Length}}}"));
        _data.AddRange(bytes);
        _data.AddRange(new byte[-_data.Count & 3]);
        return _views.Count - 1;
    }

    public int Accessor(string members)
    {
        _accessors.Add(Parse($"{{{members}}}"));
        return _accessors.Count - 1;
    }

    public int Floats(string type, params float[] values) => Add(type, 5126, values);

    public int Shorts(string type, params ushort[] values) => Add(type, 5123, values);

    /// <summary>The whole JSON. Unless <paramref name="members"/> say otherwise, one node shows one triangle.</summary>
    public JsonNode Json(string members = "")
    {
        var root = Parse($"{{'asset': {{'version': '2.0'}}, 'nodes': [{{'mesh': 0}}], {Triangle}}}");
        root["buffers"] = Parse($"[{{'byteLength': {_data.Count}}}]");
        (root["bufferViews"], root["accessors"]) = (_views.DeepClone(), _accessors.DeepClone());
        foreach (var (key, value) in Parse($"{{{members}}}").AsObject())
            root[key] = value?.DeepClone();
        return root;
    }

    public byte[] Glb(JsonNode root)
    {
        byte[] json = Encoding.UTF8.GetBytes(root.ToJsonString());
        json = [.. json, .. "   "u8[..(-json.Length & 3)]];
        return
        [
            .. "glTF"u8, .. Word(2), .. Word(28 + json.Length + _data.Count),
            .. Word(json.Length), .. "JSON"u8, .. json, .. Word(_data.Count), .. "BIN\0"u8, .. _data,
        ];

        static byte[] Word(int value) => BitConverter.GetBytes(value);
    }

    public Model Read(string members = "", bool withMaterials = true) => Read(Glb(Json(members)), withMaterials);

    public Model Read(byte[] file, bool withMaterials = true)
    {
        var context = new ModelContext(Warnings, new Workers(1, default));
        Sources = context.Sources;
        return ModelFile.Read(Folder.Write("model.gltf", file), context, withMaterials);
    }

    public string Refusal(string members) => Refusal(Glb(Json(members)));

    public string Refusal(byte[] file) => Assert.Throws<InputException>(() => Read(file)).Cause;

    public void Dispose() => Folder.Dispose();

    private int Add<T>(string type, int componentType, T[] values)
        where T : struct
    {
        int count = values.Length / (type == "SCALAR" ? 1 : type == "MAT4" ? 16 : type[3] - '0');
        return Accessor(
            $"'bufferView': {View(values)}, 'componentType': {componentType}, 'type': '{type}', 'count': {count}");
    }
}
