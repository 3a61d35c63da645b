using Renderer.Core.Files;
using Renderer.Core.Geometry;

namespace Renderer.Tests.Formats;

public sealed class SceneFileErrorTests : IDisposable
{
    private readonly SceneText _scenes = new();

    public void Dispose() => _scenes.Dispose();

    [Theory]
    [InlineData("# nothing", "0:0: the file is empty")]
    [InlineData("- 1", "1:1: the scene must be a mapping")]
    [InlineData("objects: []", "1:1: the scene needs 'version: 1'")]
    [InlineData("version: 1", "1:1: the scene needs 'objects'")]
    [InlineData("fog: 1\nversion: 2", "2:10: 'version' must be 1, but is '2'")]
    [InlineData("verison: 1", "1:1: unknown key 'verison'; did you mean 'version'?")]
    public void A_file_that_is_no_scene_is_refused(string text, string error) =>
        Assert.StartsWith(error, _scenes.Refusal(text));

    [Theory]
    [InlineData("camera: {look_att: 1}", "1:10: unknown key 'look_att'; did you mean 'look_at'?")]
    [InlineData("camera: {position: [0, 0, 1]}", "1:9: 'camera' needs 'look_at'")]
    [InlineData("camera: {position: [1, 1, 1], look_at: [1, 1, 1]}", "1:40: 'look_at' must differ from 'position'")]
    [InlineData("camera: {up: [0, 0, 2], position: [0, 0, 1], look_at: [0, 0, 0]}", "1:14: 'up' must not be zero or")]
    [InlineData("camera: {fov: .nan, position: [0, 0, 1], look_at: [0, 0, 0]}", "1:15: 'fov' must be a number")]
    [InlineData("camera: {fov: 180, position: [0, 0, 1], look_at: [0, 0, 0]}", "1:15: 'fov' must be from 0.001 to 179")]
    [InlineData("camera: {fov: 9, orthographic: 1, position: [0, 0, 1], look_at: [0, 0, 0]}", "1:15: 'fov' and 'ortho")]
    [InlineData("image: {width: 2000000000}", "1:16: 'width' must be from 1 to 32768, but is '2000000000'")]
    [InlineData("image: {width: 1.5}", "1:16: 'width' must be a whole number")]
    [InlineData("image: {width: 32768, height: 32768}", "1:8: 'image' has 1073741824 pixels, over the limit")]
    [InlineData("image: {tonemap: linear}", "1:18: 'tonemap' cannot be 'linear'; expected 'srgb', 'filmic'")]
    [InlineData("image: {background: black}", "1:21: 'background' must be a number, three numbers or \"#rrggbb\"")]
    [InlineData("render: {method: exakt}", "1:18: 'method' cannot be 'exakt'; did you mean 'exact'?")]
    [InlineData("ambient: [0, -1, 0]", "1:14: 'ambient' must be from 0 to 1e12, but is '-1'")]
    [InlineData("ambient: 1e999", "1:10: 'ambient' must be a number")]
    [InlineData("materials: {red: {color: [255, 0, 0]}}", "1:27: 'color' must be from 0 to 1")]
    [InlineData("lights: {type: rect}", "1:9: 'lights' must be a list, but is a mapping; start each item with '- '")]
    [InlineData(
        "lights: [{type: rect, size: 1, center: [0, 1, 0], look_at: [0, 0, 0]}]",
        "1:10: the light needs 'radiance'")]
    [InlineData("lights: [{type: rect, size: [1, 0]}]", "1:33: 'size' must be from 1e-12 to 1e12")]
    [InlineData(
        "lights: [{type: rect, size: [1, 1e-9], center: [0, 1e9, 0], look_at: [0, 0, 0], radiance: 1}]",
        "1:10: the light is too thin")]
    [InlineData("lights: [{type: disk, segments: 5000}]", "1:33: 'segments' must be from 3 to 4096")]
    public void A_bad_setting_is_refused_at_its_place(string section, string error) =>
        Assert.StartsWith(error, _scenes.Refusal($"{section}\nversion: 1\nobjects: []"));

