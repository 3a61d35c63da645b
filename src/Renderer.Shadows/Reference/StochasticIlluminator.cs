using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Reference;

/// <summary>
/// Distributed ray tracing: an unbiased estimate of direct light from shadow rays. To be worth checking against, it
/// shares no projection, triangle test or integral with the analytic methods.
/// </summary>
internal sealed class StochasticIlluminator(
    IReadOnlyList<AreaLight> lights, Bvh casters, Tolerance tolerance, int samples, int seed, CancellationToken cancellation)
    : IIlluminator
{
    private readonly LightSampler[] _lights = [.. lights.Select(light => new LightSampler(light))];
    private long _rays;

    public void Illuminate(ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results)
    {
        results.Clear();
        for (int i = 0; i < points.Length; i++)
        {
            // Seeded by position, so that the rays do not depend on the tile or the thread.
            ulong key = SobolSequence.Hash((ulong)seed + 0x9E3779B97F4A7C15);
            for (int axis = 0; axis < 3; axis++)
                key = SobolSequence.Hash(key ^ BitConverter.DoubleToUInt64Bits(points[i].Position[axis]));
            foreach (var light in _lights)
                Estimate(light, points[i], new SobolSequence(key = SobolSequence.Hash(key + 1)), ref results[i]);
        }
    }

    public void ReportCounters(RenderStatistics statistics) => statistics.Count("rays", _rays);

    private void Estimate(LightSampler light, in SurfacePoint point, SobolSequence sequence, ref Irradiance result)
    {
        cancellation.ThrowIfCancellationRequested();
        Vec3 position = point.Position - light.Origin;
        double height = position.Dot(light.Normal);
        if (height <= tolerance.LightPlane || !light.RisesAbove(position, point.Normal))
            return;

        double shortOfLight = 1 - tolerance.LightPlane / height, received = 0, unshadowed = 0;
        int lastBlocker = -1;
        for (int i = 0; i < samples; i++)
        {
            Vec3 toLight = light.Sample(sequence.Next()) - position;
            if (toLight.Dot(point.Normal) <= 0)
                continue;

            // Both cosines over the distance squared; the light's cosine is height over distance.
            double squared = toLight.Dot(toLight), weight = toLight.Dot(point.MeanNormal) * height / (squared * squared);
            unshadowed += weight;
            _rays++;
            if (!casters.IsBlocked<MollerTrumboreTest>(point.Position, toLight * shortOfLight, ref lastBlocker))
                received += weight;
        }
        result.Received += light.Radiance * (Math.Max(0, received) * light.Area / samples);
        result.Unshadowed += light.Radiance * (Math.Max(0, unshadowed) * light.Area / samples);
    }
}
