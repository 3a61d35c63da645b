using System.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using static Renderer.Tests.Gltf.GltfFixture;

namespace Renderer.Tests.Gltf;

public sealed class GltfGeometryTests : IDisposable
{
    private static readonly Vec3[] Corners = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)];

    private readonly GltfFixture _file = new();

    public void Dispose() => _file.Dispose();

    [Theory]
    [InlineData("Data%20File.bin", "utf-8")]
    [InlineData("data file.bin", "utf-16")]
    [InlineData(@"C:\\models\\Data File.bin", "utf-32")]
    [InlineData("data:application/octet-stream;base64,", "utf-8")]
    [InlineData("data:;base64,", "utf-16BE")]
    public void A_text_file_finds_its_buffer_however_that_is_spelled(string uri, string encoding)
    {
        string buffer = _file.Folder.Write("Data File.bin", _file.Data);
        bool isEmbedded = uri.EndsWith(',');
        uri += isEmbedded ? Convert.ToBase64String(_file.Data) : "";
        string json = _file.Json($"'buffers': [{{'uri': '{uri}', 'byteLength': 36}}]").ToString();

        var model = _file.Read(Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + json));

        Assert.Equal(Corners, Assert.Single(model.Objects).Mesh.Positions);
        Assert.Equal(isEmbedded ? [] : [buffer], _file.Sources[1..]);
        Assert.Empty(_file.Warnings);
    }

    [Theory]
    [InlineData("'nodes': [{'mesh': 0.0, 'children': [], 'name': 7, 'skin': null, 'extras': 1, 'new': {}}]")]
    [InlineData("'nodes': [{'mesh': 0, 'rotation': [0, 0, 0, 3]}], 'skins': [], 'materials': [], 'animations': []")]
    [InlineData("'bufferViews': [{'buffer': 0, 'byteLength': 36, 'byteStride': 0, 'target': 34963}]")]
    [InlineData("'buffers': [{'byteLength': 38}, {'uri': 'unused.bin', 'byteLength': 8}]")]
    [InlineData("'scenes': [{'nodes': [0, 1, 1]}], 'nodes': [{'children': [1]}, {'mesh': 0}]")]
    [InlineData("'extensionsUsed': ['KHR_draco_mesh_compression'], 'images': [{'uri': 'unused.png'}]")]
    [InlineData("'asset': {'version': 2, 'minVersion': 'x'}, 'meshes': [{'primitives': [{'attributes': " +
        "{'POSITION': 0, '_ODD': 0, 'TANGENT': 0}}]}, {'primitives': []}]")]
    public void Faults_that_do_no_harm_are_passed_over(string members)
    {
        var item = Assert.Single(_file.Read(members).Objects);

        Assert.Equal(Corners, item.Mesh.Positions.Select(item.Transform.Point));
        Assert.Empty(_file.Warnings);
    }

    [Fact]
    public void Nodes_compose_in_double_precision_and_share_their_mesh()
    {
        var objects = _file.Read("""
            'nodes': [
              {'children': [1, 2], 'translation': [6378137.01, 0, 0], 'rotation': [0, 0, 0.70710678, 0.70710678]},
              {'mesh': 0, 'name': 'mirrored', 'scale': [-2, 1, 1]},
              {'mesh': 0, 'matrix': [1,0,0,0, 0,1,0,0, 0,0,1,0, 0,3,5,1]}]
            """).Objects;

        Assert.Equal(["mirrored", "node2"], objects.Select(item => item.Name));
        Assert.Equal(new(6378137.01, -2, 0), objects[0].Transform.Point(new(1, 0, 0)));
        Assert.Equal(new(6378134.01, 1, 5), objects[1].Transform.Point(new(1, 0, 0)));
        Assert.Same(objects[0].Mesh, objects[1].Mesh);
    }

    [Fact]
    public void Only_the_visible_nodes_of_the_default_scene_are_shown()
    {
        var model = _file.Read("""
            'scene': 1, 'scenes': [{'nodes': [0]}, {'nodes': [1, 2]}],
            'nodes': [{'mesh': 0}, {'mesh': 0}, {'children': [3], 'extensions': {'KHR_node_visibility':
              {'visible': false}}}, {'mesh': 0}]
            """);

        Assert.Equal("node1", Assert.Single(model.Objects).Name);
        Assert.Contains("2 scenes", Assert.Single(_file.Warnings));
    }

    [Fact]
    public void A_chain_of_many_nodes_needs_no_stack()
    {
        var links = Enumerable.Range(1, 30_000).Select(i => $"{{'children': [{i}], 'translation': [1, 0, 0]}},");

        var model = _file.Read($"'nodes': [{string.Concat(links)} {{'mesh': 0}}]");

        Assert.Equal(30_000, model.Objects[0].Transform.Origin.X);
    }

    [Fact]
    public void Instances_lie_within_their_node()
    {
        _file.Floats("VEC3", 1, 0, 0, 0, 0, 4);
        _file.Floats("VEC4", 0, 0, 0, 1, 0, 0, 1, 0);

        var objects = _file.Read("""
            'nodes': [{'mesh': 0, 'scale': [2, 2, 2],
              'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': 1, 'ROTATION': 2}}}}]
            """).Objects;

        Assert.Equal([new(4, 0, 0), new(-2, 0, 8)], objects.Select(item => item.Transform.Point(new(1, 0, 0))));
        Assert.Same(objects[0].Mesh, objects[1].Mesh);
    }

    [Theory]
    [InlineData(5, new ushort[] { 0, 1, 2, 3 })]
    [InlineData(5, new ushort[] { 0, 1, 2, 2, 2, 2, 1, 3 }, false)]
    [InlineData(6, new ushort[] { 0, 1, 3, 2 })]
    public void Strips_and_fans_keep_their_fronts(int mode, ushort[] indices, bool facesForward = true)
    {
        _file.Floats("VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0);
        _file.Shorts("SCALAR", indices);

        var (p, triangles) = Mesh($"'attributes': {{'POSITION': 1}}, 'indices': 2, 'mode': {mode}");

        Assert.Equal([1, facesForward ? 1 : -1], triangles.Select(t => (p[t.B] - p[t.A]).Cross(p[t.C] - p[t.A]).Z));
    }

    [Fact]
    public void A_primitive_keeps_only_the_vertices_that_it_uses()
    {
        _file.Floats("VEC3", 0, 0, 0, float.NaN, 0, 0, 1, 0, 0, 0, 1, 0);
        _file.Shorts("SCALAR", 3, 0, 2);

        var mesh = Mesh("'attributes': {'POSITION': 1}, 'indices': 2");

        Assert.Equal(Corners, mesh.Positions);
        Assert.Equal([new(2, 0, 1)], mesh.Triangles);
    }

    [Theory]
    [InlineData("'bufferView': 0,", 1)]
    [InlineData("", 0)]
    public void Sparse_values_replace_those_of_the_view_or_zeros(string view, double x)
    {
        _file.Accessor($$$"""
            {{{view}}} 'componentType': 5126, 'type': 'VEC3', 'count': 3, 'sparse': {'count': 1,
              'indices': {'bufferView': {{{_file.View<byte>(2)}}}, 'componentType': 5121},
              'values': {'bufferView': {{{_file.View<float>(7, 8, 9)}}} }}
            """);

        Assert.Equal([default, new(x, 0, 0), new(7, 8, 9)], Mesh("'attributes': {'POSITION': 1}").Positions);
    }

    [Fact]
    public void Quantised_and_interleaved_values_are_unpacked()
    {
        _file.View<short>(0, 0, -5, 0, 0, 0, 9, 0, 0, 0, 32767, -32768, 0, 9, 0, 0, 0, 0);
        _file.Accessor("'bufferView': 1, 'componentType': 5122, 'type': 'VEC3', 'count': 3");
        _file.Accessor(
            "'bufferView': 1, 'byteOffset': 8, 'componentType': 5122, 'normalized': true, 'type': 'VEC2', 'count': 3");
        _file.Shorts("VEC4", 65535, 0, 0, 65535, 0, 65535, 0, 65535, 0, 0, 65535, 65535);
        var json = _file.Json("""
            'extensionsRequired': ['KHR_mesh_quantization'],
            'meshes': [{'primitives': [{'attributes': {'POSITION': 1, 'TEXCOORD_0': 2, 'COLOR_0': 3}}]}]
            """);
        json["bufferViews"][1]["byteStride"] = 12;

        var item = _file.Read(_file.Glb(json)).Objects[0];

        Assert.Equal([new(0, 0, -5), new(9, 0, 0), new(0, 9, 0)], item.Mesh.Positions);
        Assert.Equal([new(0, 1), new(1, 2), new(0, 1)], item.Mesh.TexCoords);
        Assert.Equal([new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)], item.Mesh.Colors);
        Assert.Equal(Rgb.Grey(1), item.Material.Color);
    }

    [Fact]
    public void Cameras_and_lights_face_down_their_nodes_without_scale()
    {
        var model = _file.Read("""
            'cameras': [{'type': 'perspective', 'perspective': {'yfov': 0.5}}],
            'extensions': {'KHR_lights_punctual': {'lights': [{'type': 'directional', 'intensity': 3},
              {'type': 'spot', 'color': [1, 0.5, 0], 'intensity': 8, 'spot': {}}]}},
            'nodes': [{'mesh': 0}, {'children': [2, 3], 'camera': 0,
                'translation': [0, 5, 0], 'rotation': [-1, 0, 0, 1], 'scale': [3, 3, 3]},
              {'name': 'sun', 'extensions': {'KHR_lights_punctual': {'light': 0}}},
              {'name': 'lamp', 'extensions': {'KHR_lights_punctual': {'light': 1}}}]
            """);

        AssertNear(new(0, -1, 0), (model.Camera.LookAt - model.Camera.Position).Normalized());
        AssertNear(new(0, 0, -1), model.Camera.Up);
        Assert.Equal(28.648, model.Camera.FieldOfView, 3);
        var (sun, lamp) = (Assert.IsType<SunLight>(model.Lights[0]), Assert.IsType<PointLight>(model.Lights[1]));
        Assert.Equal((new(0, -1, 0), Rgb.Grey(3)), (sun.Direction, sun.Irradiance));
        Assert.Equal((new(0, 5, 0), new(8, 4, 0)), (lamp.Position, lamp.Intensity));
        Assert.Contains("nodes[3] 'lamp': a spot light", Assert.Single(_file.Warnings));
    }

    [Fact]
    public void An_orthographic_camera_is_twice_its_magnification_high() => Assert.Equal(3, _file.Read("""
        'cameras': [{'type': 'orthographic', 'orthographic': {'xmag': 1, 'ymag': 1.5, 'znear': 0, 'zfar': 9}}],
        'nodes': [{'mesh': 0, 'camera': 0}]
        """).Camera.OrthographicHeight);

    private Mesh Mesh(string primitive) =>
        _file.Read($"'meshes': [{{'primitives': [{{{primitive}}}]}}]").Objects[0].Mesh;
}
