using Renderer.Core.Execution;

namespace Renderer.Core.Shading;

/// <summary>Computes direct light for batches of points. Each thread has its own.</summary>
internal interface IIlluminator
{
    /// <summary>Fills <paramref name="results"/>. A point's result must not depend on the rest of its batch.</summary>
    void Illuminate(ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results);

    void ReportCounters(RenderStatistics statistics);
}
