using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Shell;

namespace Renderer.Cli.Commands;

/// <summary>What the commands that see from a region have in common.</summary>
internal abstract class RegionCommand : SceneCommand
{
    private readonly Option<string> _from;
    private readonly Option<int?> _frame = CommonFlags.Frame();
    private readonly Option<bool> _quiet = CommonFlags.Quiet("Show no progress");

    protected RegionCommand(string name, string description, string from, bool needsFrom = true)
        : base(name, description)
    {
        _from = new("--from") { HelpName = "NAME", Description = from, Required = needsFrom };
        AddOptions(_from, _frame, CommonFlags.Threads(), _quiet);
    }

    protected bool HasFrom(ParseResult arguments) => arguments.GetValue(_from) is not null;

    protected string From(ParseResult arguments) => arguments.GetRequiredValue(_from);

    protected SceneRegions Load(ParseResult arguments, CommandContext context) =>
        new(ScenePath(arguments), arguments.GetValue(_frame), context);

    protected bool IsQuiet(ParseResult arguments) => arguments.GetValue(_quiet);

    /// <summary>Answers a query, and shows meanwhile how long it is taking.</summary>
    protected T Solve<T>(ParseResult arguments, CommandContext context, Func<T> query) =>
        BusyLine.Run(context.Terminal, "Solving", IsQuiet(arguments), query);
}
