using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;

namespace Renderer.Shadows.Sweeping;

/// <summary>
/// The stops of a sweep that are known before it starts, from left to right. An item is the number of a chain that
/// starts there, or that of a border step, counted on from the last chain.
/// </summary>
internal sealed class StartQueue
{
    private const int ItemBits = 21, MostRanked = 16;

    // Each is a snapped X above an item. The last is beyond the square.
    private long[] _keys = [], _sorted = [];

    public void Fill(ChainSet chains, ReadOnlySpan<SegmentList.BorderStep> steps)
    {
        if (chains.Count + steps.Length > 1 << ItemBits)
        {
            throw new InsufficientMemoryException(
                "More than two million silhouettes overlap one part of a light, as seen from one point.");
        }

        Scratch.Reserve(ref _keys, chains.Count + steps.Length + Simd.Padding);
        Scratch.Reserve(ref _sorted, _keys.Length);
        var (keys, sorted, count) = (_keys, _sorted, 0);
        for (int chain = 2; chain < chains.Count; chain++)
            keys[count++] = Key(chains.Vertices[chains.Chains[chain].First].X, chain);
        for (int step = 0; step < steps.Length; step++)
            keys[count++] = Key(steps[step].X, chains.Count + step);
        sorted[count] = long.MaxValue;
        if (count > MostRanked * Vector<long>.Count)
        {
            keys.AsSpan(0, count).CopyTo(sorted);
            sorted.AsSpan(0, count).Sort();
            return;
        }

        // Counting the smaller keys has no branch to mispredict, which for so few outweighs its being quadratic.
        Simd.Store(new(long.MaxValue), keys, count);
        for (int first = 0; first < count; first += Vector<long>.Count)
        {
            Vector<long> some = Simd.Load(keys, first), ranks = default;
            foreach (long key in keys.AsSpan(0, count))
                ranks -= Vector.LessThan(new(key), some);
            for (int lane = 0; lane < Vector<long>.Count; lane++)
                sorted[ranks[lane]] = keys[first + lane];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double XAt(int index) => (_sorted[index] >> ItemBits) * (1.0 / (1L << 40)) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ItemAt(int index) => (int)_sorted[index] & ((1 << ItemBits) - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Key(double x, int item) =>
        (BitConverter.DoubleToInt64Bits(x + 1 + SegmentList.Snap) << ItemBits & long.MaxValue) + item;
}
