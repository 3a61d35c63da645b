using System.Diagnostics;
using Renderer.Cli;

namespace Renderer.Tests.Commands;

public class ClosedStreamTests
{
    [Theory]
    [InlineData("probe \"$1\" <&-", "standard input is closed")]
    [InlineData("check \"$1\" >&-", "standard output is closed")]
    public async Task A_closed_standard_stream_is_an_error(string line, string message)
    {
        if (OperatingSystem.IsWindows())
            return;
        using var folder = new TemporaryFolder();
        string scene = folder.Write("scene.yaml", "version: 1\nobjects: [{type: sphere, radius: 1}]");
        string[] arguments = ["-c", $"exec dotnet \"$0\" {line}", typeof(Application).Assembly.Location, scene];

        using var process = Process.Start(new ProcessStartInfo("sh", arguments) { RedirectStandardError = true });
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var stopsAHang = patience.Token.Register(process.Kill);

        Assert.Contains(message, await process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.Equal(2, process.ExitCode);
    }
}
