using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Shadows.Sweeping;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// Finds the part of a light that one point sees. The projected silhouettes give the number of faces that cover each
/// spot of the light, up to a constant. Only the lowest level can be uncovered, and one ray tells whether it is.
/// </summary>
internal sealed class Backprojector(SilhouetteScene scene)
{
    /// <summary>The weight of the horizon and of the light's own outline: more than any number of faces.</summary>
    private const int Heavy = 1 << 28;

    // Areas in a square of area 4. A level smaller than the first is the rounding of a seam. One smaller than the
    // second may be that too, so it is not taken as proof about the levels above it.
    private const double Negligible = 1e-11, Substantial = 1e-5;

    private readonly SegmentList _segments = new();
    private readonly ChainSet _chains = new();
    private readonly ChainSweep _sweep = new();
    private readonly Outline _visible = new();
    private (int, int) _lastBlocker = (-1, -1);
    private long _rays, _sweeps, _sweptEdges, _sweptChains, _strips, _testedEdges, _hairlines;

    /// <summary>A spot of the square; not its centre, where symmetric scenes keep their seams.</summary>
    public static Vec2 NearCenter => new(-0.0258, 0.0426);

    public void Solve(LightFrame light, EdgeProjector edges, in SurfacePoint point, int index, IVisibilitySink sink)
    {
        // Levels are counted from the bottom. With the horizon on top, edges beyond it can be left out.
        var horizon = light.HorizonOf(point);
        int mirror = horizon.Y > 0 ? -1 : 1;
        horizon = horizon with { Y = horizon.Y * mirror };

        _segments.Reset(edges.Count + light.Corners.Length + 1);
        edges.Project(point.Position, light.HalfSize, mirror, horizon, _segments);
        _testedEdges += edges.Count;
        if (_segments.IsEmpty && horizon.ClearsSquare)
        {
            if (Sees(light, point.Position, NearCenter))
                sink.SeesAll(index);
            return;
        }

        if (!horizon.ClearsSquare)
            AddHorizon(horizon);
        if (!light.FillsSquare)
            AddOutline(light.Corners, mirror);
        _chains.Build(_segments);
        var strips = _sweep.Run(_chains, _segments.Steps);
        _sweeps++;
        _sweptEdges += _segments.Count;
        _sweptChains += _chains.Count;
        _strips += strips.Length;

        int level = TraceVisible(strips, light, point.Position, mirror);
        if (_visible.Count == 0)
            return;
        if (LowestAbove(strips, level) >= Heavy / 2 && level == LowestAbove(strips, int.MinValue))
        {
            sink.SeesAll(index);
            return;
        }
        if (mirror < 0)
            _visible.MirrorY();
        sink.SeesPart(index, _visible);
    }

    public void ReportCounters(RenderStatistics statistics)
    {
        statistics.Count("rays", _rays);
        statistics.Count("tested_edges", _testedEdges);
        statistics.Count("sweeps", _sweeps);
        statistics.Count("swept_edges", _sweptEdges);
        statistics.Count("swept_chains", _sweptChains);
        statistics.Count("strips", _strips);
        statistics.Count("hairline_levels", _hairlines);
    }

    private void AddHorizon(Horizon horizon)
    {
        ReadOnlySpan<Vec2> corners = [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1), new(-1, -1)];
        Vec2 sets = default, rises = default;
        if (horizon.Height(corners[0]) <= 0)
            _segments.AddStep(-1, Heavy);
        for (int side = 0; side < 4; side++)
        {
            bool startsAbove = horizon.Height(corners[side]) > 0;
            if (startsAbove == horizon.Height(corners[side + 1]) > 0)
                continue;
            var crossing = horizon.Crossing(corners[side], corners[side + 1]);
            (sets, rises) = startsAbove ? (crossing, rises) : (sets, crossing);
            if (side == 0)
                _segments.AddStep(crossing.X, startsAbove ? Heavy : -Heavy);
        }
        _segments.Add(sets, rises, -Heavy);
    }

    private void AddOutline(Vec2[] corners, int mirror)
    {
        _segments.AddStep(-1, Heavy);
        Vec2 from = corners[^1];
        foreach (var to in corners)
        {
            _segments.Add(new(from.X, from.Y * mirror), new(to.X, to.Y * mirror), -Heavy * mirror);
            from = to;
        }
    }

    /// <summary>Leaves in <see cref="_visible"/> the strips that nothing covers, and returns their level.</summary>
    private int TraceVisible(ReadOnlySpan<Strip> strips, LightFrame light, Vec3 point, int mirror)
    {
        _visible.Clear();
        for (int level = LowestAbove(strips, int.MinValue); level < Heavy / 2; level = LowestAbove(strips, level))
        {
            int before = _visible.Count, largest = 0;
            double area = 0, largestArea = 0;
            for (int i = 0; i < strips.Length; i++)
            {
                if (strips[i].Level != level)
                    continue;
                double part = StripTracer.Trace(strips[i], _chains, _visible);
                area += part;
                if (part > largestArea)
                    (largest, largestArea) = (i, part);
            }

            var inner = StripTracer.InnerPoint(strips[largest], _chains);
            if (area < Negligible || !Sees(light, point, inner with { Y = inner.Y * mirror }))
                _visible.Truncate(before);
            if (area >= Substantial)
                return level;
            _hairlines++;
        }
        return int.MinValue;
    }

    private static int LowestAbove(ReadOnlySpan<Strip> strips, int floor)
    {
        int lowest = int.MaxValue;
        foreach (ref readonly var strip in strips)
            lowest = Math.Min(lowest, strip.Level > floor ? strip.Level : int.MaxValue);
        return lowest;
    }

    private bool Sees(LightFrame light, Vec3 point, Vec2 spot)
    {
        _rays++;
        var (origin, reach) = scene.RayTo(light, point, spot);
        return !scene.IsBlocked(origin, reach, ref _lastBlocker);
    }
}
