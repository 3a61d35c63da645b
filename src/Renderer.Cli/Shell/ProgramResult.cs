namespace Renderer.Cli.Shell;

/// <summary>How an <see cref="ExternalProgram"/> ended, and the lines that it wrote.</summary>
internal sealed record ProgramResult(int Code, bool TookInput, string[] Output, string[] Errors)
{
    public bool Succeeded => Code == 0 && TookInput;

    public ProgramException Failure(string what) => new($"{what} (exit status {Code})", Errors);
}
