using System.CommandLine;
using Renderer.Cli.Options;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;

namespace Renderer.Cli.Commands;

/// <summary><c>penumbra check</c>: validates a scene or a model and sums it up.</summary>
internal sealed class CheckCommand : Subcommand
{
    private readonly Argument<string> _file = new("FILE") { Description = "A YAML scene or a model" };
    private readonly Option<bool> _json = Flag.Switch("--json", "Print the summary as JSON");

    public CheckCommand()
        : base("check", "Validate a scene or a model, and sum it up.")
    {
        Add(_file);
        Add(CommonFlags.Up());
        Add(_json);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "penumbra check room.yaml",
        "penumbra check chair.obj --json",
    ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string path = arguments.GetRequiredValue(_file);
        var report = new SceneReport(context.LoadScene(path));
        if (arguments.GetValue(_json))
            context.Terminal.Output.Write(Json.Object(report.WriteMembers));
        else
            context.Terminal.Print($"{path} is valid", report.Rows());
        return ExitCode.Success;
    }
}
