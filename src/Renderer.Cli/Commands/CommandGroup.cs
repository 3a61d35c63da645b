using System.CommandLine;

namespace Renderer.Cli.Commands;

/// <summary>A word that gathers subcommands, and does nothing by itself.</summary>
internal sealed class CommandGroup : Command
{
    public CommandGroup(string name, string description, params Subcommand[] members)
        : base(name, description)
    {
        foreach (var member in members)
            Add(member);
    }
}
