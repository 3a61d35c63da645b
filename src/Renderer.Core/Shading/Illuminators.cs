namespace Renderer.Core.Shading;

/// <summary>What every <see cref="IIlluminator"/> can do.</summary>
internal static class Illuminators
{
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
}
