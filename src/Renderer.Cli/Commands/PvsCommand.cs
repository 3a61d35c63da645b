using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra visibility pvs</c>: lists what can be seen from a region, or from every cell.</summary>
internal sealed class PvsCommand : RegionCommand
{
    private readonly SolverFlags _flags = new();
    private readonly Option<string?> _output = Flag.File("--output", "Also draw the floor plan as SVG", "-o");
    private readonly Option<bool> _witnesses = Flag.Switch("--witnesses", "List a clear ray to each visible polygon");

    public PvsCommand()
        : base("pvs", "List exactly what can be seen from a cell or a light.",
            "The cell or light to see from; by default, each cell in turn", needsFrom: false)
    {
        AddOptions([.. _flags.All, _output, _witnesses]);
    }

    private delegate VisibleSet Solver(ViewRegion region, Workers threads);

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra visibility pvs house.yaml --from lobby",
        "penumbra visibility pvs house.yaml --from lamp --witnesses",
        "penumbra visibility pvs house.yaml --from lobby --solver 2d -o plan.svg",
        "penumbra visibility pvs city.yaml --solver 2.5d --funnel conservative",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string solver = _flags.Solver(arguments, this, drawing: _output);
        var (output, listsRays) = (arguments.GetValue(_output), arguments.GetValue(_witnesses));
        bool isConservative = arguments.GetValue(_flags.Funnel) == FunnelTest.Conservative;
        if (listsRays && isConservative)
            throw new UsageException("the conservative test finds no --witnesses; use --funnel exact", this);
        if (output is not null)
            CheckDrawing(output, arguments, context);

        var scene = Load(arguments, context);
        (string Name, ViewRegion Region)[] regions = HasFrom(arguments)
            ? [(From(arguments), scene.Find(From(arguments), allowsObjects: false))]
            : scene.Cells();
        var solve = solver switch
        {
            SolverFlags.Plan => PlanSolver(scene, arguments.GetValue(_flags.Height), context),
            SolverFlags.City => CitySolver(scene, regions, arguments, context),
            _ => SpaceSolver(scene.Visibility),
        };
        var sets = HasFrom(arguments)
            ? [Solve(arguments, context, () => solve(regions[0].Region, context.Workers))]
            : SolveAll(regions, solve, context, IsQuiet(arguments));

        if (!isConservative && sets.Sum(set => set.Unverified) is > 0 and var unverified)
        {
            context.Terminal.Warn($"{unverified} of the polygons could be neither proved hidden nor reached by a ray, "
                + "and count as visible; they are behind gaps about as narrow as rounding");
        }
        if (sets[0].Plan is var (height, seen) && regions[0] is var (name, region))
        {
            var all = FloorPlan.Segments(scene.Soup, scene.Polygons, region, height);
            context.WriteText(output, () => PlanDrawing.Svg(name, region, [.. all], seen, scene.ObjectOf));
        }
        context.Terminal.Output.Write(HasFrom(arguments)
            ? VisibilityReport.Set(sets[0], scene.ObjectOf, listsRays)
            : VisibilityReport.Sets(regions.Select(cell => cell.Name).Zip(sets), scene.ObjectOf, listsRays));
        return ExitCode.Success;
    }

    private static Solver SpaceSolver(RegionVisibility space) => (region, threads) => new(space.From(region, threads));

    private static Solver PlanSolver(SceneRegions scene, double? level, CommandContext context)
    {
        var plan = new FloorPlan(scene.Soup, scene.Polygons, context.Workers);
        return (region, threads) =>
        {
            double height = level ?? plan.MiddleOf(region);
            return VisibleSet.Of(height, plan.From(region, height, threads));
        };
    }

    private static VisibleSet[] SolveAll(
        (string Name, ViewRegion Region)[] cells, Solver solve, CommandContext context, bool isQuiet)
    {
        var (sets, done) = (new VisibleSet[cells.Length], 0);
        // Threads share a cell only when there are too few cells to go round.
        var each = new Workers((context.Workers.Threads + cells.Length - 1) / cells.Length, context.Cancellation);
        using var bar = isQuiet ? null : ProgressBar.Start(context.Terminal, "Cells");
        context.Workers.For(cells.Length, i =>
        {
            try
            {
                sets[i] = solve(cells[i].Region, each);
            }
            catch (BudgetExceededException error)
            {
                throw new BudgetExceededException($"cell {Wording.Quote(cells[i].Name)}: {error.Message}");
            }
            bar?.Report((double)Interlocked.Increment(ref done) / cells.Length);
        });
        return sets;
    }

    private Solver CitySolver(
        SceneRegions scene, (string Name, ViewRegion Region)[] regions, ParseResult arguments, CommandContext context)
    {
        var city = new CityVisibility(scene.Soup, scene.Polygons, arguments.GetValue(_flags.Ground), context.Workers);
        string ground = FormattableString.Invariant($"the ground, which is at y = {city.Ground}");
        var bySide = regions.ToLookup(one => city.SideOfGround(one.Region), one => Wording.Quote(one.Name));
        if (bySide[Side.Back].FirstOrDefault() is { } buried)
            throw scene.Mistake($"{buried} is beneath {ground}; give a lower --ground, or use --solver 3d");
        if (bySide[Side.Both].ToArray() is [var first, .. var others])
        {
            context.Terminal.Warn($"nothing is seen from the part of {first} that is beneath {ground}"
                + (others.Length > 0 ? $"; the same goes for {others.Length} more" : ""));
        }
        if (arguments.GetValue(_flags.Ground) is null && city.LikelierGround() is { } level)
        {
            context.Terminal.Warn($"most walls do not reach {ground}, and so hide nothing; "
                + FormattableString.Invariant($"if they stand at y = {level}, give --ground {level}"));
        }
        var test = arguments.GetValue(_flags.Funnel) ?? FunnelTest.Exact;
        return (region, threads) => new(city.From(region, test, threads));
    }

    private void CheckDrawing(string output, ParseResult arguments, CommandContext context)
    {
        if (!HasFrom(arguments))
            throw new UsageException("--output draws what one region sees; name it with --from", this);
        if (!output.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new InputException(output, "a plan is drawn as SVG; end the name with .svg");
        context.Reserve(output);
    }
}