    [Theory]
    [InlineData("typ: box", "2:4: unknown key 'typ'; did you mean 'type'?")]
    [InlineData("radius: 1", "2:3: the object needs 'type'")]
    [InlineData("type: spere", "2:10: 'type' cannot be 'spere'; did you mean 'sphere'?")]
    [InlineData("type: box, radius: 1", "2:15: unknown key 'radius'; expected 'type', 'min', 'max'")]
    [InlineData(
        "type: box, min: [0, 0, 0], max: [1, 0, 1]",
        "2:36: 'max' must be above 'min' on every axis, but is not on Y")]
    [InlineData("type: box, scale: [1, 0, 1]", "2:22: 'scale' must not be zero")]
    [InlineData("type: box, smooth: maybe", "2:23: 'smooth' must be true or false")]
    [InlineData("type: box, material: clay", "2:25: unknown material 'clay'; define it under 'materials'")]
    [InlineData("type: sphere, radius: 1e7, scale: 1e7", "2:3: the object reaches 1e14 from the origin")]
    [InlineData("type: sphere, radius: 1e-9, translate: [1e9, 0, 0]", "2:3: the object is so small")]
    [InlineData("type: torus, major_radius: 1, minor_radius: 1", "2:48: 'minor_radius' must be less than")]
    [InlineData("type: mesh, file: absent.obj", "2:22: cannot find '")]
    [InlineData("type: mesh, file: \"a\\0.obj\"", "2:22: cannot find '")]
    [InlineData("type: mesh, file: scene.yaml", "2:22: 'file' must be a glTF, OBJ, PLY or STL model")]
    [InlineData(
        "type: polygon, vertices: [[0, 0, 0], [1, 0, 0]]",
        "2:29: 'vertices' must be a list of 3 to 4096 points")]
    [InlineData(
        "type: polygon, vertices: [[0, 0, 0], [1, 0], [0, 1, 0]]",
        "2:41: a vertex must be a list of 3 numbers")]
    [InlineData("type: polygon, vertices: [[0, 0, 0], [1, 1, 1], [3, 3, 3]]", "2:29: 'vertices' lie on one line")]
    [InlineData("type: polygon, vertices: [[0, 0, 0], [0, 0, 0], [0, 0, 0]]", "2:29: 'vertices' lie on one line")]
    [InlineData(
        "type: polygon, vertices: [[0, 0, 0], [1, 1, 0], [1, 0, 0], [0, 1, 0]]",
        "2:52: the edges that start at vertices 1 and 3 cross")]
    [InlineData(
        "type: polygon, vertices: [[0, 0, 0], [1, 0, 0], [1, 1, 0.1], [0, 1, 0]]",
        "2:29: 'vertices' lie up to 0.0249")]
    public void A_bad_object_is_refused_at_its_place(string keys, string error) =>
        Assert.StartsWith(error, _scenes.Refusal($"objects:\n- {{{keys}}}\nversion: 1"));

