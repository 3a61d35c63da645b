using System.Diagnostics;
using Renderer.Cli.Shell;

namespace Renderer.Cli.Animating;

/// <summary>Shows frames done and time left: as a bar on a screen, and as a line for each frame in a log.</summary>
internal sealed class FrameProgress(Terminal terminal, int count) : IProgress<double>, IDisposable
{
    private readonly ProgressBar? _bar = ProgressBar.Start(terminal, Label(1, count));
    private readonly Stopwatch _sinceFirst = new();
    private int _rendered, _written;

    /// <summary>Takes the progress of the frame that is being rendered.</summary>
    public void Report(double value) => _bar?.Report((_rendered + value) / count);

    public void Rendered()
    {
        _rendered++;
        _bar?.Label = Label(Math.Min(_rendered + 1, count), count);
        Report(0);
    }

    public void Written(string file)
    {
        // The first frame builds what the others reuse, so it is no guide to the pace.
        _sinceFirst.Start();
        string left = ++_written > 1 && _written < count
            ? $", {ProgressBar.Duration(_sinceFirst.Elapsed.TotalSeconds / (_written - 1) * (count - _written))} left"
            : "";
        if (_bar is null)
            terminal.Say($"wrote {file} ({_written} of {count}{left})");
    }

    public void Dispose() => _bar?.Dispose();

    private static string Label(int frame, int count) => $"Frame {$"{frame}".PadLeft($"{count}".Length)} of {count}";
}
