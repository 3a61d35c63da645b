using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Reference;

/// <summary>Samples the true shapes of spheres and suns. It knows nothing of their windows.</summary>
internal sealed class CapEstimator(Bvh casters, Tolerance tolerance, int samples)
{
    /// <summary>A ray this long leaves any scene.</summary>
    private const double Endless = 1e18;

    private int _lastBlocker = -1;

    public long Rays { get; private set; }

    /// <summary>Adds the irradiance to <paramref name="result"/>, and returns what the lobe reflects.</summary>
    public Rgb Add(int index, Light light, in SurfacePoint point, in Lobe lobe, ulong key, ref Irradiance result)
    {
        var cap = CapSampler.Of(light, point.Position);
        if (cap is { } round && light is not SunLight { IsUp: false } && round.Highest(point.Normal) > 0)
            return Estimate(round, point, lobe, key, ref result);
        if (light is SunLight { IsUp: true, IsHard: true } sun && point.Faces(-sun.Direction))
            return Trace(index, sun, point, lobe, ref result);
        result.Region |= Region.Umbra;
        return default;
    }

    private Rgb Estimate(in CapSampler cap, in SurfacePoint point, in Lobe lobe, ulong key, ref Irradiance result)
    {
        var (sequence, gloss) = (new SobolSequence(key), default(Rgb));
        double received = 0, unshadowed = 0;
        for (int i = 0; i < samples; i++)
        {
            Vec3 direction = cap.Sample(sequence.Next());
            if (!point.Faces(direction))
                continue;
            unshadowed += direction.Dot(point.MeanNormal);
            if (!Sees(point.Position, direction, cap.Distance(direction)))
                continue;
            received += direction.Dot(point.MeanNormal);
            if (lobe.Exists)
                gloss += BalanceHeuristic.Reflected(lobe, direction, 1 / cap.SolidAngle);
        }

        sequence = new(SobolSequence.Hash(key + 1));
        for (int i = 0; i < samples && lobe.Exists; i++)
        {
            Vec3 way = lobe.ToWorld(Ggx.Sample(lobe.Alpha, lobe.View, sequence.Next()));
            if (cap.Holds(way) && point.Faces(way) && Sees(point.Position, way, cap.Distance(way)))
                gloss += BalanceHeuristic.Reflected(lobe, way, 1 / cap.SolidAngle);
        }
        var region = received == 0 ? Region.Umbra : received == unshadowed ? Region.Lit : Region.Penumbra;
        result.Add(cap.Radiance * (cap.SolidAngle / samples), Math.Max(0, received), Math.Max(0, unshadowed), region);
        return cap.Radiance * gloss * (1.0 / samples);
    }

    private Rgb Trace(int index, SunLight sun, in SurfacePoint point, in Lobe lobe, ref Irradiance result)
    {
        bool isSeen = Sees(point.Position, -sun.Direction, Endless);
        result.AddPoint(index, sun.Irradiance, Math.Max(0, -sun.Direction.Dot(point.MeanNormal)), isSeen);
        return isSeen && lobe.Exists ? sun.Irradiance * lobe.Evaluate(lobe.ToLocal(-sun.Direction)) : default;
    }

    private bool Sees(Vec3 origin, Vec3 direction, double distance)
    {
        Rays++;
        Vec3 reach = direction * Math.Clamp(distance - tolerance.Coplanar, 0, Endless);
        return !casters.IsBlocked<MollerTrumboreTest>(origin, reach, ref _lastBlocker);
    }
}
