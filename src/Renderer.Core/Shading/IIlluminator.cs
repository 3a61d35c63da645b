using Renderer.Core.Execution;

namespace Renderer.Core.Shading;

/// <summary>Computes direct light for batches of points. Each thread has its own.</summary>
internal interface IIlluminator
{
    int LightCount { get; }

    /// <summary>
    /// Adds one light to <paramref name="results"/> and, for the points with a lobe, to <paramref name="highlights"/>.
    /// A point's result must not depend on the rest of its batch.
    /// </summary>
    void AddLight(
        int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights = null);

    void ReportCounters(RenderStatistics statistics);
}
