using Renderer.Core.Execution;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading;

/// <summary>
/// Integrates in closed form what an <see cref="ILightVisibility"/> finds, without knowing which method that is.
/// </summary>
internal sealed class AnalyticIlluminator(ILightVisibility visibility) : IIlluminator, IVisibilitySink
{
    private readonly Outline _aboveHorizon = new(), _wedge = new();
    private readonly GlossIntegrator _gloss = new();
    private readonly PointBatch _facingAll = new();

    // The current area light, and the points that face it, in its frame.
    private LightFrame _frame = null!;
    private SurfacePoint[] _facing = [];
    private Exposure[] _exposures = [];
    private Highlights? _highlights;

    public int LightCount => visibility.Lights.Count;

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights)
    {
        _highlights = highlights;
        if (visibility.Lights[light] is PointLight bulb)
        {
            for (int i = 0; i < points.Length; i++)
                AddPointLight(light, bulb, points[i], i, ref results[i]);
            return;
        }

        _frame = visibility.FrameOf(light);
        int count = SelectFacing(points, results);
        visibility.Solve(light, _facing.AsSpan(0, count), this);
        foreach (ref readonly var exposure in _exposures.AsSpan(0, count))
            results[exposure.Point].Add(_frame.Radiance, exposure.Received, exposure.Unshadowed, exposure.Region);
    }

    public void ReportCounters(RenderStatistics statistics) => visibility.ReportCounters(statistics);

    public void SeesAll(int point)
    {
        ref var exposure = ref _exposures[point];
        (exposure.Received, exposure.Region) = (exposure.Unshadowed, Region.Lit);
        if (IsGlossy(exposure.Point))
            AddHighlight(point, exposure.FacesAll ? _frame.Outline : AboveHorizon(_facing[point]), exposure.Received);
    }

    public void SeesPart(int point, Outline part)
    {
        part = AboveSecondHorizon(part, _facing[point]);
        double received = Lambert.Integrate(part, _frame.HalfSize, _facing[point]);
        _exposures[point].Received += received;
        _exposures[point].Region = Region.Penumbra;
        if (IsGlossy(_exposures[point].Point))
            AddHighlight(point, part, received);
    }

    private bool IsGlossy(int index) => _highlights is not null && _highlights.Lobes[index].Exists;

    private void AddHighlight(int point, Outline part, double received)
    {
        int index = _exposures[point].Point;
        var window = _frame.WindowFrom(_facing[point].Position);
        _highlights!.Radiance[index] +=
            _frame.Radiance * _gloss.Integrate(_highlights.Lobes[index], part, window, received);
    }

    private void AddPointLight(int light, PointLight bulb, in SurfacePoint point, int index, ref Irradiance result)
    {
        var toLight = bulb.Position - point.Position;
        if (!point.Faces(toLight))
        {
            result.Region |= Region.Umbra;
            return;
        }
        double distance = toLight.Length;
        double unshadowed = Math.Max(0, toLight.Dot(point.MeanNormal)) / (distance * distance * distance);
        bool isSeen = visibility.SeesPoint(light, point);
        result.AddPoint(light, bulb.Intensity, unshadowed, isSeen);
        if (isSeen)
            _highlights?.AddPoint(index, bulb.Intensity * (1 / (distance * distance)), toLight * (1 / distance));
    }

    private int SelectFacing(ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results)
    {
        Scratch.Reserve(ref _facing, points.Length);
        Scratch.Reserve(ref _exposures, points.Length);
        _facingAll.Reset(points.Length);
        var (light, count) = (_frame, 0);
        for (int i = 0; i < points.Length; i++)
        {
            ref var local = ref _facing[count];
            local = new(
                light.PointToLocal(points[i].Position),
                light.DirectionToLocal(points[i].Normal),
                light.DirectionToLocal(points[i].MeanNormal),
                points[i].Triangle);
            var horizon = light.HorizonOf(local);
            bool facesAll = horizon.ClearsSquare && !local.HasTwoHorizons;
            var faced = local.Position.Z <= 0 || horizon.HidesSquare ? null
                : facesAll ? light.Outline
                : AboveHorizon(local);
            if (faced is not { Count: > 0 })
            {
                results[i].Region |= Region.Umbra;
                continue;
            }

            ref var exposure = ref _exposures[count++];
            exposure = new() { Point = i, Region = Region.Umbra, FacesAll = facesAll };
            if (exposure.FacesAll)
                _facingAll.Add(local.Position, local.MeanNormal);
            else
                exposure.Unshadowed = Lambert.Integrate(faced, light.HalfSize, local);
        }

        Lambert.Integrate(light.Outline, light.HalfSize, _facingAll);
        for (int i = 0, next = 0; i < count; i++)
        {
            if (_exposures[i].FacesAll)
                _exposures[i].Unshadowed = _facingAll.Values[next++];
        }
        return count;
    }

    private Outline AboveHorizon(in SurfacePoint point) =>
        AboveSecondHorizon(_frame.HorizonOf(point).Clip(_frame.Outline, _aboveHorizon), point);

    private Outline AboveSecondHorizon(Outline part, in SurfacePoint point) =>
        point.HasTwoHorizons ? _frame.HorizonOf(point with { Normal = point.MeanNormal }).Clip(part, _wedge) : part;

    /// <summary>Irradiance per unit radiance.</summary>
    private struct Exposure
    {
        public int Point;
        public Region Region;
        public bool FacesAll;
        public double Received, Unshadowed;
    }
}
