using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Shell;
using Renderer.Core.Files;

namespace Renderer.Cli.Commands;

/// <summary>What the commands that see from a region have in common.</summary>
internal abstract class RegionCommand : Subcommand
{
    private readonly Argument<string> _scene = new("SCENE") { Description = "A YAML scene or a model" };
    private readonly Option<string> _from;
    private readonly Option<int?> _frame = FrameFlag.Create();
    private readonly Option<int?> _threads =
        Flag.Integer("--threads", 0, Limits.Threads, "Threads to work with; 0, the default, is one per core");

    protected RegionCommand(string name, string description, string from, bool needsFrom = true)
        : base(name, description)
    {
        _from = new("--from") { HelpName = "NAME", Description = from, Required = needsFrom };
        Add(_scene);
        Add(UpFlag.Create());
        Add(_from);
        Add(_frame);
        Add(_threads);
    }

    protected bool HasFrom(ParseResult arguments) => arguments.GetValue(_from) is not null;

    protected string From(ParseResult arguments) => arguments.GetRequiredValue(_from);

    protected SceneRegions Load(ParseResult arguments, CommandContext context) =>
        new(arguments.GetRequiredValue(_scene), arguments.GetValue(_frame), context, arguments.GetValue(_threads));
}
