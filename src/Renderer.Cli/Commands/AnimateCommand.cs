using System.CommandLine;
using System.Diagnostics;
using Renderer.Cli.Animating;
using Renderer.Cli.Farm;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Cli.Video;
using Renderer.Core.Files;
using Renderer.Core.Imaging;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra animate</c>: one scene to numbered images.</summary>
internal sealed class AnimateCommand : SceneCommand
{
    private readonly Option<string?> _output =
        Flag.File("--output", "The frames; a run of # in the name becomes the frame number", "-o");

    private readonly Option<FrameList?> _frames = Flag.Parsed(
        "--frames", "LIST", "The frames to render, such as 1-10,20..30,40-60x2; the default is all", FrameList.Parse,
        _ => $"expected frames from 1 to {Limits.Frames} and rising ranges, such as 7,10-20,30..40,50-70x2");

    private readonly Option<Shard?> _shard = Flag.Parsed(
        "--shard", "K/N", "Render only the Kth of N contiguous runs of the frames", Shard.Parse,
        _ => $"expected K/N, such as 2/8, with K from 1 to N and N at most {Limits.Frames}");

    private readonly Option<int?> _turntable =
        Flag.Integer("--turntable", 1, Limits.Frames, "Take the camera once around its target in N frames");

    private readonly Option<bool> _resume =
        Flag.Switch("--resume", "Keep the frames that are whole and were made from the same scene and options");

    private readonly Option<bool> _noIncremental = Flag.Switch("--no-incremental", "Render each frame from scratch");
    private readonly Option<string?> _video = Flag.File("--video", "Also join the frames into a .gif or .mp4");
    private readonly FarmFlags _farm = new();
    private readonly RenderFlags _flags = new();
    private readonly Option<string?> _stats = CommonFlags.Stats();
    private readonly Option<bool> _quiet = CommonFlags.Quiet();

    public AnimateCommand()
        : base("animate", "Render the frames of an animation, or of a turntable.")
    {
        _output.Required = true;
        AddOptions(_output, _frames, _shard, _turntable, _resume, _noIncremental, _video);
        AddOptions([.. _flags.All, _stats, _quiet, .. _farm.All]);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra animate mobile.yaml -o out/####.png",
        "penumbra animate mobile.yaml -o draft/####.jpg --frames 1-48x4 --size 640x360",
        "penumbra animate mobile.yaml -o out/####.exr --shard 2/8 --resume",
        "penumbra animate chair.obj -o spin/###.png --turntable 120",
        "penumbra animate mobile.yaml -o out/####.png --resume --video mobile.gif",
        "penumbra animate mobile.yaml -o out/####.png --slurm --shards 12 --sbatch time=30 --wait",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var clock = Stopwatch.StartNew();
        if ((_farm.Fault(arguments) ?? Conflict(arguments)) is { } fault)
            throw new UsageException(fault, this);
        string? stats = arguments.GetValue(_stats), videoPath = arguments.GetValue(_video);
        VideoFile? video = null;
        if (videoPath is not null)
            context.WriteFiles(() => video = VideoFile.For(videoPath, context.Terminal, context.Cancellation));
        var job = Plan(arguments, context, [.. new[] { stats, videoPath }.OfType<string>()]);
        var clip = new Clip(job.Files, job.Scene.FramesPerSecond, job.Options);
        if (video?.Caveat(clip) is { } caveat)
            context.Terminal.Warn(caveat);

        bool quiet = arguments.GetValue(_quiet);
        if (!arguments.GetValue(_farm.Slurm))
            Render(job, arguments, context, clock);
        else if (!Submit(job, arguments, context))
            return ExitCode.Failed;

        if (video is not null && !arguments.GetValue(_farm.DryRun))
        {
            using (var bar = quiet ? null : ProgressBar.Start(context.Terminal, "Video"))
                context.WriteFiles(() => video.Write(clip, bar, context.Workers));
            if (!quiet)
                context.Terminal.Say($"wrote {videoPath}");
        }
        return ExitCode.Success;
    }

    private string? Conflict(ParseResult arguments)
    {
        return Has(_video) && Has(_shard)
            ? "--video needs every frame; when the shards are done, run again with --resume --video and no --shard"
            : !Has(_farm.Slurm) ? null
            : Has(_shard) ? "--slurm gives each task its own --shard; use --shards for their number"
            : Has(_stats) ? "with --slurm every shard would write the same --stats file; their logs have their times"
            : Has(_video) && !Has(_farm.Wait) ? "--video needs every frame; add --wait, or make it later with --resume"
            : null;

        bool Has(Option option) => arguments.GetResult(option) is { Implicit: false };
    }

