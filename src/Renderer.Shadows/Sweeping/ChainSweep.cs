using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;

namespace Renderer.Shadows.Sweeping;

/// <summary>
/// Sweeps a line across the square and cuts it into strips of constant level.
/// </summary>
/// <remarks>
/// The chains on the line are kept in order by a kinetic bubble sort: each pair of neighbours knows where it will next
/// be out of order, and is swapped there. Nothing assumes that the order was right before, or that curves close, so
/// rounding and degenerate input cost slivers of area and never a region.
/// </remarks>
internal sealed class ChainSweep
{
    private const double Never = double.PositiveInfinity;

    private readonly StartQueue _starts = new();
    private Chain[] _chains = [];
    private ChainVertex[] _vertices = [];
    private Strip[] _strips = [];
    private int _stripCount, _ceiling;

    // The chains on the line from bottom to top, and where each one ends or crosses the next.
    private int[] _order = [];
    private double[] _events = [];
    private int _active, _bottomLevel;

    // The places in the order whose strips may have changed at this X.
    private int _dirtyFrom, _dirtyTo;

    /// <summary>Returns the strips whose level is at most <paramref name="ceiling"/>.</summary>
    public ReadOnlySpan<Strip> Run(ChainSet chains, ReadOnlySpan<SegmentList.BorderStep> steps, int ceiling)
    {
        Begin(chains, ceiling);
        _starts.Fill(chains, steps);
        int start = 0, lastPlace = 0;
        double x = -1, nextStart = _starts.XAt(0);
        while (x < 1)
        {
            for (double lastY = Never; nextStart <= x; nextStart = _starts.XAt(++start))
            {
                int chain = _starts.ItemAt(start);
                if (chain >= chains.Count)
                {
                    (_bottomLevel, _dirtyFrom) = (_bottomLevel + steps[chain - chains.Count].Change, 0);
                    continue;
                }
                double y = _vertices[_chains[chain].First].Y;
                lastPlace = y == lastY ? PlaceBeside(chain, lastPlace) : FindPlace(x, y);
                Insert(chain, lastPlace);
                lastY = y;
            }
            Settle(x);

            double nextEvent = NextEvent();
            x = double.MinNative(nextEvent, nextStart);
            if (x == nextEvent && x < 1)
                EndAndSwap(x);
        }
        for (int place = 0; place < _active - 1; place++)
            CloseStrip(_order[place], 1);
        return _strips.AsSpan(0, _stripCount);
    }

