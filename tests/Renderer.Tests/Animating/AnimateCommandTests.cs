using System.Text.Json;
using Renderer.Cli.Animating;
using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Animating;

public sealed class AnimateCommandTests : IDisposable
{
    private const string Model = "v 0 1 0\nv 1 1 0\nv 0 1 1\nf 1 2 3\n";

    private const string Text = """
        version: 1
        image: {width: 24, height: 16}
        camera: {position: [1, 4, 5], look_at: [1, 0, 1]}
        lights: [{type: rect, name: key, center: [0, 4, 0], size: 1, look_at: [0, 0, 0], radiance: 20}]
        objects:
          - {type: polygon, vertices: [[-4, 0, -4], [-4, 0, 4], [4, 0, 4], [4, 0, -4]]}
          - {type: mesh, file: one.obj,
             keyframes: [{frame: 1, translate: [-1, 0, 0]}, {frame: 4, translate: [2, 0, 0]}]}
        """;

    private readonly TemporaryFolder _folder = new();
    private readonly string _scene;

    public AnimateCommandTests()
    {
        _folder.Write("one.obj", Model);
        _scene = _folder.Write("scene.yaml", Text);
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--no-incremental")]
    [InlineData("--shard 3/3,--shard 1/3,--shard 2/3")]
    [InlineData("--frames 1-4x2,--frames 2..4x2 --threads 1")]
    public void Frames_are_those_rendered_alone(string runs)
    {
        Assert.Equal(4, runs.Split(',').Sum(Animate));

        for (int frame = 1; frame <= 4; frame++)
            Assert.Equal(Alone(_scene, "--frame", $"{frame}"), Frame(frame));
        Assert.NotEqual(Frame(1), Frame(4));
    }

    [Theory]
    [InlineData("9, 1-3,2..4,20-25x2", new[] { 1, 2, 3, 4, 9, 20, 22, 24 })]
    [InlineData("0", null)]
    [InlineData("5-3", null)]
    [InlineData("1,", null)]
    [InlineData("1-2-3", null)]
    [InlineData("3x2", null)]
    [InlineData("1-9x0", null)]
    [InlineData("1-99999999999", null)]
    public void A_frame_list_is_sorted_or_refused(string text, int[]? expected) =>
        Assert.Equal(expected, FrameList.Parse(text)?.Frames);

    [Fact]
    public void Shards_are_contiguous_even_and_complete()
    {
        int[] frames = [2, 3, 5, 7, 11, 13, 17];
        for (int count = 1; count < 10; count++)
        {
            int[][] shards = [.. Enumerable.Range(1, count).Select(number => new Shard(number, count).Of(frames))];
            Assert.Equal(frames, shards.SelectMany(shard => shard));
            Assert.InRange(shards.Max(shard => shard.Length) - shards.Min(shard => shard.Length), 0, 1);
        }
    }

    [Fact]
    public void Only_the_last_run_of_hashes_is_the_number() =>
        Assert.Equal("#1/a#-123.png", FramePattern.Parse("#1/a#-##.png").PathOf(123));

    [Fact]
    public void Resume_renders_only_frames_that_are_missing_cut_short_or_altered()
    {
        Animate("");
        byte[][] whole = [.. Enumerable.Range(1, 4).Select(Frame)];
        File.Delete(_folder.PathOf("out/01.pfm"));
        _folder.Write("out/02.pfm", whole[1][..100]);
        _folder.Write("out/03.pfm", whole[0]);

        Assert.Equal(3, Animate("--resume"));
        Assert.Equal(whole, Enumerable.Range(1, 4).Select(Frame));
    }

    [Theory]
    [InlineData("one.obj", Model, "--threads 1 --no-incremental", 0)]
    [InlineData("one.obj", Model, "--antialias 4", 4)]
    [InlineData("one.obj", Model, "--turntable 4", 4)]
    [InlineData("one.obj", "v 0 2 0\nv 1 1 0\nv 0 1 1\nf 1 2 3\n", "", 4)]
    [InlineData("scene.yaml", Text + "\nambient: 0.1", "", 4)]
    public void Resume_goes_by_the_content_of_the_inputs(string file, string text, string options, int rendered)
    {
        Animate("");
        _folder.Write(file, text);

        Assert.Equal(rendered, Animate($"--resume {options}"));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", 1)]
    [InlineData("\"version\": 1", "\"version\": 1.5", 1)]
    [InlineData("\"frame\": 2", "\"frame\": 3", 1)]
    [InlineData("\"frame\": 2", "\"frame\": []", 1)]
    [InlineData("\"image\"", "\"other\"", 1)]
    [InlineData("}", "", 1)]
    [InlineData("{", "{\"later\": [],", 0)]
    public void A_damaged_or_newer_record_only_costs_its_frame(string old, string replacement, int rendered)
    {
        Animate("");
        const string Record = "out/.penumbra/02.pfm.json";
        _folder.Write(Record, File.ReadAllText(_folder.PathOf(Record)).Replace(old, replacement));

        Assert.Equal(rendered, Animate("--resume"));
        Assert.Equal(0, Animate("--resume"));
    }

    [Fact]
    public void A_scene_that_changed_while_it_loaded_vouches_for_no_frame()
    {
        var scene = SceneFile.Load(_scene);

        Assert.Null(Digest.OfInputs(scene, scene.Options, null, null, DateTime.UtcNow.AddHours(-1)));
    }

    [Fact]
    public void A_turntable_goes_round_the_target_and_stops_short_of_the_start()
    {
        var scene = SceneFile.Load(_scene);
        var turntable = new Turntable(4);

        Assert.Equal(
            [new Vec3(1, 4, 5), new(5, 4, 1), new(1, 4, -3), new(-3, 4, 1)],
            Enumerable.Range(1, 4).Select(frame => turntable.Turn(scene, frame).Camera.Position));
    }

    [Fact]
    public void A_turntable_of_a_bare_model_needs_no_camera()
    {
        string model = _folder.PathOf("one.obj");
        string[] options = ["--pass", "depth", "--size", "24x16"];

        string frames = _folder.PathOf("out/##.pfm");
        Assert.Equal(0, CommandRun.Of(["animate", model, "-o", frames, "--turntable", "3", .. options]).Code);
        Assert.NotEqual(Frame(1), Frame(3));
    }

    [Theory]
    [InlineData("animate -o out/a.png", "needs a run of #")]
    [InlineData("animate -o out/#/a.png", "needs a run of #")]
    [InlineData("animate -o out/#.tif", "unknown image format")]
    [InlineData("animate -o out/#.png --frames 3-5", "there is no frame 5; the last is 4")]
    [InlineData("animate -o out/#.png --frames 9 --turntable 8", "the turntable ends at 8")]
    [InlineData("animate -o out/#.png --shard 3/2", "--shard cannot be '3/2'")]
    [InlineData("animate -o out/#.png --stats out/2.png", "two results would be written")]
    [InlineData("render -o out/a.png --frame 5", "there is no frame 5")]
    [InlineData("bake -o out/a.ply --frame 5", "there is no frame 5")]
    [InlineData("verify --frame 5", "there is no frame 5")]
    [InlineData("visibility pvs --from key --frame 5", "there is no frame 5")]
    public void Bad_usage_is_refused_before_anything_is_written(string line, string message)
    {
        var words = line.Split(' ')
            .Select(word => word.StartsWith("out/", StringComparison.Ordinal) ? _folder.PathOf(word) : word);
        var run = CommandRun.Of([.. words, _scene]);

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(_folder.PathOf("out")));
    }

    [Fact]
    public void A_frame_that_cannot_be_written_ends_the_run_and_keeps_the_earlier_ones()
    {
        Directory.CreateDirectory(_folder.PathOf("out/02.pfm"));

        var run = CommandRun.Of("animate", _scene, "-o", _folder.PathOf("out/##.pfm"));

        Assert.Equal(2, run.Code);
        Assert.Contains("01.pfm (1 of 4)", run.Error);
        Assert.Contains("02.pfm: cannot be written", run.Error);
        Assert.Equal(0, Animate("--resume --frames 1"));
    }

    [Fact]
    public void Probe_and_check_know_of_frames()
    {
        Assert.Equal("0\t0\t0\n", CommandRun.WithInput("0.3 0.9 0.3 0 1 0", "probe", _scene, "--frame", "2").Output);
        Assert.NotEqual("0\t0\t0\n", CommandRun.WithInput("0.3 0.9 0.3 0 1 0", "probe", _scene, "--frame", "4").Output);
        Assert.Contains("frames     4 at 24 a second", CommandRun.Of("check", _scene).Output);
    }

    /// <summary>Returns how many frames were rendered.</summary>
    private int Animate(string options)
    {
        string stats = _folder.PathOf("stats.json");
        var run = CommandRun.Of(
        [
            "animate", _scene, "-o", _folder.PathOf("out/##.pfm"), "--stats", stats,
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.True(run.Code == 0, run.Error);
        using var report = JsonDocument.Parse(File.ReadAllText(stats));
        return report.RootElement.GetProperty("frames_rendered").GetInt32();
    }

    private byte[] Frame(int frame) => File.ReadAllBytes(_folder.PathOf($"out/{frame:00}.pfm"));

    private byte[] Alone(string scene, params string[] options)
    {
        Assert.Equal(0, CommandRun.Of(["render", scene, "-o", _folder.PathOf("alone.pfm"), .. options]).Code);
        return File.ReadAllBytes(_folder.PathOf("alone.pfm"));
    }
}
