namespace Renderer.Core.Imaging.Gif;

/// <summary>Fits frames to a GIF's clock, which ticks in hundredths of a second.</summary>
internal static class GifTiming
{
    /// <summary>Browsers stretch a delay of less than two ticks to ten.</summary>
    public const int FastestRate = 50;

    private const int ShortestDelay = 100 / FastestRate;

    /// <summary>
    /// The frames to show, from 0, and for how long. Times are rounded, not delays, so no error builds up. Above
    /// <see cref="FastestRate"/>, frames are left out to keep the pace.
    /// </summary>
    public static IEnumerable<(int Frame, int Delay)> Schedule(int frames, double rate)
    {
        int shown = 0;
        for (int next = 1; next < frames; next++)
        {
            if (Start(next) - Start(shown) < ShortestDelay || Start(frames) - Start(next) < ShortestDelay)
                continue;
            yield return (shown, (int)(Start(next) - Start(shown)));
            shown = next;
        }

        yield return (shown, (int)Math.Max(Start(frames) - Start(shown), ShortestDelay));

        long Start(int frame) => (long)(frame * 100.0 / rate + 0.5);
    }
}