    /// <summary>Puts the borders on the line.</summary>
    private void Begin(ChainSet chains, int ceiling)
    {
        (_chains, _vertices, _ceiling) = (chains.Chains, chains.Vertices, ceiling);
        Scratch.Reserve(ref _order, chains.Count + 2 * Simd.Padding);
        Scratch.Reserve(ref _events, chains.Count + 2 * Simd.Padding);
        for (int place = 0; place < chains.Count + Simd.Padding; place += Vector<double>.Count)
            Simd.Store(new(Never), _events, place);
        (_order[0], _order[1], _active) = (ChainSet.Bottom, ChainSet.Top, 2);
        _stripCount = 0;
        _bottomLevel = 0;
        _dirtyFrom = 0;
        _dirtyTo = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double NextEvent()
    {
        var least = Simd.Load(_events, 0);
        for (int place = Vector<double>.Count; place < _active; place += Vector<double>.Count)
            least = Vector.MinNative(least, Simd.Load(_events, place));
        return Simd.Least(least);
    }

    /// <summary>Handles the events at <paramref name="x"/>, from the top down so that places stay valid.</summary>
    private void EndAndSwap(double x)
    {
        for (int block = (_active - 1) & -64; block >= 0; block -= 64)
        {
            ulong due = 0;
            for (int i = 0; i < 64 && block + i < _active; i += Vector<double>.Count)
                due |= (ulong)Simd.Bits(Vector.Equals(Simd.Load(_events, block + i), new(x))) << i;
            while (due != 0)
            {
                int lane = BitOperations.Log2(due), place = block + lane, chain = _order[place];
                due ^= 1ul << lane;
                if (_chains[chain].EndX <= x)
                {
                    Remove(place, x);
                }
                else if (_chains[chain].Upper == _order[place + 1])
                {
                    (_order[place], _order[place + 1]) = (_order[place + 1], chain);
                    // Their events are renewed with their strips.
                    CloseStrip(chain, x);
                    CloseStrip(_order[place], x);
                    Touch(place - 1, place + 1);
                }
            }
        }
    }

    private int FindPlace(double x, double y)
    {
        int low = 0, high = _active - 1;
        while (high - low > 1)
        {
            int middle = (low + high) >> 1;
            ref var chain = ref _chains[_order[middle]];
            if (y > chain.MaxY || (y >= chain.MinY && y > _vertices[Advance(ref chain, x)].YAt(x)))
                low = middle;
            else
                high = middle;
        }
        return high;
    }

    private int PlaceBeside(int chain, int twin) =>
        _vertices[_chains[chain].First].Slope > _vertices[_chains[_order[twin]].First].Slope ? twin + 1 : twin;

    private void Insert(int chain, int place)
    {
        int above = _active++ - place;
        Simd.ShiftUp(_order, place, above);
        Simd.ShiftUp(_events, place, above);
        _order[place] = chain;
        _dirtyTo += _dirtyTo >= place ? 1 : 0;
        Touch(place - 1, place);
    }

    private void Remove(int place, double x)
    {
        CloseStrip(_order[place], x);
        int above = --_active - place;
        Simd.ShiftDown(_order, place, above);
        Simd.ShiftDown(_events, place, above + 1);
        _dirtyTo -= _dirtyTo >= place ? 1 : 0;
        Touch(place - 1, place - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(int from, int to) =>
        (_dirtyFrom, _dirtyTo) = (Math.Min(_dirtyFrom, from), Math.Max(_dirtyTo, to));

    /// <summary>Renews the strips that changed, going up until the levels agree with those already there.</summary>
    private void Settle(double x)
    {
        var (chains, order) = (_chains, _order);
        int place = _dirtyFrom, last = _active - 1;
        int level = place == 0 || place >= last ? _bottomLevel : chains[order[place - 1]].Level;
        for (; place < last; place++)
        {
            int lower = order[place], upper = order[place + 1];
            ref var chain = ref chains[lower];
            level += chain.Weight;
            if (chain.Upper == upper && chain.Level == level)
            {
                if (place > _dirtyTo)
                    break;
                continue;
            }
            if (chain.Upper != upper)
            {
                bool isAtBorder = lower == ChainSet.Bottom || upper == ChainSet.Top;
                _events[place] = isAtBorder ? chain.EndX : NextInversion(ref chain, ref chains[upper], x);
            }

            CloseStrip(lower, x);
            chain.Upper = upper;
            chain.Level = level;
            chain.Since = x;
        }
        (_dirtyFrom, _dirtyTo) = (int.MaxValue, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseStrip(int lower, double x)
    {
        ref var chain = ref _chains[lower];
        Scratch.Reserve(ref _strips, _stripCount + 1);
        _strips[_stripCount] = new(lower, chain.Upper, chain.Level, chain.Since, x);
        _stripCount += chain.Upper >= 0 & x > chain.Since & chain.Level <= _ceiling ? 1 : 0;
        chain.Upper = -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Advance(ref Chain chain, double x)
    {
        int cursor = chain.Cursor;
        while (_vertices[cursor + 1].X <= x)
            cursor++;
        return chain.Cursor = cursor;
    }

    /// <summary>
    /// Where, from <paramref name="now"/> on, the lower chain is first above the upper one; else where it ends. A
    /// crossing is computed from the two segments alone and comes out the same in either order, so swaps at one X
    /// cannot cycle.
    /// </summary>
    private double NextInversion(ref Chain lower, ref Chain upper, double now)
    {
        if (lower.MaxY <= upper.MinY)
            return lower.EndX;

        var vertices = _vertices;
        int i = Advance(ref lower, now), j = Advance(ref upper, now);
        double left = double.MaxNative(vertices[i].X, vertices[j].X), end = double.MinNative(lower.EndX, upper.EndX);
        double before = vertices[i].YAt(left) - vertices[j].YAt(left);
        while (true)
        {
            double lowerNext = vertices[i + 1].X, upperNext = vertices[j + 1].X;
            double right = double.MinNative(lowerNext, upperNext);
            i += lowerNext <= right ? 1 : 0;
            j += upperNext <= right ? 1 : 0;
            double after = vertices[i].YAt(right) - vertices[j].YAt(right);
            if (before > 0 | after > 0)
            {
                if (before > 0 && after >= 0)
                    return double.MaxNative(left, now);
                double crossing = double.MinNative(left + (right - left) * (before / (before - after)), right);
                if (after > 0)
                    return double.MaxNative(crossing, now);
                if (now < crossing)
                    return now;
            }
            if (right >= end)
                return lower.EndX;
            (left, before) = (right, after);
        }
    }
}
