using System.Runtime.InteropServices;

namespace Renderer.Cli.Shell;

/// <summary>
/// Opens the standard streams. If the process starts with one closed, as after <c>&lt;&amp;-</c>, the runtime gets its
/// number for a pipe of its own, which must be neither read nor written.
/// </summary>
internal static partial class StandardStreams
{
    private const int GetDescriptorFlags = 1;

    public static Stream OpenInput() => WasInherited(0) ? Console.OpenStandardInput() : new Closed("input");

    public static Stream OpenOutput() => WasInherited(1) ? Console.OpenStandardOutput() : new Closed("output");

    public static Stream OpenError() => WasInherited(2) ? Console.OpenStandardError() : Stream.Null;

    // The runtime's descriptors have the close-on-exec flag, which an inherited one cannot have.
    private static bool WasInherited(int descriptor) =>
        OperatingSystem.IsWindows() || Control(descriptor, GetDescriptorFlags) == 0;

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    private sealed class Closed(string name) : MemoryStream
    {
        public override int Read(byte[] buffer, int offset, int count) => throw Failure();

        public override void Write(byte[] buffer, int offset, int count) => throw Failure();

        private IOException Failure() => new($"standard {name} is closed");
    }
}
