using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Shell;
using Renderer.Core.Comparison;
using Renderer.Core.Files;
using Renderer.Core.Imaging;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra compare</c>: judges an image, or a folder of them, against a reference.</summary>
internal sealed class CompareCommand : Subcommand
{
    private readonly Argument<string> _image =
        new("IMAGE") { Description = "A PNG, JPEG, OpenEXR, PFM or Radiance HDR file, or a folder of them" };

    private readonly Argument<string> _reference = new("REFERENCE") { Description = "The expected image, or folder" };

    private readonly Option<double?> _fail = Flag.Number(
        "--fail", "ERROR", 0, 1e30, "A pixel fails if a value is off by more; the default is 1/255, one 8-bit code");

    private readonly Option<double?> _failPercent =
        Flag.Number("--fail-percent", "PERCENT", 0, 100, "The share of pixels that may fail; the default is 0");

    private readonly Option<double?> _maxFlip =
        Flag.Number("--max-flip", "ERROR", 0, 1, "Also fail if the mean FLIP error is higher");

    private readonly Option<double?> _exposure = Flag.Number(
        "--exposure", "STOPS", -Limits.Exposure, Limits.Exposure, "The exposure at which float images are viewed");

    private readonly Option<ToneMap?> _toneMap =
        Flag.Choice<ToneMap>("--tonemap", "The curve through which float images are viewed");

    private readonly Option<string?> _diff = Flag.File("--diff", "Write a heat map; for folders, a folder of them");
    private readonly Option<bool> _json = Flag.Switch("--json", "Print the verdict and figures as JSON");

    public CompareCommand()
        : base("compare", "Compare an image with a reference, or two folders file by file.")
    {
        Add(_image);
        Add(_reference);
        AddOptions(_fail, _failPercent, _maxFlip, _exposure, _toneMap, _diff, _json);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra compare room.png expected.png --diff heat.png",
        "penumbra compare room.exr expected.exr --fail 1e-5 --json",
        "penumbra compare frames expected --fail-percent 0.1 --max-flip 0.01",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var (image, reference) = (arguments.GetRequiredValue(_image), arguments.GetRequiredValue(_reference));
        var defaults = new Tolerances();
        var tolerances = new Tolerances
        {
            Fail = arguments.GetValue(_fail) ?? defaults.Fail,
            FailPercent = arguments.GetValue(_failPercent) ?? defaults.FailPercent,
            MaxFlip = arguments.GetValue(_maxFlip),
        };
        var viewing = new Viewing(arguments.GetValue(_exposure) ?? 0, arguments.GetValue(_toneMap));
        var comparer = new FileComparer(tolerances, viewing, arguments.GetValue(_json), context);

        if (!Directory.Exists(image) && !Directory.Exists(reference))
            return comparer.CompareFiles(image, reference, arguments.GetValue(_diff));
        if (File.Exists(image) || File.Exists(reference))
            throw new UsageException("give two images or two folders, not one of each", this);
        return comparer.CompareFolders(image, reference, arguments.GetValue(_diff));
    }
}
