using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows.Verification;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra verify</c>: holds an analytic method to the stochastic reference.</summary>
internal sealed class VerifyCommand : SceneCommand
{
    private const int DefaultSamples = 1024, DefaultPixels = 256 * 144;

    private readonly Option<int?> _frame = CommonFlags.Frame();
    private readonly RenderFlags _flags = new();

    private readonly Option<int?> _samples = Flag.Integer("--samples", Verifier.Replicates, Limits.Samples,
        $"The reference's shadow rays per light and pixel; the default is {DefaultSamples}");

    private readonly Option<string?> _diff = Flag.File("--diff", "Write a map of the blocks that fail");
    private readonly Option<string?> _table = Flag.File("--table", "Write the reference's convergence as CSV");
    private readonly Option<string?> _plot = Flag.File("--plot", "Write the reference's convergence as an SVG plot");
    private readonly Option<bool> _json = Flag.Switch("--json", "Print the verdict and figures as JSON");
    private readonly Option<bool> _quiet = CommonFlags.Quiet("Show no progress, and no verdict if it passes");

    public VerifyCommand()
        : base("verify", "Check a scene's shadows against a stochastic ray tracer.")
    {
        _flags.Size.Description =
            $"The image's size; the default is the scene's, cut down to about {DefaultPixels} pixels";
        _flags.Method.Description = "The method to check: "
            + string.Join(", ", Enum.GetValues<ShadowMethod>().Except([ShadowMethod.Reference]).Select(Flag.NameOf));
        AddOptions(_flags.Size, _flags.Method, _samples, _flags.Seed, _flags.Tolerance);
        AddOptions(_flags.Threads, _frame, _diff, _table, _plot, _json, _quiet);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra verify room.yaml",
        "penumbra verify room.yaml --size 1280x720 --samples 4096 --diff failures.png",
        "penumbra verify room.yaml --table convergence.csv --plot convergence.svg",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        if (arguments.GetValue(_flags.Method) == ShadowMethod.Reference)
            throw new UsageException("--method cannot be 'reference', which is what it is checked against", this);

        string path = ScenePath(arguments);
        var (diff, table, plot) = (arguments.GetValue(_diff), arguments.GetValue(_table), arguments.GetValue(_plot));
        if (diff is not null)
            ImageFile.CheckFormat(diff);
        context.Reserve(diff, table, plot);

        bool quiet = arguments.GetValue(_quiet);
        var scene = context.LoadInStudio(path, arguments.GetValue(_frame), quiet);
        var options = _flags.Override(Defaults(scene.Options), arguments);
        var verifier = new Verifier(
            scene, options with { Samples = arguments.GetValue(_samples) ?? DefaultSamples }, context.Cancellation);
        var verdict = WithProgress("Verifying", verifier.Verify);
        if (verdict.Means is (0, 0))
            context.Terminal.Warn($"{path}: no light reaches what the camera sees, so this proves little");
        if (diff is not null)
            context.WriteFiles(() => ImageFile.Write(FailureMap.Draw(verdict), diff, new(), context.Workers));
        if (table is not null || plot is not null)
        {
            var convergence = WithProgress(
                "Timing", progress => Convergence.Measure(scene, verifier.Options, progress, context.Cancellation));
            context.WriteText(table, () => ConvergenceTable.Csv(convergence));
            context.WriteText(plot, () => ConvergencePlot.Svg(convergence, Path.GetFileName(path)));
        }

        var report = new VerificationReport(verifier.Options, verdict);
        if (arguments.GetValue(_json))
            context.Terminal.Output.Write(Json.Object(report.WriteMembers));
        else if (!quiet || !verdict.Passed)
            context.Terminal.Print(report.Headline(path), report.Rows(), width: 12);
        return verdict.Passed ? ExitCode.Success : ExitCode.Failed;

        T WithProgress<T>(string label, Func<IProgress<double>?, T> work)
        {
            using var bar = quiet ? null : ProgressBar.Start(context.Terminal, label);
            return work(bar);
        }
    }

    private static RenderOptions Defaults(RenderOptions scene)
    {
        double scale = Math.Min(1, Math.Sqrt(DefaultPixels / ((double)scene.Width * scene.Height)));
        return scene with
        {
            Width = Math.Max(1, (int)Math.Round(scene.Width * scale)),
            Height = Math.Max(1, (int)Math.Round(scene.Height * scale)),
            Method = scene.Method == ShadowMethod.Reference ? ShadowMethod.Exact : scene.Method,
        };
    }
}
