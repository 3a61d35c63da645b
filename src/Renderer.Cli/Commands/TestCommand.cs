using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Cli.Suites;
using Renderer.Core.Files;
using Renderer.Core.Formats;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra test</c>: renders a suite's scenes and compares them with their references.</summary>
internal sealed class TestCommand : Subcommand
{
    private readonly Argument<string> _suite =
        new("SUITE") { Description = "A YAML file that lists scenes and references" };
    private readonly Option<bool> _update = Flag.Switch("--update", "Make the renders the new references");

    private readonly Option<string?> _filter =
        new("--filter") { HelpName = "TEXT", Description = "Run only the cases whose names contain this" };

    private readonly Option<string?> _junit = Flag.File("--junit", "Write the results as JUnit XML");
    private readonly Option<string?> _report = Flag.File("--report", "Write the results and images as one HTML page");
    private readonly Option<int?> _threads = CommonFlags.Threads();
    private readonly Option<bool> _quiet = CommonFlags.Quiet("Show no progress, and no cases that pass");

    public TestCommand()
        : base("test", "Render a suite of scenes, and compare each with its reference image.")
    {
        Add(_suite);
        AddOptions(_update, _filter, _junit, _report, _threads, _quiet);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra test suite.yaml --report report.html",
        "penumbra test suite.yaml --junit junit.xml --quiet",
        "penumbra test suite.yaml --filter kitchen --update",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string path = arguments.GetRequiredValue(_suite);
        var (junit, report) = (arguments.GetValue(_junit), arguments.GetValue(_report));
        var (update, quiet) = (arguments.GetValue(_update), arguments.GetValue(_quiet));
        var suite = SuiteFile.Load(path, context.Cancellation);
        var cases = Select(suite, arguments.GetValue(_filter));

        string[] reports = [.. new[] { junit, report }.OfType<string>()];
        string[] inputs = [Path.GetFullPath(path), .. suite.Select(test => Path.GetFullPath(test.Scene))];
        context.WriteFiles(() => Array.ForEach(reports, AtomicFile.CheckWritable));
        OutputPaths.CheckDistinct(reports, [.. inputs, .. suite.Select(test => Path.GetFullPath(test.Reference))]);
        if (update)
            OutputPaths.CheckDistinct(cases.Select(test => test.Reference), [.. inputs, .. SourcesOf(suite, context)]);

        var runner =
            new CaseRunner(context, arguments.GetValue(_threads) ?? 0, update, keepsPictures: report is not null);
        List<CaseResult> results = [];
        foreach (var test in cases)
        {
            string label = $"Case {results.Count + 1} of {cases.Length}";
            using (var bar = quiet ? null : ProgressBar.Start(context.Terminal, label))
                results.Add(runner.Run(test, bar));
            if (!quiet || results[^1].Outcome != Outcome.Passed)
                context.Terminal.Print(SuiteSummary.Line(results[^1]));
            context.Terminal.Output.Flush();
        }
        if (!quiet || results.Any(result => result.Outcome != Outcome.Passed))
            context.Terminal.Print(SuiteSummary.Totals(results));
        context.Terminal.Output.Flush();

        // Only now are the models known.
        OutputPaths.CheckDistinct(reports, runner.Sources);
        context.WriteText(junit, () => JUnitReport.Xml(path, results));
        context.WriteText(report, () => HtmlReport.Page(path, results));
        return results.Any(result => result.Outcome == Outcome.Broken) ? ExitCode.Error
            : results.Any(result => result.Outcome == Outcome.Failed) ? ExitCode.Failed
            : ExitCode.Success;
    }

    /// <summary>The files of every scene, filtered out or not. They must be known before any update.</summary>
    private static List<string> SourcesOf(IReadOnlyList<SuiteCase> suite, CommandContext context)
    {
        List<string> sources = [];
        foreach (string scene in suite.Select(test => test.Scene).Distinct())
        {
            try
            {
                sources.AddRange(SceneFile.Read(scene, context.Workers).Sources);
            }
            catch (InputException)
            {
                // Its own cases report it, if they run.
            }
        }
        return sources;
    }

    private SuiteCase[] Select(IReadOnlyList<SuiteCase> suite, string? filter)
    {
        SuiteCase[] cases =
            [.. suite.Where(test => test.Name.Contains(filter ?? "", StringComparison.OrdinalIgnoreCase))];
        if (cases.Length > 0 || filter is null)
            return cases;
        string hint = Wording.Suggest(filter, [.. suite.Select(test => test.Name)]);
        throw new UsageException($"no case's name contains {Wording.Quote(filter)}; {hint}", this);
    }
}
