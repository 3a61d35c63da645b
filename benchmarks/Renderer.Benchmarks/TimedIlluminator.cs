using System.Diagnostics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Shading;

namespace Renderer.Benchmarks;

/// <summary>Adds up the time that all threads spend lighting points, without the rest of the pipeline.</summary>
internal sealed class TimedIlluminator(IIlluminator inner, StrongBox<long> ticks) : IIlluminator
{
    public int LightCount => inner.LightCount;

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights)
    {
        long start = Stopwatch.GetTimestamp();
        inner.AddLight(light, points, results, highlights);
        Interlocked.Add(ref ticks.Value, Stopwatch.GetElapsedTime(start).Ticks);
    }

    public void ReportCounters(RenderStatistics statistics) => inner.ReportCounters(statistics);
}
