using System.Diagnostics;

namespace Renderer.Cli.Shell;

/// <summary>Shows how long a job has run, where it cannot tell a <see cref="ProgressBar"/> how much is left.</summary>
internal sealed class BusyLine : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Terminal _terminal;
    private readonly Timer _timer;

    private BusyLine(Terminal terminal, string label)
    {
        _terminal = terminal;
        Show(label);
        _timer = new(_ => Show($"{label}  {ProgressBar.Duration(Math.Round(Seconds))}"), null, Interval, Interval);
    }

    private double Seconds => _clock.Elapsed.TotalSeconds;

    /// <summary>Does the work under a status line, unless it is quiet or messages do not go to a screen.</summary>
    public static T Run<T>(Terminal terminal, string label, bool quiet, Func<T> work)
    {
        using var line = quiet || terminal.Columns is null ? null : new BusyLine(terminal, label);
        return work();
    }

    public void Dispose()
    {
        _timer.Dispose();
        lock (_lock)
        {
            _clock.Stop();
            _terminal.ShowStatus("");
        }
    }

    private void Show(string line)
    {
        lock (_lock)
        {
            // A tick may arrive after the end, and a line that wrapped could not be erased.
            if (_clock.IsRunning && line.Length + 3 <= _terminal.Columns)
                _terminal.ShowStatus(line);
        }
    }
}
