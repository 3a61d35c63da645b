using System.CommandLine;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra visibility between</c>: says whether two regions see each other.</summary>
internal sealed class BetweenCommand : RegionCommand
{
    private readonly Option<string> _to =
        new("--to") { HelpName = "NAME", Description = "Another cell, light or object", Required = true };

    public BetweenCommand()
        : base("between", "Say whether two regions see each other, and along which ray.", "A cell, light or object") =>
        Add(_to);

    public override IReadOnlyList<string> Examples =>
        ["penumbra visibility between house.yaml --from street --to safe"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var scene = Load(arguments, context);
        var from = scene.Find(From(arguments), allowsObjects: true);
        var to = scene.Find(arguments.GetRequiredValue(_to), allowsObjects: true);
        var sighting = Solve(arguments, context, () => scene.Visibility.Between(from, to));
        if (sighting is { IsVisible: true, Witness: null })
        {
            context.Terminal.Warn("the regions could be neither proved apart nor joined by a ray, and count as "
                + "visible; the gap between them is about as narrow as rounding");
        }
        context.Terminal.Output.Write(VisibilityReport.Between(sighting));
        return ExitCode.Success;
    }
}