    /// <summary>Returns false if a shard has failed.</summary>
    private bool Submit(AnimationJob job, ParseResult arguments, CommandContext context)
    {
        string path = ScenePath(arguments);
        if (job.Inputs is null)
            throw new InputException(path, "every shard must read the same scene; keep it in unchanging files");

        var array = _farm.Plan(arguments, path, job.Files, job.Options.Threads, local: [_video, _quiet]);
        if (!arguments.GetValue(_farm.DryRun))
            return new Submission(array, context, arguments.GetValue(_quiet)).Run(arguments.GetValue(_farm.Wait));
        context.Terminal.Output.Write(array.Script());
        return true;
    }

    private void Render(AnimationJob job, ParseResult arguments, CommandContext context, Stopwatch clock)
    {
        var load = clock.Elapsed;
        var runner = new FrameRunner(job, context)
        {
            Resumes = arguments.GetValue(_resume),
            IsIncremental = !arguments.GetValue(_noIncremental),
            IsQuiet = arguments.GetValue(_quiet),
        };
        int rendered = runner.Run(), kept = job.Frames.Length - rendered;

        var report = new RenderReport(job.Options, runner.Statistics, load, runner.WriteTime, clock.Elapsed)
        {
            Frames = (rendered, kept),
        };
        if (arguments.GetValue(_stats) is { } stats)
            context.WriteFile(stats, report.WriteJson);
        if (!runner.IsQuiet)
        {
            string frames = rendered == 1 ? "1 frame" : $"{rendered} frames";
            string others = kept > 0 ? $" and kept {kept}" : "";
            context.Terminal.Say($"wrote {frames} to {job.Output}{others} ({report.Summary})");
        }
    }

    /// <summary>Loads the scene, and checks that its frames and the other outputs can be written.</summary>
    private AnimationJob Plan(ParseResult arguments, CommandContext context, string[] otherOutputs)
    {
        string path = ScenePath(arguments), output = arguments.GetRequiredValue(_output)!;
        ImageFile.CheckFormat(output, arguments.GetValue(_flags.BitDepth));
        var pattern = FramePattern.Parse(output);

        var loadStart = DateTime.UtcNow;
        int? turntable = arguments.GetValue(_turntable);
        var scene = context.LoadInStudio(path, null, arguments.GetValue(_quiet), turns: turntable is not null);
        var options = _flags.Override(scene.Options, arguments);
        int count = turntable ?? scene.FrameCount;
        int[] chosen = arguments.GetValue(_frames)?.Frames ?? [.. Enumerable.Range(1, count)];
        if (chosen[^1] > count)
        {
            throw turntable is null
                ? SceneFrames.Missing(scene, chosen[^1], path)
                : new UsageException($"--frames goes up to {chosen[^1]}, but the turntable ends at {count}", this);
        }

        var job = new AnimationJob(scene, options, pattern, arguments.GetValue(_shard)?.Of(chosen) ?? chosen)
        {
            Turntable = turntable is null ? null : new(count),
            Inputs = Digest.OfInputs(scene, options, turntable, context.Up, loadStart),
        };
        string[] files = job.Files, records = Array.ConvertAll(files, FrameStore.RecordOf);
        string[] samples = [.. files.TakeLast(1), .. records.TakeLast(1), .. otherOutputs];
        context.WriteFiles(() => Array.ForEach(samples, AtomicFile.CheckWritable));
        OutputPaths.CheckDistinct([.. files, .. records, .. otherOutputs], scene.Sources);

        // A video shows float frames through the exposure and the tone map.
        string? image = arguments.GetValue(_video) is null ? output : null;
        foreach (string warning in _flags.Unused(options, arguments, image))
            context.Terminal.Warn(warning);
        foreach (string doubt in Doubts(job, arguments.GetValue(_resume)))
            context.Terminal.Warn($"{path}: {doubt}");
        return job;
    }

    private static IEnumerable<string> Doubts(AnimationJob job, bool resumes)
    {
        if (RenderCommand.Darkness(job.Scene, job.Options.Pass) is { } darkness)
            yield return darkness;
        if (job is { Turntable: null, Scene.Animation: { Camera: null, Objects: [], Lights: [] } })
            yield return "nothing moves; add 'keyframes', or use --turntable";
        if (job.Frames.Length == 0)
            yield return "there are more shards than frames, and none is left for this one";
        if (resumes && job.Inputs is null)
            yield return "--resume can keep nothing, as the scene comes from a pipe or changed while it was read";
    }
}
