using Renderer.Core.Execution;

namespace Renderer.Core.Shading;

/// <summary>What every <see cref="IIlluminator"/> can do.</summary>
internal static class Illuminators
{
    /// <summary>Has no lights.</summary>
    public static IIlluminator None { get; } = new Darkness();

    /// <summary>Fills <paramref name="results"/> with the light of all lights.</summary>
    public static void Illuminate(
        this IIlluminator illuminator,
        ReadOnlySpan<SurfacePoint> points,
        Span<Irradiance> results,
        Highlights? highlights = null)
    {
        results.Clear();
        for (int light = 0; light < illuminator.LightCount; light++)
            illuminator.AddLight(light, points, results, highlights);
    }

    private sealed class Darkness : IIlluminator
    {
        public int LightCount => 0;

        public void AddLight(
            int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights) =>
            throw new ArgumentOutOfRangeException(nameof(light));

        public void ReportCounters(RenderStatistics statistics)
        {
        }
    }
}
