using Renderer.Core.Execution;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>Lights points by a scene's own lights, from a method that knows only their windows.</summary>
internal sealed class WindowIlluminator(LightWindows windows, ILightVisibility visibility) : IIlluminator
{
    private readonly AnalyticIlluminator _flat = new(visibility);
    private readonly ConeIlluminator _round = new(visibility);

    public int LightCount => windows.Lights.Count;

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights)
    {
        var (first, count) = windows.Of(light);
        switch (windows.Lights[light])
        {
            case SunLight { IsUp: false }:
                foreach (ref var result in results[..points.Length])
                    result.Region |= Region.Umbra;
                break;
            case SunLight { IsHard: true } sun:
                for (int i = 0; i < points.Length; i++)
                {
                    if (AddHardSun(first, sun, points[i], ref results[i]))
                        highlights?.AddPoint(i, sun.Irradiance, -sun.Direction);
                }
                break;
            case SunLight or SphereLight:
                _round.AddLight(windows.Lights[light], first, count, points, results, highlights);
                break;
            default:
                _flat.AddLight(first, points, results, highlights);
                break;
        }
    }

    public void ReportCounters(RenderStatistics statistics) => visibility.ReportCounters(statistics);

    /// <summary>Returns whether the point sees it.</summary>
    private bool AddHardSun(int emitter, SunLight sun, in SurfacePoint point, ref Irradiance result)
    {
        if (!point.Faces(-sun.Direction))
        {
            result.Region |= Region.Umbra;
            return false;
        }
        bool isSeen = visibility.SeesPoint(emitter, point);
        result.AddPoint(emitter, sun.Irradiance, Math.Max(0, -sun.Direction.Dot(point.MeanNormal)), isSeen);
        return isSeen;
    }
}
