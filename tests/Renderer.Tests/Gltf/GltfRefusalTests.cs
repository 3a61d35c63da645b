using System.Text;
using System.Text.Json.Nodes;
using Renderer.Core.Files;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Gltf.GltfFixture;

namespace Renderer.Tests.Gltf;

public sealed class GltfRefusalTests : IDisposable
{
    private readonly GltfFixture _file = new();

    public void Dispose() => _file.Dispose();

    [Theory]
    [InlineData("'extensionsRequired': ['KHR_draco_mesh_compression']", "Draco")]
    [InlineData("'extensionsRequired': ['EXT_meshopt_compression']", "meshopt")]
    [InlineData("'extensionsRequired': ['ACME_voxels']", "requires the extension 'ACME_voxels'")]
    [InlineData("'asset': {'version': '1.0'}", "export the model as glTF 2.0")]
    [InlineData("'nodes': [{'mesh': 0}, {'children': [2, 0]}, {'children': [1]}]", "its own ancestor")]
    [InlineData("'nodes': [{'mesh': 0}, {'children': [0]}, {'children': [0]}]", "both nodes[1] and nodes[2]")]
    [InlineData("'nodes': [{'mesh': 4}]", "nodes[0].mesh: the index 4 is out of range")]
    [InlineData("'nodes': [{'mesh': 0, 'scale': [1e13, 1, 1]}]", "beyond the limit")]
    [InlineData("'nodes': [{'mesh': 0, 'scale': [1, 1]}]", "nodes[0].scale: expected 3 numbers")]
    [InlineData("'nodes': [{}]", "no faces")]
    [InlineData("'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'mode': 0}]}]", "point cloud")]
    [InlineData("'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'indices': 1}]}]", "index 3 is out")]
    [InlineData("'meshes': [{'primitives': [{'attributes': {'POSITION': 1}}]}]", "expected VEC3")]
    [InlineData("'meshes': [{'primitives': [{'attributes': {'POSITION': 9}}]}]", "index 9 is out")]
    [InlineData("'accessors': [{'bufferView': 0, 'componentType': 5126, 'type': 'VEC3', 'count': 4}]", "0 to 48")]
    [InlineData("'accessors': [{'componentType': 5126, 'type': 'VEC3', 'count': 2000000000}]", "more than the file")]
    [InlineData("'buffers': [{'byteLength': 4000}]", "truncated")]
    [InlineData("'buffers': [{'uri': 'lost.bin', 'byteLength': 44}]", "cannot find 'lost.bin'")]
    [InlineData("'buffers': [{'uri': 'https://example.invalid/a.bin', 'byteLength': 44}]", "network")]
    public void What_cannot_be_read_is_refused_with_its_cause(string members, string cause)
    {
        _file.Shorts("SCALAR", 0, 1, 3);

        Assert.Contains(cause, _file.Refusal(members));
    }

    [Fact]
    public void A_file_cut_short_anywhere_is_called_truncated()
    {
        byte[] whole = _file.Glb(_file.Json());

        for (int end = 4; end < whole.Length; end += end < 24 ? 1 : 7)
            Assert.Contains("truncated", _file.Refusal(whole[..end]));
        Assert.Contains("truncated", _file.Refusal("{\"asset\": {\"ver"u8.ToArray()));
    }

    [Fact]
    public void Bad_json_is_refused_at_its_line() => Assert.Equal(
        2, Assert.Throws<InputException>(() => _file.Read("{\n\"asset\" 1}"u8.ToArray())).Line);

    [Fact]
    public void Instances_past_the_limit_are_refused_before_they_are_made()
    {
        _file.Shorts("SCALAR", new ushort[3000]);
        _file.Accessor("'componentType': 5126, 'type': 'VEC3', 'count': 60000");

        Assert.Contains("limit of 50,000,000 triangles", _file.Refusal("""
            'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'indices': 1}]}],
            'nodes': [{'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 2}}}}]
            """));
    }

    [Fact]
    public void A_small_file_cannot_unpack_without_bound()
    {
        _file.Accessor("'componentType': 5126, 'type': 'VEC3', 'count': 60000");
        string targets = string.Join(',', Enumerable.Repeat("{'POSITION': 1}", 5000));

        Assert.Contains("the limit for its size", _file.Refusal(
            $"'meshes': [{{'primitives': [{{'attributes': {{'POSITION': 1}}, 'targets': [{targets}]}}]}}]"));
    }

    [Fact]
    public void What_is_left_out_is_named_once_for_each_cause()
    {
        _file.Read("""
            'extensionsRequired': ['KHR_materials_sheen'], 'meshes': [{'primitives': [{'attributes': {'POSITION': 0}},
              {'attributes': {'POSITION': 0}, 'mode': 0}, {'attributes': {'POSITION': 0}, 'mode': 3}]}]
            """);

        Assert.Collection(
            _file.Warnings,
            line => Assert.EndsWith("model.gltf: the extension 'KHR_materials_sheen' is ignored", line),
            line => Assert.Contains("meshes[0].primitives[1] and 1 more: points and lines", line));
    }

