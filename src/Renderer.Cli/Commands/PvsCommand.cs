using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Formats.Yaml;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra visibility pvs</c>: lists what can be seen from a cell or a light.</summary>
internal sealed class PvsCommand : RegionCommand
{
    private static readonly string[] Solvers = ["3d"];

    private readonly Option<string?> _solver =
        new("--solver") { HelpName = "NAME", Description = $"The solver: {string.Join(", ", Solvers)}" };

    private readonly Option<bool> _witnesses = Flag.Switch("--witnesses", "List a clear ray to each visible polygon");

    public PvsCommand()
        : base("pvs", "List exactly what can be seen from a cell or a light.", "The cell or light to see from")
    {
        Add(_solver);
        Add(_witnesses);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra visibility pvs house.yaml --from lobby",
        "penumbra visibility pvs house.yaml --from lamp --witnesses",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        if (arguments.GetValue(_solver) is { } solver && !Solvers.Contains(solver, StringComparer.OrdinalIgnoreCase))
            throw new UsageException($"--solver cannot be {Wording.Quote(solver)}; {Wording.Expected(Solvers)}", this);
        var scene = Load(arguments, context);
        var region = scene.Find(From(arguments), allowsObjects: false);
        var set = scene.Visibility.From(region);
        int unverified = set.Count(polygon => polygon.Witness is null);
        if (unverified > 0)
        {
            context.Terminal.Warn($"{unverified} of the polygons could be neither proved hidden nor reached by a ray, "
                + "and count as visible; they are behind gaps about as narrow as rounding");
        }
        context.Terminal.Output.Write(VisibilityReport.Set(set, scene.ObjectOf, arguments.GetValue(_witnesses)));
        return ExitCode.Success;
    }
}
