using System.Globalization;
using System.Text.Json;
using Renderer.Core.Formats;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;

namespace Renderer.Tests.Commands;

public sealed class SceneCommandTests : IDisposable
{
    private const string Floor = "v -2 0 -2\nv -2 0 2\nv 2 0 2\nv 2 0 -2\nf 1 2 3 4\n";
    private const string Lit = """
        version: 1
        camera: {position: [0, 3, 4], look_at: [0, 0, 0]}
        image: {width: 12, height: 8}
        lights: [{type: polygon, vertices: [[-1, 1, -1], [1, 1, -1], [1, 1, 1], [-1, 1, 1]], radiance: [1, 2, 3]}]
        objects: [{type: mesh, file: floor.obj}]
        """;

    private readonly TemporaryFolder _folder = new();
    private readonly string _model;
    private readonly string _scene;
    private readonly string _image;

    public SceneCommandTests() => (_model, _scene, _image) =
        (_folder.Write("floor.obj", Floor), _folder.Write("scene.yaml", Lit), _folder.PathOf("out.png"));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_sums_up_the_surfaces_and_passes_warnings_on()
    {
        _folder.Write("floor.obj", Floor + "l 1 2\n");

        var run = CommandRun.Of("check", _scene, "--json");

        var json = JsonElement.Parse(run.Output);
        Assert.Equal(0, run.Code);
        Assert.Equal((2, 16), (json.GetProperty("triangles").GetInt32(), json.GetProperty("area").GetDouble()));
        Assert.Equal("[[-2, 0, -2], [2, 0, 2]]", json.GetProperty("bounds").GetRawText());
        Assert.Matches(@"^warning: .*floor\.obj:6: lines", run.Error);
        Assert.Matches(@"size +\[4, 0, 4\]", CommandRun.Of("check", _model).Output);
    }

    [Fact]
    public void Check_gives_no_bounds_for_faces_without_area() => Assert.Contains(
        "\"bounds\": null", CommandRun.Of("check", _folder.Write("dot.obj", "v 1 1 1\nf 1 1 1"), "--json").Output);

    [Fact]
    public void Probe_prints_the_closed_form_at_full_precision()
    {
        const string Rows = "0 0 0 0 1 0\n0 2 0 0 -1 0\n";
        double expected = 2 * Math.Sqrt(2) * Math.Atan(Math.Sqrt(0.5));

        var run = CommandRun.WithInput(Rows, "probe", _scene);

        double[] values =
            [.. run.Output.TrimEnd().Split('\t', '\n').Select(v => double.Parse(v, CultureInfo.InvariantCulture))];
        Assert.Equal([expected, 2 * expected, 3 * expected, 0, 0, 0], values, (a, b) => Math.Abs(a - b) < 1e-7);
        var direct = new SceneRenderer(SceneFile.Load(_scene)).Probe([new(default, new(0, 1, 0))]);
        Assert.Equal(direct[0], new(values[0], values[1], values[2]));
        Assert.Equal(run, CommandRun.Of("probe", _scene, _folder.Write("points.txt", Rows)));
    }

    [Fact]
    public void Probe_prints_nothing_if_a_row_is_bad()
    {
        var run = CommandRun.WithInput("0 0 0 0 1 0\n0 0 0\n", "probe", _scene, "-");

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.StartsWith("<stdin>:2: ", run.Error);
    }

    [Theory]
    [InlineData("out.png", "--exposure", "-1.5", "--tonemap", "Filmic")]
    [InlineData("out.pfm")]
    public void Render_writes_what_the_library_writes_with_the_same_options(string name, params string[] display)
    {
        var options = new RenderOptions
        {
            Width = 9,
            Height = 5,
            Method = ShadowMethod.Reference,
            Antialias = 4,
            Samples = 3,
            Seed = 7,
            Pass = RenderPass.Irradiance,
            Encoding = new() { Exposure = -1.5, ToneMap = ToneMap.Filmic },
        };
        new SceneRenderer(SceneFile.Load(_scene)).Render(options).Save(_folder.PathOf("direct-" + name));
        string[] flags =
            "--size 9x5 --method reference --antialias 4 --samples 3 --seed 7 --pass irradiance -q".Split(' ');

        var run = CommandRun.Of(["render", _scene, "-o", _folder.PathOf(name), .. flags, .. display]);

        Assert.Equal(new(0, "", ""), run);
        Assert.Equal(File.ReadAllBytes(_folder.PathOf("direct-" + name)), File.ReadAllBytes(_folder.PathOf(name)));
    }

