using System.CommandLine;

namespace Renderer.Cli.Shell;

/// <summary>The command line makes no sense. The message ends by pointing to the help.</summary>
internal sealed class UsageException(string cause, Command command)
    : Exception($"penumbra: {cause} (see '{Words(command)} --help')")
{
    private static string Words(Symbol command) =>
        command.Parents.FirstOrDefault() is { } parent ? $"{Words(parent)} {command.Name}" : command.Name;
}
