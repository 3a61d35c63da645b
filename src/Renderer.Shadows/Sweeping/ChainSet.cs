using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Renderer.Core.Execution;

namespace Renderer.Shadows.Sweeping;

/// <summary>
/// Joins segments into monotone chains, so that a sweep stops only where a chain starts, ends or crosses another.
/// </summary>
internal sealed class ChainSet
{
    /// <summary>The chains along the square's borders.</summary>
    public const int Bottom = 0, Top = 1;

    private Chain[] _chains = [];
    private ChainVertex[] _vertices = [];
    private int[] _byLeftEnd = [], _next = [], _heads = [];
    private bool[] _isJoined = [];

    public int Count { get; private set; }

    public Chain[] Chains => _chains;

    public ChainVertex[] Vertices => _vertices;

    public void Build(SegmentList segments)
    {
        int count = segments.Count;
        Scratch.Reserve(ref _chains, count + 2);
        Scratch.Reserve(ref _vertices, 2 * count + 4);
        Scratch.Reserve(ref _next, count);
        Scratch.Reserve(ref _isJoined, count);
        Scratch.Reserve(ref _heads, count + 3);
        AddBorder(Bottom, -1);
        AddBorder(Top, 1);
        Link(segments);
        var (heads, isJoined, chainCount) = (_heads, _isJoined, 2);
        for (int i = 0; i < count; i++)
        {
            heads[chainCount] = i;
            chainCount += isJoined[i] ? 0 : 1;
        }
        Count = chainCount;
        Unroll(segments);
    }

    /// <summary>
    /// The vertex that starts the segment of a chain at <paramref name="x"/>, which is before the chain's end.
    /// </summary>
    public int SegmentAt(int chain, double x)
    {
        var (low, high) = (_chains[chain].First, _chains[chain].Last);
        while (high - low > 1)
        {
            int middle = (low + high) >> 1;
            (low, high) = _vertices[middle].X <= x ? (middle, high) : (low, middle);
        }
        return low;
    }

    /// <summary>
    /// Lays the chains out one after another. Most are too short for a loop of their own to be predicted, so each
    /// segment is written as if it ended its chain.
    /// </summary>
    private void Unroll(SegmentList segments)
    {
        double[] left = segments.Left, leftY = segments.LeftY, right = segments.Right, rightY = segments.RightY;
        var (chains, vertices, next, heads, weight) = (_chains, _vertices, _next, _heads, segments.Weight);
        double minY = 2, maxY = -2;
        for (int count = Count, index = 2, segment = heads[2], first = 4, vertex = 4; index < count;)
        {
            double x0 = left[segment], y0 = leftY[segment], x1 = right[segment], y1 = rightY[segment];
            vertices[vertex++] = new(x0, y0, (y1 - y0) / (x1 - x0));
            vertices[vertex] = new(x1, y1, 0);
            ref var chain = ref chains[index];
            (chain.First, chain.Cursor, chain.Last, chain.Upper) = (first, first, vertex, -1);
            chain.Weight = double.ConvertToIntegerNative<int>(weight[segment]);
            chain.MinY = minY = double.MinNative(minY, double.MinNative(y0, y1));
            chain.MaxY = maxY = double.MaxNative(maxY, double.MaxNative(y0, y1));
            chain.EndX = x1;

            // All ones if the chain does end here.
            int ends = next[segment] >> 31;
            (index, vertex) = (index - ends, vertex - ends);
            segment = (next[segment] & ~ends) | (heads[index] & ends);
            first += (vertex - first) & ends;
            (minY, maxY) = (minY + (ends & 4), maxY - (ends & 4));
        }
    }

    private void AddBorder(int chain, double y)
    {
        (_vertices[2 * chain], _vertices[2 * chain + 1]) = (new(-1, y, 0), new(1, y, 0));
        _chains[chain] = new()
        {
            First = 2 * chain,
            Cursor = 2 * chain,
            Last = 2 * chain + 1,
            MinY = y,
            MaxY = y,
            EndX = 1,
            Upper = -1,
        };
    }

    /// <summary>
    /// Finds for each segment one that starts where it ends. A collision in the table only leaves a chain in two.
    /// </summary>
    private void Link(SegmentList segments)
    {
        int count = segments.Count, bits = BitOperations.Log2((uint)count | 1) + 5;
        Scratch.Reserve(ref _byLeftEnd, 1 << bits);
        ReadOnlySpan<long> left = BitsOf(segments.Left, count), leftY = BitsOf(segments.LeftY, count);
        ReadOnlySpan<long> right = BitsOf(segments.Right, count), rightY = BitsOf(segments.RightY, count);
        var weight = BitsOf(segments.Weight, count);
        var table = _byLeftEnd;
        var next = _next.AsSpan(0, count);
        var isJoined = _isJoined.AsSpan(0, count);
        for (int i = 0; i < count; i++)
        {
            // An upright segment separates nothing that a sweep in X can see, and so starts no chain.
            isJoined[i] = left[i] == right[i];
            table[Hash(left[i], leftY[i], bits)] = i;
        }

        // The table is never cleared: an entry left by another point cannot pass these tests.
        for (int i = 0; i < count; i++)
        {
            int j = table[Hash(right[i], rightY[i], bits)];
            j = i + ((j - i) & ((j - count) >> 31));
            long difference = (left[j] ^ right[i]) | (leftY[j] ^ rightY[i]) | (weight[j] ^ weight[i]);
            bool joins = difference == 0 & !isJoined[j] & left[i] != right[i];
            next[i] = j | ((joins ? 1 : 0) - 1);
            isJoined[j] |= joins;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<long> BitsOf(double[] values, int count) =>
        MemoryMarshal.Cast<double, long>(values.AsSpan(0, count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(long x, long y, int bits) =>
        (int)((ulong)((x >>> 11) ^ y) * 0x9E3779B97F4A7C15 >> (64 - bits));
}
