using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats;
using Renderer.Core.Rendering;
using Renderer.Shadows;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra probe</c>: irradiance at given points, as Radiance's <c>rtrace -h -I</c> prints it.</summary>
internal sealed class ProbeCommand : SceneCommand
{
    private readonly Argument<string?> _points = new("POINTS")
    {
        Description = "A file with rows of 'x y z nx ny nz'; standard input by default",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<int?> _frame = CommonFlags.Frame();
    private readonly RenderFlags _flags = new();
    private readonly Option<bool> _regions =
        Flag.Switch("--regions", "Add a word for each light: lit, penumbra or umbra");

    public ProbeCommand()
        : base("probe", "Print the direct irradiance at points, as rows of 'r g b'.")
    {
        Add(_points);
        AddOptions([_frame, _regions, .. _flags.Lighting]);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra probe room.yaml desks.txt > irradiance.tsv",
        "echo 0 0.8 0  0 1 0 | penumbra probe room.yaml",
        "penumbra probe room.yaml floor.txt --method bsp --regions",
        "penumbra probe room.yaml desks.txt --method reference --samples 4096",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string path = ScenePath(arguments);
        var scene = context.LoadScene(path, arguments.GetValue(_frame));
        var options = _flags.Override(scene.Options, arguments);
        foreach (string warning in _flags.Unused(options, arguments))
            context.Terminal.Warn(warning);
        if (scene.Lights.Count == 0)
            context.Terminal.Warn($"{path}: there are no lights, so every value will be 0");

        var sensors = ReadSensors(arguments.GetValue(_points), context);
        bool withRegions = arguments.GetValue(_regions);
        var (values, regions) = new SceneRenderer(scene).Probe(sensors, withRegions, options, context.Cancellation);
        var output = context.Terminal.Output;
        for (int sensor = 0; sensor < values.Length; sensor++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var (r, g, b) = values[sensor];
            output.Write(FormattableString.Invariant($"{r}\t{g}\t{b}"));
            for (int light = 0; light < regions.GetLength(1); light++)
                output.Write($"\t{Flag.NameOf(regions[sensor, light])}");
            output.Write('\n');
        }
        return ExitCode.Success;
    }

    private static List<Sensor> ReadSensors(string? path, CommandContext context)
    {
        bool standardInput = path is null or "-";
        if (standardInput && context.Terminal.InputIsTyped)
            context.Terminal.Say("type rows of 'x y z nx ny nz', then Ctrl-D");
        using var file = standardInput
            ? new TextFile(context.Terminal.Input, "<stdin>", Limits.SensorBytes)
            : TextFile.Open(path!, Limits.SensorBytes);
        var sensors = SensorFile.Read(file, context.Cancellation);
        if (sensors.Count == 0)
            context.Terminal.Warn($"{file.Name}: there are no rows to measure");
        return sensors;
    }
}
