namespace Renderer.Cli.Shell;

/// <summary>A program that a command needs is missing, or has failed.</summary>
internal sealed class ProgramException(string cause, params string[] said) : Exception($"penumbra: {cause}")
{
    /// <summary>The program's own messages.</summary>
    public IReadOnlyList<string> Said => said;
}
