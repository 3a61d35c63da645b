using System.Text;

namespace Renderer.Cli.Shell;

/// <summary>The standard streams: results go to the output, and messages and progress to the error stream.</summary>
internal sealed class Terminal(Stream input, TextWriter output, TextWriter error)
{
    private readonly Lock _lock = new();
    private int _statusLength;
    private bool _closed;

    public Stream Input => input;

    /// <summary>For results that hold none of a user's text, or that escape it themselves, as JSON does.</summary>
    public TextWriter Output => output;

    public bool InputIsTyped { get; init; }

    /// <summary>Gives the width of the screen that shows the messages. Null if they go to a file or a pipe.</summary>
    public Func<int>? MeasureScreen { get; init; }

    /// <summary>The folders in which the user's shell looks for programs: its PATH.</summary>
    public string? SearchPath { get; init; }

    public int? Columns => MeasureScreen?.Invoke();

    /// <summary>The streams of .NET's console ignore a closed pipe, so <c>| head</c> ends without a message.</summary>
    public static Terminal OfProcess()
    {
        // Only Windows consoles have a code page that may not be UTF-8.
        var encoding = OperatingSystem.IsWindows() ? Console.OutputEncoding : new UTF8Encoding();
        bool onScreen = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(
            StandardStreams.OpenInput(),
            new StreamWriter(StandardStreams.OpenOutput(), encoding, bufferSize: 16_384),
            new StreamWriter(StandardStreams.OpenError(), encoding))
        {
            SearchPath = Environment.GetEnvironmentVariable("PATH"),
            InputIsTyped = !Console.IsInputRedirected,
            MeasureScreen = onScreen ? () => Console.WindowWidth is > 0 and int width ? width : 80 : null,
        };
    }

    /// <summary>Writes a line of the result.</summary>
    public void Print(string line) => output.Write(Printable(line) + "\n");

    /// <summary>Writes a summary: a headline, and under it names in a column of this width, with values.</summary>
    public void Print(string headline, IEnumerable<(string Name, string Value)> rows, int width = 10)
    {
        Print(headline);
        foreach (var (name, value) in rows)
            Print($"  {name.PadRight(width)} {value}");
    }

    /// <summary>Writes a line of message, in place of the status line if there is one.</summary>
    public void Say(string line) => Show("", Printable(line) + "\n");

    public void Warn(string warning) => Say($"warning: {warning}");

    /// <summary>Replaces the line at the foot of the screen; an empty one removes it.</summary>
    public void ShowStatus(string status) => Show(Printable(status), "");

    /// <summary>Says a last line. Threads that are still running can add nothing after it.</summary>
    public void Close(string line)
    {
        lock (_lock)
        {
            Say(line);
            _closed = true;
        }
    }

    /// <summary>Spells out the characters with which a file could command the terminal or disguise a message.</summary>
    private static string Printable(string text) => string.Concat(text.Select(c =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
            ? $"\\u{(int)c:X4}"
            : c.ToString()));

    private void Show(string status, string message)
    {
        lock (_lock)
        {
            if (_closed)
                return;
            // Spaces erase on any terminal. Two more cover the "^C" that it may have echoed.
            string erasure = _statusLength > 0 ? $"\r{new string(' ', _statusLength + 2)}\r" : "";
            _statusLength = status.Length;
            try
            {
                error.Write(erasure + message + status);
                error.Flush();
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // There is nowhere left to complain, and the work need not fail for that.
                _closed = true;
            }
        }
    }
}
