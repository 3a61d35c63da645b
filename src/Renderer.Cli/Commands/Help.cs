using System.CommandLine;
using System.CommandLine.Help;
using Renderer.Cli.Shell;

namespace Renderer.Cli.Commands;

/// <summary>The parser's help page, followed by examples.</summary>
internal static class Help
{
    public static void Write(HelpAction help, ParseResult arguments, Terminal terminal)
    {
        help.MaxWidth = Math.Clamp(terminal.Columns ?? 100, 60, 120);
        arguments.Invoke(new() { Output = terminal.Output, EnableDefaultExceptionHandler = false });

        var command = arguments.CommandResult.Command;
        var examples = (command as Subcommand)?.Examples ?? FirstExamples(command);
        terminal.Print("Examples:");
        foreach (string example in examples)
            terminal.Print($"  {example}");
    }

    private static IEnumerable<string> FirstExamples(Command command) =>
        command is Subcommand subcommand ? [subcommand.Examples[0]] : command.Subcommands.SelectMany(FirstExamples);
}
