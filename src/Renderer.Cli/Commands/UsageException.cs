namespace Renderer.Cli.Commands;

/// <summary>The command line makes no sense. The message ends by pointing to the help.</summary>
internal sealed class UsageException(string cause, Subcommand? command)
    : Exception($"penumbra: {cause} (see 'penumbra {(command is null ? "" : command.Name + " ")}--help')");
