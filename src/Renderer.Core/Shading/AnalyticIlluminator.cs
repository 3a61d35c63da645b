using Renderer.Core.Execution;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading;

/// <summary>
/// Integrates in closed form what an <see cref="ILightVisibility"/> finds, without knowing which method that is.
/// </summary>
internal sealed class AnalyticIlluminator(ILightVisibility visibility) : IIlluminator, IVisibilitySink
{
    private readonly Outline _aboveHorizon = new();
    private readonly PointBatch _facingAll = new();

    // The current area light, and the points that face it, in its frame.
    private LightFrame _frame = null!;
    private SurfacePoint[] _facing = [];
    private Exposure[] _exposures = [];

    public int LightCount => visibility.Lights.Count;

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results)
    {
        if (visibility.Lights[light] is PointLight bulb)
        {
            for (int i = 0; i < points.Length; i++)
                AddPointLight(light, bulb, points[i], ref results[i]);
            return;
        }

        _frame = visibility.FrameOf(light);
        int count = SelectFacing(points, results);
        visibility.Solve(light, _facing.AsSpan(0, count), this);
        foreach (ref readonly var exposure in _exposures.AsSpan(0, count))
            results[exposure.Point].Add(_frame.Radiance, exposure.Received, exposure.Unshadowed, exposure.Region);
    }

    public void ReportCounters(RenderStatistics statistics) => visibility.ReportCounters(statistics);

    public void SeesAll(int point) =>
        (_exposures[point].Received, _exposures[point].Region) = (_exposures[point].Unshadowed, Region.Lit);

    public void SeesPart(int point, Outline part)
    {
        _exposures[point].Received = Lambert.Integrate(part, _frame.HalfSize, _facing[point]);
        _exposures[point].Region = Region.Penumbra;
    }

    private void AddPointLight(int light, PointLight bulb, in SurfacePoint point, ref Irradiance result)
    {
        var toLight = bulb.Position - point.Position;
        if (toLight.Dot(point.Normal) <= 0)
        {
            result.Region |= Region.Umbra;
            return;
        }
        double distance = toLight.Length;
        double unshadowed = Math.Max(0, toLight.Dot(point.MeanNormal)) / (distance * distance * distance);
        result.AddPoint(light, bulb.Intensity, unshadowed, visibility.SeesPoint(light, point));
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
            if (local.Position.Z <= 0 || horizon.HidesSquare || !(horizon.ClearsSquare || ClipLight(horizon)))
            {
                results[i].Region |= Region.Umbra;
                continue;
            }

            ref var exposure = ref _exposures[count++];
            exposure = new() { Point = i, Region = Region.Umbra, FacesAll = horizon.ClearsSquare };
            if (exposure.FacesAll)
                _facingAll.Add(local.Position, local.MeanNormal);
            else
                exposure.Unshadowed = Lambert.Integrate(_aboveHorizon, light.HalfSize, local);
        }

        Lambert.Integrate(light.Outline, light.HalfSize, _facingAll);
        for (int i = 0, next = 0; i < count; i++)
        {
            if (_exposures[i].FacesAll)
                _exposures[i].Unshadowed = _facingAll.Values[next++];
        }
        return count;
    }

    /// <summary>Finds the part of the light that is above a horizon, and says whether there is any.</summary>
    private bool ClipLight(Horizon horizon)
    {
        _aboveHorizon.Clear();
        horizon.Clip(_frame.Corners, _aboveHorizon);
        return _aboveHorizon.Count > 0;
    }

    /// <summary>Irradiance per unit radiance.</summary>
    private struct Exposure
    {
        public int Point;
        public Region Region;
        public bool FacesAll;
        public double Received, Unshadowed;
    }
}
