using System.CommandLine;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Shadows.Plans;

namespace Renderer.Cli.Options;

/// <summary>The options of <c>visibility pvs</c> that pick a solver and set it up.</summary>
internal sealed class SolverFlags
{
    public const string Space = "3d", City = "2.5d", Plan = "2d";

    private static readonly string[] Solvers = [Space, City, Plan];

    private readonly Option<string?> _solver = new("--solver")
    {
        HelpName = "NAME",
        Description = $"The solver: {Space}, the default; {City}, for a city; {Plan}, for a floor plan",
    };

    public Option<FunnelTest?> Funnel { get; } = Flag.Choice<FunnelTest>("--funnel", $"The test of the {City} solver");

    public Option<double?> Ground { get; } = Flag.Number("--ground", "Y", -Limits.Coordinate, Limits.Coordinate,
        $"The ground of the {City} solver; by default the scene's lowest point");

    public Option<double?> Height { get; } = Flag.Number("--height", "Y", -Limits.Coordinate, Limits.Coordinate,
        $"Where the {Plan} solver cuts the scene; by default half way up the region");

    public Option[] All => [_solver, Funnel, Ground, Height];

    /// <summary>The solver's name. The options of other solvers are refused, and only a plan has a drawing.</summary>
    public string Solver(ParseResult arguments, Command command, Option drawing)
    {
        string given = arguments.GetValue(_solver) ?? Space;
        string solver = Array.Find(Solvers, name => name.Equals(given, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException(
                $"--solver cannot be {Wording.Quote(given)}; {Wording.Expected(Solvers)}", command);
        (Option, string)[] owners = [(Funnel, City), (Ground, City), (Height, Plan), (drawing, Plan)];
        foreach (var (option, owner) in owners)
        {
            if (owner != solver && arguments.GetResult(option) is { Implicit: false })
                throw new UsageException($"{option.Name} needs --solver {owner}", command);
        }
        return solver;
    }
}
