namespace Renderer.Cli.Animating;

/// <summary>One of <paramref name="Count"/> contiguous runs of frames, whose lengths differ by at most one.</summary>
/// <param name="Number">Counts from 1.</param>
/// <param name="Count">How many runs there are.</param>
internal readonly record struct Shard(int Number, int Count)
{
    public static Shard? Parse(string text) =>
        text.Split('/') is [var part, var whole] && FrameList.Number(part) is int number
        && FrameList.Number(whole) is int count && number <= count ? new(number, count) : null;

    /// <summary>With more shards than frames, the last ones are empty.</summary>
    public int[] Of(int[] frames)
    {
        var (each, extra) = Math.DivRem(frames.Length, Count);
        return frames[Start(Number - 1)..Start(Number)];

        int Start(int shard) => shard * each + Math.Min(shard, extra);
    }

    public override string ToString() => $"{Number}/{Count}";
}
