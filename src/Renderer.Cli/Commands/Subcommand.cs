using System.CommandLine;
using Renderer.Cli.Shell;

namespace Renderer.Cli.Commands;

/// <summary>One thing that <c>penumbra</c> does. Its constructor adds its arguments and options.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <summary>Whole command lines for the help page. The first also appears on the front page.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    /// <summary>Runs with arguments that have passed the parser. Bad input is thrown, not returned.</summary>
    public abstract ExitCode Run(ParseResult arguments, CommandContext context);

    /// <summary>Adds options in the order in which the help lists them.</summary>
    protected void AddOptions(params Option[] options) => Array.ForEach(options, Add);
}
