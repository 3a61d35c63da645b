using System.Diagnostics;

namespace Renderer.Cli.Shell;

/// <summary>Shows how far a job has come and how long it has left. Any thread may report to it.</summary>
internal sealed class ProgressBar(Terminal terminal, string label) : IProgress<double>, IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.1);

    private readonly Lock _lock = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private (TimeSpan Time, double Done)? _first;
    private TimeSpan _drawn;
    private double _done;

    public string Label { get; set; } = label;

    /// <summary>Shows an empty bar, or returns null if messages do not go to a screen.</summary>
    public static ProgressBar? Start(Terminal terminal, string label)
    {
        if (terminal.Columns is not int columns)
            return null;
        terminal.ShowStatus(Line(label, 0, null, columns));
        return new(terminal, label);
    }

    public void Report(double value)
    {
        lock (_lock)
        {
            var now = _clock.Elapsed;
            _done = Math.Clamp(value, _done, 1);
            // The pace is taken from the first report on, as setting up comes before it and is no guide.
            var first = _first ??= (now, _done);
            if (now - _drawn < Interval)
                return;

            _drawn = now;
            double seconds = (now - first.Time).TotalSeconds;
            double? left = seconds > 0.5 && _done > first.Done ? seconds * (1 - _done) / (_done - first.Done) : null;
            terminal.ShowStatus(Line(Label, _done, left, terminal.Columns ?? 0));
        }
    }

    public void Dispose() => terminal.ShowStatus("");

    /// <summary>The line never reaches the screen's edge, since a wrapped line could not be redrawn.</summary>
    public static string Line(string label, double done, double? secondsLeft, int columns)
    {
        string figures = $"{(int)(done * 100),3}%  {(secondsLeft is double left ? $"{Duration(left)} left" : ""),-16}";
        int room = Math.Max(columns - 3, 0), cells = Math.Min(room - label.Length - figures.Length - 4, 40);
        if (cells < 5)
            return figures[..Math.Min(figures.Length, room)];
        int filled = (int)(done * cells);
        return $"{label} [{new string('#', filled)}{new string('-', cells - filled)}] {figures}";
    }

    public static string Duration(double seconds) => (long)Math.Ceiling(seconds) switch
    {
        < 60 and var s => $"{s} s",
        < 3600 and var s => $"{s / 60} min {s % 60:00} s",
        < 360_000 and var s => $"{s / 3600} h {s / 60 % 60:00} min",
        _ => "days",
    };
}
