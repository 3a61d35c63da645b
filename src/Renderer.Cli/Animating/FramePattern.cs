using System.Globalization;
using Renderer.Core.Files;

namespace Renderer.Cli.Animating;

/// <summary>A path whose file name has a run of <c>#</c> in place of the frame's number.</summary>
internal sealed record FramePattern(string Before, int Digits, string After)
{
    /// <summary>Takes the last run in the file's name. Any other <c>#</c> is an ordinary character.</summary>
    public static FramePattern Parse(string path)
    {
        int end = path.LastIndexOf('#') + 1;
        if (end <= path.Length - Path.GetFileName(path).Length)
            throw new InputException(path, "the file's name needs a run of # for the frame number, as in out/####.png");
        string before = path[..end].TrimEnd('#');
        return new(before, end - before.Length, path[end..]);
    }

    public string PathOf(int frame) =>
        Before + frame.ToString(CultureInfo.InvariantCulture).PadLeft(Digits, '0') + After;

    public override string ToString() => Before + new string('#', Digits) + After;
}