    [Theory]
    [InlineData("image: {width: 1, Width: 2}", "1:19: duplicate key 'Width'; it is already on line 1")]
    [InlineData("image: {width:1}", "1:9: unknown key 'width:1'; put a space after the colon")]
    [InlineData("image:\n\u00a0width: 1", "2:1: unknown key '\\u00A0width'")]
    [InlineData("ambient:\u00a01", "1:9: U+00A0 only looks like a space")]
    [InlineData("ambient: 0,5", "1:10: 'ambient' must be a number, but is '0,5'; write numbers with a decimal point")]
    [InlineData(
        "ambient: [0,5, 1, 1]",
        "1:10: 'ambient' must be a list of 3 numbers, but is a list of 4; write numbers")]
    [InlineData("image: {exposure: 0,5}", "1:21: stray '5' after 'exposure'; write numbers with a decimal point")]
    [InlineData("ambient: [1 1 1]", "1:10: 'ambient' must be a list of 3 numbers, but is a list of 1; put commas")]
    [InlineData("ambient: #b38066", "1:9: 'ambient' must be a colour, but is empty; '#' starts a comment")]
    [InlineData("materials:\n  a: {color: #b38066}\n  b: {color: 1}", "2:14: '#' starts a comment")]
    [InlineData("image:\n\twidth: 1", "2:1: a tab indents this line")]
    [InlineData("image:\n  width: 1\n height: 1", "3:2: this does not fit")]
    [InlineData("image:\n  width: 1\n    height: 1", "3:11: unexpected ':'")]
    [InlineData("ambient: [1, 1, 1", "1:10: this '[' is not closed")]
    [InlineData("lights:\n- {type: rect\n- {type: disk}", "2:3: this '{' is not closed")]
    [InlineData("ambient: \"#b38066", "1:10: a quote is not closed")]
    [InlineData("ambient: \"C:\\models\"", "1:10: in double quotes '\\' starts an escape")]
    [InlineData("ambient: [1, 1, 1]]", "1:19: this ']' closes nothing")]
    [InlineData("image: {width: 1 height: 1}", "1:24: a ',' is missing")]
    [InlineData("ambient: [[1, 1] [1, 1]]", "1:18: a ',' is missing")]
    [InlineData("image:\n  width: 1\n  height 1", "3:3: this does not fit the lines above")]
    [InlineData("ambient: &a [*a]", "1:14: no anchor '&a' is complete before this alias")]
    [InlineData("ambient: !include a.yaml", "1:10: YAML tags are not supported")]
    [InlineData("image: {<<: 1}", "1:13: '<<' merges mappings only")]
    [InlineData("[a]: 1", "1:1: a key must be a word")]
    [InlineData("ambient: 1\n---", "3:1: a second document starts here")]
    public void A_slip_in_the_yaml_is_explained_at_its_place(string start, string error) =>
        Assert.StartsWith(error, _scenes.Refusal($"{start}\nversion: 1\nobjects: []"));

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("nest more than 32 deep", _scenes.Refusal("objects: " + new string('[', 100_000)));

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var levels = Enumerable.Range(1, 30).Select(i => $"k{i}: &k{i} [*k{i - 1}, *k{i - 1}, *k{i - 1}]\n");

        Assert.StartsWith("15:24: aliases expand the file", _scenes.Refusal("k0: &k0 0\n" + string.Concat(levels)));
    }

    [Fact]
    public void A_file_over_the_limit_is_refused() =>
        Assert.Contains("larger than the limit", _scenes.Refusal(new string('#', Limits.YamlBytes + 1)));

    [Fact]
    public void Too_many_triangles_are_refused_before_any_is_made()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();

        const string Sphere = "- {type: sphere, radius: 1, segments: 4096}\n";
        string error = _scenes.Refusal("version: 1\nobjects:\n" + Sphere + Sphere + Sphere);

        Assert.StartsWith("5:3: the object takes the scene to 50307072 triangles", error);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void A_damaged_file_gives_an_input_error_or_a_finite_scene()
    {
        string[] pieces =
        [
            .. "[]{}:,-#&*!|>'\"%@?\\\t\n 0.e\u0085\u2028\ufeff\u0001".Select(c => c.ToString()),
            "", "", "1e308", "1e-320", "e11", "e-11", "NaN", "~", "*box", "<<: ",
            "\n---\n", "\n...\n", "\"\\U", "!!", "😀",
        ];
        var random = new Random(1);
        int loaded = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            string text = SceneText.Everything;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length - 2);
                text = text[..at] + pieces[random.Next(pieces.Length)] + text[(at + random.Next(3))..];
            }

            try
            {
                var scene = _scenes.Load(trial % 5 == 0 ? text[..random.Next(text.Length)] : text);
                Assert.All(scene.Objects.SelectMany(SceneText.WorldPositions), point => Assert.True(point.IsFinite));
                Assert.All(scene.Lights, light => Assert.True(Polygon.VectorArea(light.Vertices).Length > 0));
                loaded++;
            }
            catch (InputException error)
            {
                Assert.DoesNotContain('\n', error.Message);
            }
        }

        Assert.InRange(loaded, 10, 1000);
    }
}
