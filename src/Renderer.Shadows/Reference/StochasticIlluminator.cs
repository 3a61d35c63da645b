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
    IReadOnlyList<Light> lights,
    Bvh casters,
    Tolerance tolerance,
    int samples,
    int seed,
    CancellationToken cancellation) : IIlluminator
{
    private readonly LightSampler?[] _samplers =
        [.. lights.Select(light => light is AreaLight area ? new LightSampler(area) : null)];
    private long _rays;

    public int LightCount => lights.Count;

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results)
    {
        for (int i = 0; i < points.Length; i++)
        {
            if (_samplers[light] is not { } sampler)
            {
                Trace(light, (PointLight)lights[light], points[i], ref results[i]);
                continue;
            }

            // Seeded by position, so that the rays do not depend on the tile or the thread.
            ulong key = SobolSequence.Hash(((ulong)light << 32 | (uint)seed) + 0x9E3779B97F4A7C15);
            for (int axis = 0; axis < 3; axis++)
                key = SobolSequence.Hash(key ^ BitConverter.DoubleToUInt64Bits(points[i].Position[axis]));
            Estimate(sampler, points[i], new SobolSequence(key), ref results[i]);
        }
    }

    public void ReportCounters(RenderStatistics statistics) => statistics.Count("rays", _rays);

    private void Estimate(LightSampler light, in SurfacePoint point, SobolSequence sequence, ref Irradiance result)
    {
        cancellation.ThrowIfCancellationRequested();
        Vec3 position = point.Position - light.Origin;
        double height = position.Dot(light.Normal);
        if (height <= tolerance.Coplanar || !light.RisesAbove(position, point.Normal))
        {
            result.Region |= Region.Umbra;
            return;
        }

        double shortOfLight = 1 - tolerance.Coplanar / height, received = 0, unshadowed = 0;
        int lastBlocker = -1;
        for (int i = 0; i < samples; i++)
        {
            Vec3 toLight = light.Sample(sequence.Next()) - position;
            if (toLight.Dot(point.Normal) <= 0)
                continue;

            // Both cosines over the distance squared; the light's cosine is height over distance.
            double squared = toLight.Dot(toLight);
            double weight = toLight.Dot(point.MeanNormal) * height / (squared * squared);
            unshadowed += weight;
            _rays++;
            if (!casters.IsBlocked<MollerTrumboreTest>(point.Position, toLight * shortOfLight, ref lastBlocker))
                received += weight;
        }
        var region = received == 0 ? Region.Umbra : received == unshadowed ? Region.Lit : Region.Penumbra;
        result.Add(light.Radiance * (light.Area / samples), Math.Max(0, received), Math.Max(0, unshadowed), region);
    }

    private void Trace(int index, PointLight light, in SurfacePoint point, ref Irradiance result)
    {
        Vec3 toLight = light.Position - point.Position, direction = toLight.Normalized();
        if (!(direction.Dot(point.Normal) > 0))
        {
            result.Region |= Region.Umbra;
            return;
        }
        _rays++;
        int lastBlocker = -1;
        Vec3 reach = toLight - direction * tolerance.Coplanar;
        bool isBlocked = casters.IsBlocked<MollerTrumboreTest>(point.Position, reach, ref lastBlocker);
        double unshadowed = Math.Max(0, direction.Dot(point.MeanNormal)) / toLight.Dot(toLight);
        result.AddPoint(index, light.Intensity, unshadowed, !isBlocked);
    }
}
