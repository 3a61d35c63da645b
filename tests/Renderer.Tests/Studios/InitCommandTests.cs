using Renderer.Tests.Commands;
using Renderer.Tests.Gltf;

namespace Renderer.Tests.Studios;

public sealed class InitCommandTests : IDisposable
{
    private const string Wedge = "v 0 0 0\nv 3.1 0 0\nv 0 1.7 0\nv 0 0 0.9\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

    private readonly GltfFixture _file = new();

    private TemporaryFolder Folder => _file.Folder;

    public void Dispose() => _file.Dispose();

    [Theory]
    [InlineData("wedge.obj", "y", "48x27")]
    [InlineData("wedge.obj", "z", "20x40")]
    [InlineData("- {é}, 'a' #❤ &b.obj", "y", "16x9")]
    public void The_scene_renders_to_the_same_bytes_as_its_model(string name, string up, string size) =>
        AssertSame(Folder.Write($"models/{name}", Wedge), up, "--size", size);

    [UnixFact]
    public void A_name_with_quotes_backslashes_and_line_breaks_stays_text() =>
        AssertSame(Folder.Write("a\"\\b\nambient: 9\u2028\u001b\u00a0.obj", Wedge), "y", "--size", "16x9");

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void An_animation_keeps_its_frames_and_its_camera(int movingNode)
    {
        int times = _file.Floats("SCALAR", 0, 0.25f), slide = _file.Floats("VEC3", 0, 0, 1, 0.5f, 0.5f, 2);
        string model = Folder.Write("a.glb", _file.Glb(_file.Json($$$"""
            'cameras': [{'type': 'perspective', 'perspective': {'yfov': 0.8, 'znear': 0.1}}],
            'nodes': [{'mesh': 0}, {'camera': 0, 'translation': [0, 1, 6]}],
            'animations': [{'samplers': [{'input': {{{times}}}, 'output': {{{slide}}}}],
              'channels': [{'sampler': 0, 'target': {'node': {{{movingNode}}}, 'path': 'translation'}}]}]
            """)));

        AssertSame(model, "y", "--size", "32x18", "--frame", "4");
    }

    [Fact]
    public void The_starter_renders_without_a_word_and_is_replaced_only_by_force()
    {
        string scene = Folder.PathOf("new/scene.yaml");
        Assert.Equal(0, CommandRun.Of("init", "-o", scene).Code);
        string starter = File.ReadAllText(scene);
        var render = CommandRun.Of("render", scene, "-q", "--size", "16x9", "-o", Folder.PathOf("a.png"));
        Assert.Equal(new(0, "", ""), render);
        Assert.True(File.Exists(Folder.PathOf($"new/{starter.Split('\n')[0].Split("$schema=")[1]}")));

        File.WriteAllText(scene, "mine");
        var refused = CommandRun.Of("init", "-o", scene);

        Assert.Equal((2, "mine"), (refused.Code, File.ReadAllText(scene)));
        Assert.Contains("--force", refused.Error);
        Assert.Equal((0, starter), (CommandRun.Of("init", "-o", scene, "--force").Code, File.ReadAllText(scene)));
    }

    [Fact]
    public void Render_says_what_it_added_and_check_counts_none_of_it()
    {
        string model = Folder.Write("wedge.obj", Wedge);

        var render = CommandRun.Of("render", model, "--size", "8x8", "-o", Folder.PathOf("a.png"));
        var check = CommandRun.Of("check", model, "--up", "z");

        Assert.Contains("added a camera, studio lights and a floor", render.Error);
        Assert.Contains("lights     0\n  triangles  4\n", check.Output);
        Assert.Contains("[0, 0, -1.7] to [3.1, 0.9, 0]", check.Output);
    }

    [Fact]
    public void Every_command_that_takes_a_scene_takes_the_up_axis()
    {
        string examples = CommandRun.Of("--help").Output.Split("Examples:\n")[1];
        var pages = examples.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Trim().Split(' ').Skip(1).TakeWhile(word => word.All(char.IsAsciiLetterLower)))
            .Select(command => CommandRun.Of([.. command, "--help"]).Output)
            .Where(page => page.Contains("<SCENE>")).ToList();

        Assert.NotEmpty(pages);
        Assert.All(pages, page => Assert.Contains("--up", page));
    }

    [Fact]
    public void A_scene_file_has_no_up_axis()
    {
        var run = CommandRun.Of("check", Folder.Write("a.yaml", "version: 1\nobjects: []"), "--up", "z");

        Assert.Equal(2, run.Code);
        Assert.Contains("rotate: [-90, 0, 0]", run.Error);
    }

    private void AssertSame(string model, string up, params string[] options)
    {
        string scene = Folder.PathOf("scenes/a.yaml");
        Assert.Equal(0, CommandRun.Of("init", model, "--up", up, "-o", scene).Code);
        foreach (string image in (string[])[Folder.PathOf("a.pfm"), Folder.PathOf("a.png")])
        {
            Assert.Equal(0, CommandRun.Of(["render", model, "--up", up, "-o", image, .. options]).Code);
            byte[] bare = File.ReadAllBytes(image);
            Assert.Equal(new(0, "", ""), CommandRun.Of(["render", scene, "-q", "-o", image, .. options]));
            Assert.Equal(bare, File.ReadAllBytes(image));
        }
    }
}