    [Fact]
    public void Stats_hold_the_scenes_own_size_and_every_phase()
    {
        CommandRun.Of("render", _scene, "-o", _image, "--threads", "3", "--stats", _folder.PathOf("stats.json"));

        var json = JsonElement.Parse(File.ReadAllText(_folder.PathOf("stats.json")));
        Assert.Equal((12, 3), (json.GetProperty("width").GetInt32(), json.GetProperty("threads").GetInt32()));
        Assert.Equal(2, json.GetProperty("counters").GetProperty("triangles").GetInt32());
        Assert.Superset(
            new HashSet<string> { "load", "shade", "write", "total" },
            json.GetProperty("seconds").EnumerateObject().Select(phase => phase.Name).ToHashSet());
    }

    [Theory]
    [InlineData("out.gif", "stats.json", "unknown image format")]
    [InlineData("floor.obj/out.png", "stats.json", "cannot be written")]
    [InlineData("out.png", "scene.yaml", "one of the inputs")]
    [InlineData("out.png", "sub/../floor.obj", "one of the inputs")]
    [InlineData("out.png", "out.png", "two results")]
    public void A_bad_output_is_refused_and_nothing_is_written(string image, string stats, string cause)
    {
        var run = CommandRun.Of("render", _scene, "-o", _folder.PathOf(image), "--stats", _folder.PathOf(stats));

        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Error);
        Assert.Equal([Floor, Lit], Directory.GetFileSystemEntries(_folder.Root).Order().Select(File.ReadAllText));
    }

    [Fact]
    public void An_input_is_known_through_links()
    {
        if (OperatingSystem.IsWindows())
            return; // Making links needs a privilege there.
        Directory.CreateSymbolicLink(_folder.PathOf("here"), ".");
        File.CreateSymbolicLink(_image, "here/floor.obj");

        Assert.Contains("one of the inputs", CommandRun.Of("render", _scene, "-o", _image).Error);
    }

    [Fact]
    public void A_black_picture_and_an_idle_option_get_warnings_even_when_quiet()
    {
        string dark = _folder.Write("dark.yaml", "version: 1\nlights: []\nobjects: [{type: sphere, radius: 1}]");

        var run = CommandRun.Of("render", dark, "-o", _image, "--size", "4x4", "--samples", "9", "--quiet");

        Assert.Equal(0, run.Code);
        Assert.Contains("will be black", run.Error);
        Assert.Contains("--samples has no effect", run.Error);
    }

    [Fact]
    public void The_progress_bar_shows_only_on_a_screen_and_is_erased()
    {
        string[] args = ["render", _scene, "-o", _image];

        Assert.Matches(@"^wrote [^\r]*\n$", CommandRun.Of(args).Error);
        Assert.Matches(@"^Rendering \[-+\] +0%.*\r +\rwrote ", CommandRun.With(Stream.Null, args, 80, default).Error);
        Assert.Empty(CommandRun.With(Stream.Null, [.. args, "--quiet"], 80, default).Error);
    }

    [Fact]
    public void An_interruption_ends_a_wait_for_input()
    {
        using var interruption = new CancellationTokenSource();
        var released = new TaskCompletionSource();
        using var input = new ScriptedInput(() =>
        {
            interruption.Cancel();
            released.Task.Wait();
        });

        var run = CommandRun.With(input, ["probe", _scene], null, interruption.Token);
        released.SetResult();

        Assert.Equal(new(130, "", "interrupted\n"), run);
    }

    [Fact]
    public void Running_out_of_memory_is_a_plain_message()
    {
        using var input = new ScriptedInput(() => throw new AggregateException(new InsufficientMemoryException()));

        var run = CommandRun.With(input, ["probe", _scene], null, default);

        Assert.Equal(2, run.Code);
        Assert.Matches("^out of memory[^\n]*\n$", run.Error);
    }

    private sealed class ScriptedInput(Action onRead) : MemoryStream
    {
        public override int Read(Span<byte> buffer)
        {
            onRead();
            return 0;
        }
    }
}
