using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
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
    private static readonly Lobe NoLobe;

    private readonly LightSampler?[] _samplers =
        [.. lights.Select(light => light is AreaLight area ? new LightSampler(area) : null)];
    private readonly CapEstimator _round = new(casters, tolerance, samples);
    private long _rays;

    public int LightCount => lights.Count;

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights)
    {
        for (int i = 0; i < points.Length; i++)
        {
            if (lights[light] is PointLight)
            {
                Trace(light, (PointLight)lights[light], points[i], ref results[i], highlights, i);
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            ulong key = SobolSequence.KeyOf(points[i].Position, seed, light);
            ref readonly var lobe = ref highlights is null ? ref NoLobe : ref highlights.Lobes[i];
            var gloss = _samplers[light] is { } sampler
                ? Estimate(sampler, points[i], lobe, key, ref results[i])
                : _round.Add(light, lights[light], points[i], lobe, key, ref results[i]);
            highlights?.Radiance[i] += gloss;
        }
    }

    public void ReportCounters(RenderStatistics statistics) => statistics.Count("rays", _rays + _round.Rays);

    /// <summary>Adds the irradiance to <paramref name="result"/>, and returns what the lobe reflects.</summary>
    private Rgb Estimate(LightSampler light, in SurfacePoint point, in Lobe lobe, ulong key, ref Irradiance result)
    {
        Vec3 position = point.Position - light.Origin;
        double height = position.Dot(light.Normal);
        if (height <= tolerance.Coplanar || !light.RisesAbove(position, point.Normal))
        {
            result.Region |= Region.Umbra;
            return default;
        }

        var (sequence, gloss) = (new SobolSequence(key), default(Rgb));
        double shortOfLight = 1 - tolerance.Coplanar / height, received = 0, unshadowed = 0;
        int lastBlocker = -1;
        for (int i = 0; i < samples; i++)
        {
            Vec3 toLight = light.Sample(sequence.Next()) - position;
            if (!point.Faces(toLight))
                continue;

            // Both cosines over the distance squared; the light's cosine is height over distance.
            double squared = toLight.Dot(toLight);
            double weight = toLight.Dot(point.MeanNormal) * height / (squared * squared);
            unshadowed += weight;
            _rays++;
            if (casters.IsBlocked<MollerTrumboreTest>(point.Position, toLight * shortOfLight, ref lastBlocker))
                continue;
            received += weight;
            if (lobe.Exists)
                gloss += Reflected(lobe, toLight, light.Area * height);
        }

        // Rays drawn from the light miss a sharp lobe, so as many are drawn from the lobe.
        sequence = new(SobolSequence.Hash(key + 1));
        for (int i = 0; i < samples && lobe.Exists; i++)
        {
            Vec3 direction = lobe.ToWorld(Ggx.Sample(lobe.Alpha, lobe.View, sequence.Next()));
            Vec3 toLight = direction * (-height / direction.Dot(light.Normal));
            if (!(direction.Dot(light.Normal) < 0) || !point.Faces(direction) || !light.Holds(position + toLight))
                continue;
            _rays++;
            if (!casters.IsBlocked<MollerTrumboreTest>(point.Position, toLight * shortOfLight, ref lastBlocker))
                gloss += Reflected(lobe, toLight, light.Area * height);
        }
        var region = received == 0 ? Region.Umbra : received == unshadowed ? Region.Lit : Region.Penumbra;
        result.Add(light.Radiance * (light.Area / samples), Math.Max(0, received), Math.Max(0, unshadowed), region);
        return light.Radiance * gloss * (1.0 / samples);
    }

    private static Rgb Reflected(in Lobe lobe, Vec3 toLight, double areaTimesHeight) =>
        BalanceHeuristic.Reflected(lobe, toLight.Normalized(), Math.Pow(toLight.Length, 3) / areaTimesHeight);

    private void Trace(
        int light, PointLight bulb, in SurfacePoint point, ref Irradiance result, Highlights? highlights, int index)
    {
        Vec3 toLight = bulb.Position - point.Position, direction = toLight.Normalized();
        if (!point.Faces(direction))
        {
            result.Region |= Region.Umbra;
            return;
        }
        _rays++;
        int lastBlocker = -1;
        Vec3 reach = toLight - direction * tolerance.Coplanar;
        bool isBlocked = casters.IsBlocked<MollerTrumboreTest>(point.Position, reach, ref lastBlocker);
        double unshadowed = Math.Max(0, direction.Dot(point.MeanNormal)) / toLight.Dot(toLight);
        result.AddPoint(light, bulb.Intensity, unshadowed, !isBlocked);
        if (!isBlocked)
            highlights?.AddPoint(index, bulb.Intensity * (1 / toLight.Dot(toLight)), direction);
    }
}
