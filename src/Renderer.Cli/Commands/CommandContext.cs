using System.Text;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Commands;

/// <summary>What a running command has of the outside world.</summary>
internal sealed class CommandContext(Terminal terminal, CancellationToken cancellation)
{
    private readonly Lock _writing = new();

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Loads a scene and shows its warnings.</summary>
    public Scene LoadScene(string path)
    {
        var scene = SceneFile.Load(path, cancellation);
        foreach (string warning in scene.Warnings)
            terminal.Warn(warning);
        return scene;
    }

    /// <summary>Runs code that writes files. An interruption waits for it, so that no temporary file is left.</summary>
    public void WriteFiles(Action write)
    {
        lock (_writing)
        {
            cancellation.ThrowIfCancellationRequested();
            write();
        }
    }

    /// <summary>Writes a report as UTF-8, if a file was named for it.</summary>
    public void WriteText(string? path, Func<string> compose)
    {
        if (path is null)
            return;
        byte[] bytes = Encoding.UTF8.GetBytes(compose());
        WriteFiles(() => AtomicFile.Write(path, stream => stream.Write(bytes)));
    }

    /// <summary>After cancellation, returns once nothing is being written, and then nothing will be.</summary>
    public void AwaitWrites() => _writing.EnterScope().Dispose();
}
