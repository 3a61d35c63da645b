using System.CommandLine;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;

namespace Renderer.Cli.Options;

/// <summary>Makes the options that mean the same in many commands.</summary>
internal static class CommonFlags
{
    public static Option<UpAxis?> Up() =>
        Flag.Choice<UpAxis>("--up", "A bare model's up axis (default y; often z in CAD files)");

    public static Option<int?> Frame() =>
        Flag.Integer("--frame", 1, Limits.Frames, "The frame of an animated scene; the default is 1");

    public static Option<int?> Threads() =>
        Flag.Integer("--threads", 0, Limits.Threads, "Threads to work with; 0, the default, is one per core");

    public static Option<string?> Stats() => Flag.File("--stats", "Write times and counters as JSON");

    public static Option<bool> Quiet(string description = "Show only warnings and errors") =>
        Flag.Switch("--quiet", description, "-q");
}
