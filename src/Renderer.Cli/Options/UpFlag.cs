using System.CommandLine;
using Renderer.Core.Formats.Models;

namespace Renderer.Cli.Options;

/// <summary><c>--up</c>, for the commands that take a model.</summary>
internal static class UpFlag
{
    public static Option<UpAxis?> Create() =>
        Flag.Choice<UpAxis>("--up", "The axis of a bare model that is up; y by default, and often z for CAD files");
}
