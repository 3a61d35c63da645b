using System.Diagnostics;
using Renderer.Cli;
using Renderer.Cli.Shell;
using Renderer.Tests.Commands;

namespace Renderer.Tests;

/// <summary>Bash scripts that stand in for other programs, in a folder that is the whole PATH.</summary>
internal sealed class StandIns : IDisposable
{
    public TemporaryFolder Folder { get; } = new();

    /// <summary>In the script, <c>$here</c> is the folder. The arguments of its last run are kept.</summary>
    public string Add(string name, string script)
    {
        // Another process writes it: a file that we held open while a test forked could not be run.
        string path = Folder.PathOf(name);
        string text = $"#!/bin/bash\nhere=${{0%/*}}\nprintf '%s\\0' \"$@\" >\"$0.arguments\"\n{script}\n";
        using var writer = Process.Start("bash", ["-c", "printf %s \"$1\" >\"$0\" && chmod +x \"$0\"", path, text]);
        writer.WaitForExit();
        return path;
    }

    public string[] ArgumentsOf(string name) => File.ReadAllText(Folder.PathOf($"{name}.arguments")).Split('\0')[..^1];

    public CommandRun Run(params string[] args) => Run(args, CancellationToken.None);

    /// <summary>Runs a command, and interrupts it once a stand-in has made the file <c>$here/ready</c>.</summary>
    public CommandRun Interrupt(params string[] args)
    {
        using var interruption = new CancellationTokenSource();
        var run = Task.Factory.StartNew(() => Run(args, interruption.Token), TaskCreationOptions.LongRunning);
        SpinWait.SpinUntil(() => run.IsCompleted || File.Exists(Folder.PathOf("ready")));
        interruption.Cancel();
        return run.Result;
    }

    public void Dispose() => Folder.Dispose();

    private CommandRun Run(string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        var terminal = new Terminal(Stream.Null, output, error) { SearchPath = Folder.Root };
        return new((int)Application.Run(args, terminal, cancellation), output.ToString(), error.ToString());
    }
}
