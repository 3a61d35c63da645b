using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Shadows.Sweeping;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// Finds the part of a light that one point sees. The projected silhouettes give the number of faces that cover each
/// spot of the light, up to a constant. Only the lowest level can be uncovered, and one ray tells whether it is.
/// </summary>
internal sealed class Backprojector : ICoverProbe
{
    private const int Heavy = SegmentList.Heavy;

    private readonly SilhouetteScene _scene;
    private readonly SegmentList _segments = new();
    private readonly LevelSearch _search;
    private (int, int) _lastBlocker = (-1, -1);
    private long _rays, _testedEdges;

    // Of the point in hand.
    private LightFrame _light = null!;
    private Vec3 _eye;
    private Vec2 _mirror;
    private int _index;
    private IVisibilitySink _sink = null!;

    public Backprojector(SilhouetteScene scene) => (_scene, _search) = (scene, new(this, Report));

    /// <summary>A spot of the square; not its centre, where symmetric scenes keep their seams.</summary>
    public static Vec2 NearCenter => new(-0.0258, 0.0426);

    public void Solve(LightFrame light, EdgeProjector edges, in SurfacePoint point, int index, IVisibilitySink sink)
    {
        // Levels are counted from the bottom left. With the horizon opposite, edges beyond it can be left out.
        var horizon = light.HorizonOf(point);
        bool facesAll = horizon.ClearsSquare;
        (_light, _eye) = (light, point.Position);
        _mirror = facesAll ? new(1, 1) : new(horizon.X > 0 ? -1 : 1, horizon.Y > 0 ? -1 : 1);
        horizon = new(horizon.X * _mirror.X, horizon.Y * _mirror.Y, horizon.Z);

        _segments.Reset(edges.Count + light.Corners.Length + 1);
        edges.Project(point.Position, light.HalfSize, _mirror, horizon, _segments);
        _testedEdges += edges.Count;
        if (_segments.IsEmpty && facesAll)
        {
            if (IsClear(NearCenter))
                sink.SeesAll(index);
            return;
        }

        if (!facesAll)
            AddHorizon(horizon);
        if (!light.FillsSquare)
            AddOutline(light.Corners);
        (_index, _sink) = (index, sink);
        if (_search.Run(_segments, areClosed: facesAll))
            sink.SeesAll(index);
    }

    public bool IsClear(Vec2 spot)
    {
        _rays++;
        var (origin, reach) = _scene.RayTo(_light, _eye, Mirrored(spot));
        return !_scene.IsBlocked(origin, reach, ref _lastBlocker);
    }

    public int CountCover(Vec2 spot)
    {
        _rays++;
        var (origin, reach) = _scene.RayTo(_light, _eye, Mirrored(spot));
        return _scene.Still.CountFaces(origin, reach) + (_scene.Moving?.CountFaces(origin, reach) ?? 0);
    }

    public void ReportCounters(RenderStatistics statistics)
    {
        statistics.Count("rays", _rays);
        statistics.Count("tested_edges", _testedEdges);
        _search.ReportCounters(statistics);
    }

    private void Report(Outline visible)
    {
        if (_mirror != new Vec2(1, 1))
            visible.Mirror(_mirror);
        _sink.SeesPart(_index, visible);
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

    private void AddOutline(Vec2[] corners)
    {
        _segments.AddStep(-1, Heavy);
        Vec2 from = corners[^1];
        foreach (var to in corners)
        {
            _segments.Add(Mirrored(from), Mirrored(to), _mirror.X == _mirror.Y ? -Heavy : Heavy);
            from = to;
        }
    }

    private Vec2 Mirrored(Vec2 spot) => new(spot.X * _mirror.X, spot.Y * _mirror.Y);
}
