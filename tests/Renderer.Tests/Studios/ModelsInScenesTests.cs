using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Tests.Gltf;

namespace Renderer.Tests.Studios;

public sealed class ModelsInScenesTests : IDisposable
{
    private readonly GltfFixture _file = new();

    /// <summary>
    /// Over half a second a triangle slides, one that glows bends, and a third stands still, under a bulb and a camera.
    /// </summary>
    public ModelsInScenesTests()
    {
        int times = _file.Floats("SCALAR", 0, 0.5f), slide = _file.Floats("VEC3", -1, 0, 1, 1, 0, 1);
        int bend = _file.Floats("VEC3", 0, 0, 0, 0, 0, 0, 0, 0, 1), weights = _file.Floats("SCALAR", 0, 1);
        _file.Folder.Write("model.glb", _file.Glb(_file.Json($$$"""
            'materials': [{'emissiveFactor': [1, 1, 1]}],
            'meshes': [{'primitives': [{'attributes': {'POSITION': 0}}]},
              {'primitives': [{'attributes': {'POSITION': 0}, 'material': 0, 'targets': [{'POSITION': {{{bend}}}}]}]}],
            'cameras': [{'type': 'perspective', 'perspective': {'yfov': 0.8, 'znear': 0.1}}],
            'extensions': {'KHR_lights_punctual': {'lights': [{'type': 'point', 'intensity': 900}]}},
            'nodes': [{'name': 'slider', 'mesh': 0}, {'name': 'glow', 'mesh': 1}, {'name': 'post', 'mesh': 0,
              'translation': [2, 0, 0]}, {'camera': 0, 'translation': [0, 1, 6]},
              {'name': 'bulb', 'translation': [0, 3, 2], 'extensions': {'KHR_lights_punctual': {'light': 0} } }],
            'animations': [{'samplers': [{'input': {{{times}}}, 'output': {{{slide}}}},
              {'input': {{{times}}}, 'output': {{{weights}}}}], 'channels': [
              {'sampler': 0, 'target': {'node': 0, 'path': 'translation'}},
              {'sampler': 1, 'target': {'node': 1, 'path': 'weights'}}]}]
            """)));
    }

    public void Dispose() => _file.Dispose();

    [Fact]
    public void A_bare_model_keeps_its_names_camera_lights_and_animation()
    {
        var scene = SceneFile.Load(_file.Folder.PathOf("model.glb"));

        Assert.Equal(["slider", "glow", "post"], scene.Objects.Select(item => item.Name));
        Assert.Equal(["bulb", "glow-light"], scene.Lights.Select(light => light.Name));
        Assert.Equal((13, new(0, 1, 6)), (scene.FrameCount, scene.Camera.Position));
        Assert.Equal(new(0, 0, 1), scene.AtFrame(7).Objects[0].Transform.Origin);
        Assert.Equal(new(new(0, 0, 0), new(3, 1, 0)), SceneSummary.Of(scene).Bounds);
    }

    [Fact]
    public void Parts_and_lights_take_the_name_and_the_motion_of_their_item()
    {
        var scene = Load("name: toy, scale: 2, keyframes: [{frame: 1, translate: [0, 0, 0]}, "
            + "{frame: 3, translate: [0, 10, 0]}]", fps: 4);
        var last = scene.AtFrame(3);

        Assert.Equal(3, scene.FrameCount);
        Assert.Equal(["toy", "toy", "toy", "floor"], last.Objects.Select(item => item.Name));
        Assert.Equal(new(2, 10, 2), last.Objects[0].Transform.Origin);
        Assert.Equal(new(0, 16, 4), last.Lights[0].Vertices[0]);
        GltfFixture.AssertNear(new(0, 12, 2), last.Lights[1].Vertices[2]);
        Assert.True(scene.Extent.Value.Contains(new(0, 12, 2)) && scene.LightExtent.Value.Contains(new(0, 16, 4)));
    }

    [Fact]
    public void A_material_replaces_emission_and_vertex_colours()
    {
        _file.Folder.Write("red.obj", "v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nf 1 2 3\n");

        var scene = Load("material: {color: 0.25}", more: "{type: mesh, file: red.obj, material: {color: 0.25}}");

        Assert.IsType<PointLight>(Assert.Single(scene.Lights));
        Assert.All(scene.Objects, item => Assert.Equal((0.25, 0), (item.Material.Color.R, item.Mesh.Colors.Length)));
    }

    [Fact]
    public void An_emitter_follows_its_keyframes_through_a_mirror()
    {
        var scene = Load("material: {}", more: """
            {type: polygon, vertices: [[0, 1, 0], [1, 1, 0], [1, 1, 1]], material: {emission: 3}, interpolation: step,
              keyframes: [{frame: 1, scale: 1}, {frame: 2, scale: [2, -1, 2]}]}
            """);

        GltfFixture.AssertNear(new(0, -0.5, 0), Polygon.VectorArea(scene.Lights[1].Vertices));
        GltfFixture.AssertNear(new(0, 2, 0), Polygon.VectorArea(scene.AtFrame(2).Lights[1].Vertices));
    }

    [Theory]
    [InlineData("", ShadowMethod.Exact)]
    [InlineData("material: {}", ShadowMethod.Exact)]
    [InlineData("material: {}", ShadowMethod.Mesh)]
    public void Frames_in_a_row_are_the_frames_rendered_alone(string keys, ShadowMethod method)
    {
        var scene = Load(keys, fps: 6);
        var options = new RenderOptions { Width = 96, Height = 64, Antialias = 4, Method = method };
        var (renderer, before) = (new AnimationRenderer(), Array.Empty<float>());

        foreach (int frame in (int[])[1, 2, 4, 3])
        {
            float[] values = [.. renderer.Render(scene.AtFrame(frame), options).Image.Values];

            Assert.Equal(Load(keys, fps: 6).AtFrame(frame).Render(options).Values.ToArray(), values);
            Assert.NotEqual(before, values);
            before = values;
        }
        Assert.Equal(4, SceneChange.Between(scene, scene.AtFrame(2)).Moved.Count);
    }

    private Scene Load(string keys, int fps = 24, string more = null) => LoadText($$"""
        version: 1
        animation: {fps: {{fps}}}
        objects:
        - {type: mesh, file: model.glb, {{keys}}}
        - {{more ?? "{type: polygon, name: floor, vertices: [[-3, 0, -3], [-3, 0, 3], [3, 0, 3], [3, 0, -3]]}"}}
        """);

    private Scene LoadText(string text) => SceneFile.Load(_file.Folder.Write("a.yaml", text));
}
