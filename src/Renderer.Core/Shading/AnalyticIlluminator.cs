using Renderer.Core.Execution;

namespace Renderer.Core.Shading;

/// <summary>Integrates in closed form what an <see cref="ILightVisibility"/> finds, without knowing which method that is.</summary>
internal sealed class AnalyticIlluminator(IReadOnlyList<LightFrame> lights, ILightVisibility visibility)
    : IIlluminator, IVisibilitySink
{
    private readonly Outline _aboveHorizon = new();

    // The points that face the current light, in its frame.
    private SurfacePoint[] _facing = [];
    private Exposure[] _exposures = [];
    private int _light;

    public void Illuminate(ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results)
    {
        results.Clear();
        Scratch.Reserve(ref _facing, points.Length);
        Scratch.Reserve(ref _exposures, points.Length);
        for (_light = 0; _light < lights.Count; _light++)
        {
            var light = lights[_light];
            int count = SelectFacing(light, points);
            visibility.Solve(_light, _facing.AsSpan(0, count), this);
            foreach (var exposure in _exposures.AsSpan(0, count))
            {
                results[exposure.Point].Received += light.Radiance * exposure.Received;
                results[exposure.Point].Unshadowed += light.Radiance * exposure.Unshadowed;
            }
        }
    }

    public void ReportCounters(RenderStatistics statistics) => visibility.ReportCounters(statistics);

    public void SeesAll(int point) => _exposures[point].Received = _exposures[point].Unshadowed;

    public void SeesPart(int point, Outline part) =>
        _exposures[point].Received = Lambert.Integrate(part, lights[_light].HalfSize, _facing[point]);

    private int SelectFacing(LightFrame light, ReadOnlySpan<SurfacePoint> points)
    {
        int count = 0;
        for (int i = 0; i < points.Length; i++)
        {
            ref var local = ref _facing[count];
            local = new(
                light.PointToLocal(points[i].Position),
                light.DirectionToLocal(points[i].Normal),
                light.DirectionToLocal(points[i].MeanNormal));
            var horizon = light.HorizonOf(local);
            if (local.Position.Z <= 0 || horizon.HidesSquare)
                continue;

            if (!horizon.ClearsSquare)
                horizon.Clip(light.Corners, _aboveHorizon);
            var region = horizon.ClearsSquare ? light.Outline : _aboveHorizon;
            _exposures[count++] = new() { Point = i, Unshadowed = Lambert.Integrate(region, light.HalfSize, local) };
        }
        return count;
    }

    /// <summary>Irradiance per unit radiance.</summary>
    private struct Exposure
    {
        public int Point;
        public double Received, Unshadowed;
    }
}
