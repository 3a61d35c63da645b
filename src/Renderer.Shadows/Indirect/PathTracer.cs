using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Optics;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Reference;

namespace Renderer.Shadows.Indirect;

/// <summary>
/// Indirect light by random paths. A path never sees a light itself: each surface on it samples the lights instead.
/// </summary>
/// <param name="scene">Its ambient light is the sky.</param>
/// <param name="soup">Its triangles.</param>
/// <param name="tracer">Follows the paths.</param>
/// <param name="lights">Sends a shadow ray to each light.</param>
/// <param name="options">The bounces, the paths for each pixel, and the seed.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class PathTracer(
    Scene scene, TriangleSoup soup, BeamTracer tracer, IIlluminator lights, RenderOptions options,
    CancellationToken cancellation) : IIndirectLight
{
    /// <summary>Past the first surface nothing is smoother, or rare paths would leave bright specks.</summary>
    private const double LeastRoughness = 0.3;

    // Glass and drawn lights do not count as bounces, but a path crosses only so many.
    private const int MostCrossings = 16;

    /// <summary>A path with less weight than this goes on only by chance, and then with this weight.</summary>
    private const double Roulette = 0.25;

    private readonly MaterialSampler _materials = new(soup);
    private readonly Highlights _highlights = new();
    private ulong _random;

    public Rgb Gather(in Hit hit, in Appearance look, double share)
    {
        ulong key = SobolSequence.KeyOf(hit.Point.Position, options.Seed, stream: -1);
        var sequence = new SobolSequence(key);
        var (diffuse, _) = look.Split(-hit.Beam.Direction, out var lobe);
        var start = hit with { Beam = hit.Beam with { Weight = Rgb.Grey(1) } };
        int paths = (int)Math.Max(1, Math.Ceiling(options.Samples * share));
        Rgb sum = default;
        for (int path = 0; path < paths; path++)
        {
            cancellation.ThrowIfCancellationRequested();
            _random = SobolSequence.Hash(key + (ulong)path + 1);
            sum += Follow(Scatter(start, look.Normal, diffuse, lobe, sequence.Next()));
        }
        return sum * hit.Beam.Weight * (1.0 / paths);
    }

    private Rgb Follow(Beam beam)
    {
        Rgb sum = default;
        for (int bounces = 0, crossings = 0; crossings <= MostCrossings && beam.Weight.Mean > 0;)
        {
            if (!double.IsFinite(tracer.Trace(beam, out var hit)))
                return sum + beam.Weight * scene.Ambient;
            var (item, point, toEye) = (soup.Objects[soup.Parts[hit.Point.Triangle]], hit.Point, -beam.Direction);
            if (item is { IsLightSource: true, CastsShadow: false })
            {
                (beam, crossings) = (tracer.Pass(hit, beam.Direction, Rgb.Grey(1)), crossings + 1);
                continue;
            }

            var look = _materials.At(point.Triangle, point.Position, point.Normal, toEye, width: 0);
            if (hit.IsFront && !item.IsLightSource)
                sum += beam.Weight * look.Emission;
            if (item.Material.IsGlass)
            {
                (beam, crossings) = (Either(tracer.Split(hit, look, Sight.NoLights)), crossings + 1);
                continue;
            }
            if (bounces++ == options.Bounces)
                break;

            look = look with { Roughness = Math.Max(look.Roughness, LeastRoughness) };
            _highlights.Reset(1);
            ref var lobe = ref _highlights.Lobes[0];
            var (diffuse, _) = look.Split(toEye, out lobe);
            Irradiance light = default;
            lights.Illuminate([new(point.Position, look.Normal, point.Triangle)], new(ref light), _highlights);
            sum += beam.Weight * (diffuse * light.Received * (1 / Math.PI) + _highlights.Radiance[0]);
            beam = Survivor(Scatter(hit, look.Normal, diffuse, lobe, new(Next(), Next())));
        }
        return sum;
    }

    /// <summary>Draws from the diffuse layer or the lobe, by their albedos.</summary>
    private Beam Scatter(in Hit hit, Vec3 normal, Rgb diffuse, in Lobe lobe, Vec2 uniform)
    {
        double chance = lobe.Exists ? lobe.Albedo.Mean / (lobe.Albedo.Mean + diffuse.Mean) : 0;
        if (uniform.X < chance)
        {
            Vec3 local = Ggx.Sample(lobe.Alpha, lobe.View, uniform with { X = uniform.X / chance });
            var share = lobe.Evaluate(local) * (1 / (chance * Ggx.Density(lobe.Alpha, lobe.View, local)));
            return local.Z > 0 ? tracer.Leave(hit, lobe.ToWorld(local), share, Sight.NoLights) : default;
        }

        var (sin, cos) = double.SinCosPi(2 * (uniform.X - chance) / (1 - chance));
        Vec3 tangent = normal.Perpendicular(), around = tangent * cos + normal.Cross(tangent) * sin;
        Vec3 direction = around * Math.Sqrt(uniform.Y) + normal * Math.Sqrt(1 - uniform.Y);
        return tracer.Leave(hit, direction, diffuse * (1 / (1 - chance)), Sight.NoLights);
    }

    private Beam Either(in (Beam First, Beam Second) beams)
    {
        double first = beams.First.Weight.Mean, both = first + beams.Second.Weight.Mean;
        var chosen = Next() * both < first ? beams.First : beams.Second;
        return chosen with { Weight = chosen.Weight * (both / chosen.Weight.Mean) };
    }

    private Beam Survivor(in Beam beam) => beam.Weight.Mean / Roulette is < 1 and var chance
        ? Next() < chance ? beam with { Weight = beam.Weight * (1 / chance) } : default
        : beam;

    private double Next() => (SobolSequence.Hash(_random += 0x9E3779B97F4A7C15) >> 11) * (1.0 / (1L << 53));
}
