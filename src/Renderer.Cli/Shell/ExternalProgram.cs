using System.ComponentModel;
using System.Diagnostics;

namespace Renderer.Cli.Shell;

/// <summary>Another program, run with a list of arguments and no shell.</summary>
internal sealed class ExternalProgram(string path)
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>Environment variables that start with this are kept from the program.</summary>
    public string? HiddenVariables { get; set; }

    /// <summary>Looks in the PATH alone; left to itself, .NET would try the current folder first.</summary>
    public static ExternalProgram? Find(string name, string? searchPath) => (searchPath ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.GetFullPath(Path.Join(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)))
        .Where(file => File.Exists(file)
            && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(file) & Executable) != 0))
        .Select(file => new ExternalProgram(file))
        .FirstOrDefault();

    /// <summary>Runs the program to its end. If cancelled, or if <paramref name="feed"/> fails, kills it.</summary>
    public ProgramResult Run(IEnumerable<string> arguments, Action<Stream>? feed, CancellationToken cancellation)
    {
        using var process = Start(arguments);
        var output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        try
        {
            using var onCancel = cancellation.Register(() => process.Kill(entireProcessTree: true));
            bool tookInput = Feed(process, feed);
            process.WaitForExit();
            // Ctrl-C reaches the program too, and its end must not be taken for a failure of its own.
            if (process.ExitCode != 0)
                cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(0.05));
            cancellation.ThrowIfCancellationRequested();
            Task.WaitAll([output, errors], cancellation);
            return new(process.ExitCode, tookInput, Lines(output.Result), Lines(errors.Result));
        }
        finally
        {
            if (!process.HasExited)
                process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }
    }

    private Process Start(IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(path, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string name in start.Environment.Keys.ToArray())
        {
            if (HiddenVariables is not null && name.StartsWith(HiddenVariables, StringComparison.Ordinal))
                start.Environment.Remove(name);
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new ProgramException($"{path} cannot be run: {new Win32Exception(failure.NativeErrorCode).Message}");
        }
    }

    private static bool Feed(Process process, Action<Stream>? feed)
    {
        try
        {
            // If feeding fails, the pipe stays open, so that the program cannot take a part for the whole.
            feed?.Invoke(process.StandardInput.BaseStream);
            process.StandardInput.Close();
            return true;
        }
        catch (IOException)
        {
            // It has stopped reading, and its own messages will say why.
            process.StandardInput.BaseStream.Dispose();
            return false;
        }
    }

    private static string[] Lines(string text) =>
        text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
