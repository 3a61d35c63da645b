namespace Renderer.Cli.Shell;

/// <summary>What the process tells scripts.</summary>
internal enum ExitCode
{
    Success = 0,

    /// <summary>A comparison or a test failed.</summary>
    Failed = 1,

    /// <summary>Bad usage, bad input or a file error.</summary>
    Error = 2,

    Interrupted = 130,
}
