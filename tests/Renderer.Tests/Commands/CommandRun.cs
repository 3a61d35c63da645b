using System.Text;
using Renderer.Cli;
using Renderer.Cli.Shell;

namespace Renderer.Tests.Commands;

/// <summary>The outcome of running <c>penumbra</c> in this process.</summary>
internal sealed record CommandRun(int Code, string Output, string Error)
{
    public static CommandRun Of(params string[] args) => WithInput("", args);

    public static CommandRun WithInput(string input, params string[] args) =>
        With(new MemoryStream(Encoding.UTF8.GetBytes(input)), args, columns: null, CancellationToken.None);

    /// <summary>With <paramref name="columns"/>, messages go to a screen of that width.</summary>
    public static CommandRun With(Stream input, string[] args, int? columns, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        var terminal = new Terminal(input, output, error) { MeasureScreen = columns is int width ? () => width : null };
        return new((int)Application.Run(args, terminal, cancellation), output.ToString(), error.ToString());
    }
}