    [Fact]
    public void A_mutated_file_is_read_whole_or_refused()
    {
        var clean = Everything();
        string[] oddities =
        [
            "null", "-1", "0", "1", "2", "3", "0.5", "5121", "65000", "2147483647", "1e30", "1e999", "[]", "{}", "[{}]",
            "[null]", "true", "''", "'VEC4'", "'MAT4'", "'SCALAR'", "'\\u0000'",
        ];
        var random = new Random(7);
        int read = 0, trials = RandomScenes.Seeds(450);
        for (int trial = 0; trial < trials; trial++)
        {
            var json = clean.DeepClone();
            for (int change = trial % 3; change > 0; change--)
            {
                JsonNode[] values = [.. Descendants(json)];
                values[random.Next(values.Length)].ReplaceWith(Parse(oddities[random.Next(oddities.Length)]));
            }
            byte[] bytes = _file.Glb(json);
            for (int change = trial % 3 == 0 ? 2 : 0; change > 0; change--)
                bytes[^(1 + random.Next(trial % 2 == 0 ? bytes.Length : _file.Data.Length))] = (byte)random.Next(256);

            var error = Record.Exception(() => ReadWhole(bytes));
            Assert.True(error is null or InputException, $"{error}\n{json.ToJsonString()}");
            read += error is null ? 1 : 0;
        }
        Assert.InRange(read, trials / 10, trials * 9 / 10);
    }

    [Fact]
    public void Half_of_a_surrogate_pair_in_a_name_does_no_harm()
    {
        string json = $"{_file.Json("'nodes': [{'mesh': 0, 'name': 'X', 'X': 1}], 'buffers': [{'uri': 'a.bin'}]")}";
        _file.Folder.Write("a.bin", _file.Data);

        var model = _file.Read(Encoding.UTF8.GetBytes(json.Replace("\"X\"", "\"\\uD83D \\uD83D\\uDE00\"")));

        Assert.Equal("\uFFFD \U0001F600", model.Objects[0].Name);
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [])
        .Where(child => child is not null).SelectMany(child => Descendants(child).Prepend(child));

    private void ReadWhole(byte[] bytes)
    {
        var model = _file.Read(bytes);
        foreach (var item in model.Objects.Concat(model.At?.Invoke(0.5).Objects ?? []))
        {
            var (points, triangles) = item.Mesh;
            foreach (var (a, b, c) in triangles)
                Assert.True(item.Transform.Point(points[a] + points[b] + points[c]).IsFinite);
        }
    }

    private JsonNode Everything()
    {
        _file.Shorts("SCALAR", 0, 1, 2);
        _file.Floats("VEC2", 0, 0, 1, 0, 0, 1);
        _file.Shorts("VEC4", new ushort[12]);
        _file.Floats("VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
        _file.Floats("MAT4", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
        _file.Floats("SCALAR", 0, 1, 2);
        _file.Accessor("""
            'componentType': 5126, 'type': 'VEC3', 'count': 3, 'normalized': false, 'sparse': {'count': 2,
              'indices': {'bufferView': 1, 'componentType': 5123}, 'values': {'bufferView': 0, 'byteOffset': 0}}
            """);
        _file.View(Png(1, 0, 0, 1, 0, 0, 0, 0));
        return _file.Json("""
            'scene': 0, 'scenes': [{'nodes': [0, 2]}], 'extensionsUsed': ['KHR_lights_punctual'],
            'nodes': [{'mesh': 0, 'skin': 0, 'children': [1], 'weights': [1]},
              {'camera': 0, 'rotation': [0, 0, 0, 1], 'extensions': {'KHR_lights_punctual': {'light': 0}}},
              {'mesh': 0, 'scale': [1, 2, 3], 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'SCALE': 0}}}}],
            'meshes': [{'weights': [0.5], 'primitives': [{'indices': 1, 'mode': 4, 'material': 0,
              'attributes': {'POSITION': 0, 'NORMAL': 7, 'TEXCOORD_0': 2, 'JOINTS_0': 3, 'WEIGHTS_0': 4, 'COLOR_0': 4},
              'targets': [{'POSITION': 7, 'NORMAL': 0}]}]}],
            'skins': [{'joints': [1], 'inverseBindMatrices': 5}],
            'cameras': [{'type': 'perspective', 'perspective': {'yfov': 1, 'znear': 1}}],
            'extensions': {'KHR_lights_punctual': {'lights': [{'type': 'point', 'color': [1, 1, 1], 'range': 2}]}},
            'materials': [{'alphaMode': 'BLEND', 'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}}],
            'textures': [{'source': 0, 'sampler': 0}], 'samplers': [{'wrapS': 33071}], 'images': [{'bufferView': 7}],
            'animations': [{'samplers': [{'input': 6, 'output': 4}, {'input': 6, 'output': 6, 'interpolation': 'STEP'}],
              'channels': [{'sampler': 0, 'target': {'node': 1, 'path': 'rotation'}},
                {'sampler': 1, 'target': {'node': 0, 'path': 'weights'}}]}]
            """);
    }
}
