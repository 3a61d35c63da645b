using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Tests.Commands;
using Renderer.Tests.Gltf;

namespace Renderer.Tests.Studios;

public sealed class MessyModelTests : IDisposable
{
    private const string Face = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

    private readonly GltfFixture _file = new();

    public void Dispose() => _file.Dispose();

    [Theory]
    [InlineData("v 1e5 0 0\nf 4 4 4")]
    [InlineData("v -1e5 0 0\nf 1 2 4")]
    [InlineData("o other\nv 0 -1e5 0\nf 4 4 1")]
    public void Faces_without_area_are_not_framed(string stray) => AssertSameSetUp(Obj(Face), Obj(Face + stray));

    [Fact]
    public void A_part_that_is_scaled_to_zero_is_not_framed() => AssertSameSetUp(
        Gltf(""), Gltf("'nodes': [{'mesh': 0}, {'mesh': 0, 'scale': [0, 0, 0], 'translation': [0, -900, 0]}]"));

    [Fact]
    public void A_part_is_not_framed_where_it_waits_at_a_scale_of_zero()
    {
        int times = _file.Floats("SCALAR", 0, 1), scales = _file.Floats("VEC3", 0, 0, 0, 1, 1, 1);
        int places = _file.Floats("VEC3", 0, -900, 0, 0, 0, 0);

        var scene = Gltf($$$"""
            'animations': [{
              'samplers': [{'input': {{{times}}}, 'output': {{{scales}}}, 'interpolation': 'STEP'},
                {'input': {{{times}}}, 'output': {{{places}}}, 'interpolation': 'STEP'}],
              'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'scale'}},
                {'sampler': 1, 'target': {'node': 0, 'path': 'translation'}}]}]
            """);

        Assert.Equal(new(default, new(1, 1, 0)), scene.Animation.Sweep);
    }

    [Theory]
    [InlineData("v 1 1 1\nf 1 1 1")]
    [InlineData("v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3")]
    public void A_model_without_area_gets_a_warning_alone_and_in_a_scene(string text)
    {
        string scene = _file.Folder.Write("a.yaml", "version: 1\nobjects: [{type: mesh, file: a.obj}]");

        Assert.Contains("no face has an area", Assert.Single(Obj(text).Warnings));
        Assert.Contains("no face has an area", Assert.Single(SceneFile.Load(scene).Warnings));
    }

    [Theory]
    [InlineData(0.4f, 1)]
    [InlineData(0.6f, 0)]
    public void A_mask_that_is_solid_nowhere_gets_a_warning(float mostAlpha, int warnings)
    {
        _file.Folder.Write("a.png", GltfFixture.Png(1, 1, 1, 0, 1, 1, 1, mostAlpha));
        _file.Folder.Write("a.mtl", "newmtl leaf\nmap_d a.png");

        var scene = Obj("v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl leaf\nf 1/1 2/1 3/1");

        Assert.Equal(warnings, scene.Warnings.Count(warning => warning.Contains("is cut away")));
    }

    [Fact]
    public void A_glowing_face_that_grows_from_nothing_gives_light()
    {
        int point = _file.Floats("VEC3", new float[9]), times = _file.Floats("SCALAR", 0, 1);

        var scene = Gltf($$$"""
            'materials': [{'emissiveFactor': [1, 1, 1]}],
            'meshes': [{'primitives': [
              {'attributes': {'POSITION': {{{point}}} }, 'targets': [{'POSITION': 0}], 'material': 0}]}],
            'animations': [{'samplers': [{'input': {{{times}}}, 'output': {{{times}}} }],
              'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'weights'}}]}]
            """);

        var at = Assert.Single(scene.Animation.Lights).At;
        Assert.Equal((default, Rgb.Grey(1)), (((AreaLight)at(1)).Radiance, ((AreaLight)at(25)).Radiance));
        Assert.Equal(0.5, Polygon.VectorArea(at(25).Vertices).Z, 1e-9);
    }

    [Fact]
    public void A_glowing_hair_is_not_taken_for_too_many_lights()
    {
        _file.Folder.Write("a.mtl", "newmtl glow\nKe 1");

        var scene = Obj("v 0 0 0\nv 2 0 0\nv 1 1e-12 0\nusemtl glow\nf 1 2 3");

        Assert.Empty(scene.Warnings);
        Assert.Equal(1e-12, Polygon.VectorArea(scene.Lights[^1].Vertices).Z, 1e-18);
    }

    [Fact]
    public void A_glowing_outline_with_too_many_corners_gets_stand_ins_of_its_power()
    {
        const int Corners = 4200;
        var outline = Enumerable.Range(0, Corners).Select(i => Shapes.OnCircle(i, Corners) * (1 + i % 2 * 0.1));
        _file.Folder.Write("a.mtl", "newmtl glow\nKe 1");

        var scene = Obj(string.Concat(outline.Select(p => FormattableString.Invariant($"v {p.X} {p.Y} 0\n")))
            + $"usemtl glow\nf {string.Join(' ', Enumerable.Range(1, Corners))}");

        Assert.Contains("stand in", Assert.Single(scene.Warnings));
        Assert.Equal(1.1 * Math.PI, scene.Lights.OfType<AreaLight>().Where(light => light.Name.StartsWith('a'))
            .Sum(light => Polygon.VectorArea(light.Vertices).Z * light.Radiance.R), 1e-4);
    }

    [Theory]
    [InlineData("directional", 3, 0)]
    [InlineData("directional", 2048, -10)]
    [InlineData("point", 300, 0)]
    [InlineData("point", 51200, -8)]
    public void A_bare_model_in_blinding_light_gets_a_lower_exposure(string type, double intensity, int stops)
    {
        string model = Lamp(type, intensity), setUp = _file.Folder.PathOf("set-up.yaml");
        string scene = _file.Folder.Write("a.yaml", "version: 1\nobjects: [{type: mesh, file: a.glb}]");
        Assert.Equal(0, CommandRun.Of("init", model, "-o", setUp).Code);

        Assert.Equal(
            [stops, stops, 0], new[] { model, setUp, scene }.Select(f => SceneFile.Load(f).Options.Encoding.Exposure));
    }

    [Fact]
    public void A_sun_that_is_switched_off_is_no_lighting() =>
        Assert.Contains(SceneFile.Load(Lamp("directional", 0)).Lights, light => light.Name == "key");

    private static void AssertSameSetUp(Scene clean, Scene messy)
    {
        Assert.Equal(clean.Camera, messy.Camera);
        Assert.Equal(clean.Objects[^1].Mesh.Positions, messy.Objects[^1].Mesh.Positions);
    }

    private string Lamp(string type, double intensity) => _file.Folder.Write("a.glb", _file.Glb(_file.Json($$$"""
        'extensionsUsed': ['KHR_lights_punctual'],
        'extensions': {'KHR_lights_punctual': {'lights': [{'type': '{{{type}}}', 'intensity': {{{intensity}}} }]}},
        'nodes': [{'mesh': 0}, {'translation': [0, 0, 10], 'extensions': {'KHR_lights_punctual': {'light': 0}} }]
        """)));

    private Scene Obj(string text) => SceneFile.Load(_file.Folder.Write("a.obj", text));

    private Scene Gltf(string members) => SceneFile.Load(_file.Folder.Write("a.glb", _file.Glb(_file.Json(members))));
}
