using System.ComponentModel;
using System.Diagnostics;

namespace Renderer.Benchmarks;

/// <summary>Takes figures, and prints them as a Markdown table.</summary>
internal static class Measure
{
    /// <summary>$PENUMBRA, or the published executable.</summary>
    public static string Executable => Environment.GetEnvironmentVariable("PENUMBRA") ?? "artifacts/penumbra/penumbra";

    /// <summary>The most that the process has held so far, so cases should run from small to large.</summary>
    public static long PeakMegabytes => Process.GetCurrentProcess().PeakWorkingSet64 >> 20;

    public static (T Result, double Seconds) Time<T>(Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    public static void Header(params string[] columns)
    {
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>The least seconds that a program takes in five runs; null if it is not installed, or fails.</summary>
    public static double? TimeProgram(string name, params string[] arguments) => Enumerable.Range(0, 5).Min(_ =>
    {
        var (succeeded, seconds) = Time(() =>
        {
            try
            {
                var start = new ProcessStartInfo(name, arguments) { RedirectStandardOutput = true };
                using var process = Process.Start(start)!;
                process.StandardOutput.BaseStream.CopyTo(Stream.Null);
                process.WaitForExit();
                return process.ExitCode == 0;
            }
            catch (Win32Exception)
            {
                return false;
            }
        });
        return succeeded ? seconds : default(double?);
    });

    public static string Milliseconds(double? seconds) => seconds is null ? "-" : $"{seconds * 1000:N0} ms";

    public static string Ratio(double? ratio) => ratio is null ? "-" : $"{ratio:F2}x";
}
