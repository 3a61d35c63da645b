using System.Numerics;
using System.Runtime.CompilerServices;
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
    private int[] _byLeftEnd = [], _next = [];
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
        AddBorder(Bottom, -1);
        AddBorder(Top, 1);
        Link(segments);

        var (left, leftY, right, rightY) = (segments.Left, segments.LeftY, segments.Right, segments.RightY);
        var (vertices, next, isJoined) = (_vertices, _next, _isJoined);
        int chains = 2, vertex = 4;
        for (int head = 0; head < count; head++)
        {
            if (isJoined[head])
                continue;
            ref var chain = ref _chains[chains++];
            chain.First = vertex;
            chain.Cursor = vertex;
            chain.Weight = (int)segments.Weight[head];
            chain.Upper = -1;
            double x = left[head], y = leftY[head], minY = y, maxY = y;
            for (int segment = head; segment >= 0; segment = next[segment])
            {
                double nextX = right[segment], nextY = rightY[segment];
                vertices[vertex++] = new(x, y, (nextY - y) / (nextX - x));
                (x, y, minY, maxY) = (nextX, nextY, double.MinNative(minY, nextY), double.MaxNative(maxY, nextY));
            }
            chain.Last = vertex;
            chain.MinY = minY;
            chain.MaxY = maxY;
            chain.EndX = x;
            vertices[vertex++] = new(x, y, 0);
        }
        Count = chains;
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
        double[] left = segments.Left, leftY = segments.LeftY, right = segments.Right, rightY = segments.RightY;
        double[] weight = segments.Weight;
        var (table, next, isJoined) = (_byLeftEnd, _next, _isJoined);
        isJoined.AsSpan(0, count).Clear();
        for (int i = 0; i < count; i++)
            table[Hash(left[i], leftY[i], bits)] = i;

        // The table is never cleared: an entry left by another point cannot pass these tests.
        for (int i = 0; i < count; i++)
        {
            int j = table[Hash(right[i], rightY[i], bits)];
            bool joins = j < count && left[j] == right[i] && SameBits(leftY[j], rightY[i])
                && weight[j] == weight[i] && !isJoined[j];
            next[i] = joins ? j : -1;
            if (joins)
                isJoined[j] = true;
        }
    }

    private static bool SameBits(double a, double b) =>
        BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(double x, double y, int bits)
    {
        ulong key = (BitConverter.DoubleToUInt64Bits(x) >> 11) ^ BitConverter.DoubleToUInt64Bits(y);
        return (int)(key * 0x9E3779B97F4A7C15 >> (64 - bits));
    }
}
