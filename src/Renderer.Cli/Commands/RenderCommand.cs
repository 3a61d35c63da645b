using System.CommandLine;
using System.Diagnostics;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Shadows;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra render</c>: one scene to one image.</summary>
internal sealed class RenderCommand : SceneCommand
{
    private readonly Option<string?> _output = Flag.File("--output", "The image; its extension picks the format", "-o");
    private readonly Option<int?> _frame = CommonFlags.Frame();
    private readonly RenderFlags _flags = new();
    private readonly Option<string?> _stats = CommonFlags.Stats();
    private readonly Option<bool> _quiet = CommonFlags.Quiet();

    public RenderCommand()
        : base("render", "Render a scene to an image. Options override the scene's own.")
    {
        _output.Required = true;
        AddOptions([_output, _frame, .. _flags.All, _stats, _quiet]);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra render room.yaml -o room.png",
        "penumbra render chair.glb -o chair.png",
        "penumbra render room.yaml -o room.jpg --size 3840x2160 --exposure 1 --tonemap filmic",
        "penumbra render room.yaml -o shadow.pfm --pass shadow --stats stats.json",
        "penumbra render room.yaml -o noisy.png --method reference --samples 64",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var clock = Stopwatch.StartNew();
        string path = ScenePath(arguments), output = arguments.GetRequiredValue(_output)!;
        string? stats = arguments.GetValue(_stats);
        bool quiet = arguments.GetValue(_quiet);
        ImageFile.CheckFormat(output, arguments.GetValue(_flags.BitDepth));
        context.Reserve(output, stats);

        var scene = context.LoadInStudio(path, arguments.GetValue(_frame), quiet);
        var load = clock.Elapsed;
        var options = _flags.Override(scene.Options, arguments);
        foreach (string warning in _flags.Unused(options, arguments, output))
            context.Terminal.Warn(warning);
        if (Darkness(scene, options.Pass) is { } darkness)
            context.Terminal.Warn($"{path}: {darkness}");

        RenderResult result;
        using (var bar = quiet ? null : ProgressBar.Start(context.Terminal, "Rendering"))
            result = new SceneRenderer(scene).Render(options, bar, context.Cancellation);

        var rendered = clock.Elapsed;
        context.WriteFiles(() => result.Save(output, context.Workers));
        var report = new RenderReport(options, result.Statistics, load, clock.Elapsed - rendered, clock.Elapsed);
        if (stats is not null)
            context.WriteFile(stats, report.WriteJson);
        if (!quiet)
            context.Terminal.Say($"wrote {output} ({report.Summary})");
        return ExitCode.Success;
    }

    /// <summary>Why the image will be black, if it will.</summary>
    public static string? Darkness(Scene scene, RenderPass pass) => scene.Lights.Count > 0 ? null : pass switch
    {
        RenderPass.Beauty when scene.Ambient == default =>
            "there are no lights and no ambient, so every surface will be black; add a light, or try --pass normal",
        RenderPass.Irradiance or RenderPass.Shadow => $"there are no lights for the {Flag.NameOf(pass)} pass to show",
        _ => null,
    };
}
