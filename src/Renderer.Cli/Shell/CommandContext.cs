using System.Text;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats;
using Renderer.Core.Formats.ModelFiles;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Studios;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Shell;

/// <summary>What a running command has of the outside world.</summary>
internal sealed class CommandContext(Terminal terminal, CancellationToken cancellation)
{
    private readonly Lock _writing = new();
    private readonly List<string> _outputs = [];

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The threads that the command may use.</summary>
    public Workers Workers { get; private set; } = new(0, cancellation);

    /// <summary>Takes the value of <c>--threads</c>.</summary>
    public void LimitThreads(int? threads) => Workers = new(threads ?? 0, cancellation);

    /// <summary>The value of <c>--up</c>.</summary>
    public UpAxis? Up { get; set; }

    /// <summary>
    /// Checks, before the work is done, that those of the files that were named can be written. A scene that is loaded
    /// afterwards is refused if it reads one of them.
    /// </summary>
    public void Reserve(params string?[] outputs)
    {
        foreach (string output in outputs.OfType<string>())
        {
            WriteFiles(() => AtomicFile.CheckWritable(output));
            _outputs.Add(output);
        }
    }

    /// <summary>Loads what a file holds, at a frame if one is given, and shows its warnings.</summary>
    public Scene LoadScene(string path, int? frame = null)
    {
        var scene = SceneFile.Read(path, Workers, Up);
        foreach (string warning in scene.Warnings)
            terminal.Warn(warning);
        OutputPaths.CheckDistinct(_outputs, scene.Sources);
        return frame is null ? scene : SceneFrames.Select(scene, frame.Value, path);
    }

    /// <summary>The same for a picture: the studio adds what the scene lacks, and says so unless it is quiet.</summary>
    public Scene LoadInStudio(string path, int? frame, bool quiet, bool turns = false)
    {
        var studio = new Studio(LoadScene(path), turns, Workers);
        if (studio.Additions is { } additions && !quiet)
        {
            string hint = ModelFile.IsModel(path) ? "; 'penumbra init' writes this set-up as a scene to edit" : "";
            terminal.Say($"{path}: added {additions}{hint}");
        }
        return SceneFrames.Select(studio.Furnish(), frame ?? 1, path);
    }

    /// <summary>Runs code that writes files. An interruption waits for it to delete its temporary file.</summary>
    public void WriteFiles(Action write)
    {
        lock (_writing)
        {
            cancellation.ThrowIfCancellationRequested();
            write();
        }
    }

    public void WriteFile(string path, Action<Stream> write) =>
        WriteFiles(() => AtomicFile.Write(path, write, cancellation));

    /// <summary>Writes a report as UTF-8, if a file was named for it.</summary>
    public void WriteText(string? path, Func<string> compose)
    {
        if (path is null)
            return;
        byte[] bytes = Encoding.UTF8.GetBytes(compose());
        WriteFile(path, stream => stream.Write(bytes));
    }

    /// <summary>After cancellation, returns once nothing is being written, and then nothing will be.</summary>
    public void AwaitWrites() => _writing.EnterScope().Dispose();
}
