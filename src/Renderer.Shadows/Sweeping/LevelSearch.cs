using Renderer.Core.Execution;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Sweeping;

/// <summary>
/// Finds the region of a square that nothing covers. Only the lowest level can be uncovered, and a probe tells whether
/// it is. Where segments are many, bounds on a grid leave only a few panes to sweep.
/// </summary>
/// <param name="probe">Looks at single spots.</param>
/// <param name="found">Hears of the region, or of one part of a vast one at a time. It may change the outline.</param>
internal sealed class LevelSearch(ICoverProbe probe, Action<Outline> found)
{
    private const int MaxDepth = 3, MostOutlineSegments = 1 << 16, Highest = SegmentList.Heavy / 2;

    // Crossings grow as the square of the length. A few curves are swept sooner than gridded, however fine they are.
    private const int TangledSegments = 32, TangledLength = 32;

    // Areas in a square of area 4. A level smaller than the first is the rounding of a seam. One smaller than the
    // second may be that too, so it is not taken as proof about the levels above it.
    private const double Negligible = 1e-11, Substantial = 1e-5;

    private readonly Outline _clear = new();
    private readonly LevelGrid _grid = new();
    private readonly PaneClipper _clipper = new();
    private readonly ChainSet _chains = new();
    private readonly ChainSweep _sweep = new();
    private readonly (List<Pane> Panes, SegmentList Segments)[] _stack =
        [.. Enumerable.Range(0, MaxDepth).Select(_ => (new List<Pane>(), new SegmentList()))];

    // All levels above the ceiling are known to be covered; it may be known to be clear itself.
    private int _ceiling;
    private bool _isCeilingClear, _areClosed;
    private long _grids, _gridEdges, _sweeps, _sweptEdges, _sweptChains, _strips, _hairlines;

    /// <summary>Searches. Returns true, and reports nothing, if only heavy segments bound what is clear.</summary>
    /// <inheritdoc cref="LevelGrid.Bound" path="/param"/>
    public bool Run(SegmentList segments, bool areClosed)
    {
        _clear.Clear();
        (_ceiling, _isCeilingClear, _areClosed) = (Highest, false, areClosed);
        var whole = new Pane(default, new(1, 1));
        if (!(IsTangled(segments) && TryPanes(segments, whole, 0)))
        {
            bool seesEveryLevel = _ceiling == Highest;
            var strips = Sweep(segments, whole);
            if (seesEveryLevel && _isCeilingClear && HasOneLevel(strips, _ceiling))
                return true;
        }
        Report(least: 1);
        return false;
    }

    public void ReportCounters(RenderStatistics statistics)
    {
        statistics.Count("grids", _grids);
        statistics.Count("gridded_edges", _gridEdges);
        statistics.Count("sweeps", _sweeps);
        statistics.Count("swept_edges", _sweptEdges);
        statistics.Count("swept_chains", _sweptChains);
        statistics.Count("strips", _strips);
        statistics.Count("hairline_levels", _hairlines);
    }

    private static bool IsTangled(SegmentList segments) =>
        segments.Count >= TangledSegments && segments.Length() >= TangledLength;

    private static bool HasOneLevel(ReadOnlySpan<Strip> strips, int level)
    {
        foreach (ref readonly var strip in strips)
        {
            if (strip.Level != level)
                return false;
        }
        return true;
    }

    private static int LowestAbove(ReadOnlySpan<Strip> strips, int floor)
    {
        int lowest = int.MaxValue;
        foreach (ref readonly var strip in strips)
            lowest = Math.Min(lowest, strip.Level > floor ? strip.Level : int.MaxValue);
        return lowest;
    }

    /// <summary>
    /// Fails if the grid sees no shadow, since only a sweep can then say whether there is any; or if panes would not
    /// pay.
    /// </summary>
    private bool TryPanes(SegmentList segments, in Pane place, int depth)
    {
        (_grids, _gridEdges) = (_grids + 1, _gridEdges + segments.Count);
        if (_grid.Bound(segments, _areClosed) is { } spot)
        {
            if (!_isCeilingClear && segments.LevelAt(spot) is { } level && level <= _ceiling)
                Learn(level, probe.CountCover(place.ToOuter(spot)));
        }
        else if (depth == 0)
        {
            return false;
        }

        Span<int> marks = stackalloc int[_grid.Columns];
        _grid.Mark(_ceiling, marks);
        var (panes, inside) = _stack[depth];
        PaneCutter.Cover(marks, segments.Count, panes);
        if (AreBundled(segments, panes, inside))
            return false;
        foreach (var pane in panes)
        {
            _clipper.Clip(segments, pane, inside);
            var inner = place.ToOuter(pane);
            if (!(depth + 1 < MaxDepth && IsTangled(inside) && TryPanes(inside, inner, depth + 1)))
                Sweep(inside, inner);
            Report(MostOutlineSegments);
        }
        return true;
    }

    /// <summary>Whether long segments run side by side, so that pane after pane would sweep the same ones.</summary>
    private bool AreBundled(SegmentList segments, List<Pane> panes, SegmentList inside)
    {
        if (segments.Length() < segments.Count / 2)
            return false;
        double work = 0;
        foreach (var pane in panes)
        {
            _clipper.Clip(segments, pane, inside);
            work += (double)inside.Count * inside.Count;
        }
        return work > 2.0 * segments.Count * segments.Count;
    }

    private void Report(int least)
    {
        if (_clear.Count < least)
            return;
        found(_clear);
        _clear.Clear();
    }

    private void Learn(int level, int cover) => (_ceiling, _isCeilingClear) = (level - cover, cover == 0);

    private ReadOnlySpan<Strip> Sweep(SegmentList segments, in Pane place)
    {
        _chains.Build(segments);
        var strips = _sweep.Run(_chains, segments.Steps, _ceiling);
        _sweeps++;
        _sweptEdges += segments.Count;
        _sweptChains += _chains.Count;
        _strips += strips.Length;

        int first = _clear.Count;
        for (int level = LowestAbove(strips, int.MinValue); level <= _ceiling; level = LowestAbove(strips, level))
        {
            Trace(strips, level, place);
            if (level >= _ceiling)
                break;
            _hairlines++;
        }
        if (place.Share < 1)
            _clear.Map(first, place.HalfSize, place.Center);
        return strips;
    }

    /// <summary>Adds the strips of a level to what is clear, if they are.</summary>
    private void Trace(ReadOnlySpan<Strip> strips, int level, in Pane place)
    {
        int before = _clear.Count, largest = 0;
        double area = 0, largestArea = 0;
        for (int i = 0; i < strips.Length; i++)
        {
            if (strips[i].Level != level)
                continue;
            double part = StripTracer.Trace(strips[i], _chains, _clear);
            area += part;
            if (part > largestArea)
                (largest, largestArea) = (i, part);
        }
        if (level == _ceiling && _isCeilingClear)
            return;

        area *= place.Share;
        bool isLevelClear = area >= Negligible
            && probe.IsClear(place.ToOuter(StripTracer.InnerPoint(strips[largest], _chains)));
        if (!isLevelClear)
            _clear.Truncate(before);
        if (area >= Substantial)
            Learn(level, isLevelClear ? 0 : 1);
    }
}
