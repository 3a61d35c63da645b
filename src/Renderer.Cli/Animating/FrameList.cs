using System.Globalization;
using Renderer.Core.Files;

namespace Renderer.Cli.Animating;

/// <summary>The value of <c>--frames</c>: at least one frame, in rising order and without repeats.</summary>
internal readonly record struct FrameList(int[] Frames)
{
    /// <summary>Reads frames and ranges such as <c>7,1-10,20..30,40-60x2</c>; null for other text.</summary>
    public static FrameList? Parse(string text)
    {
        bool[] chosen = new bool[Limits.Frames + 1];
        foreach (string part in text.Split(','))
        {
            string[] stepped = part.Split('x', 'X'), ends = stepped[0].Split(["-", ".."], StringSplitOptions.None);
            if (stepped.Length > ends.Length || ends.Length > 2
                || Number(ends[0]) is not int first || Number(ends[^1]) is not int last || last < first
                || (stepped.Length > 1 ? Number(stepped[1]) : 1) is not int step)
            {
                return null;
            }
            for (int frame = first; frame <= last; frame += step)
                chosen[frame] = true;
        }
        return new([.. Enumerable.Range(1, Limits.Frames).Where(frame => chosen[frame])]);
    }

    /// <summary>A whole number from 1 to the most frames that there can be.</summary>
    public static int? Number(string text) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && number is >= 1 and <= Limits.Frames ? number : null;
}
