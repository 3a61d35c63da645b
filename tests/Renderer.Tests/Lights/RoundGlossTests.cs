using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Lights;

public class RoundGlossTests
{
    [Theory]
    [InlineData(-1, 0.15), InlineData(-1, 0.5), InlineData(-1, 1)]
    [InlineData(0, 0.3), InlineData(0.53, 0.1), InlineData(0.53, 0.6), InlineData(25, 0.2), InlineData(25, 0.7)]
    public void Highlights_of_a_partly_hidden_light_agree_with_sampled_GGX(double angle, double roughness)
    {
        var random = new Random(1);
        var scene = Slatted(angle);
        var points = new SurfacePoint[60];
        var toEyes = new Vec3[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            // Across the shadow of a slat, looking near the light's reflection.
            points[i] = new(new(random.Between(-1, 1) * (angle == 0.53 ? 0.01 : 1), 0.01, 0.2), Up);
            Vec3 toLight = scene.Lights[0] is SunLight sun ? -sun.Direction : new Vec3(0, 2, -1.5) - points[i].Position;
            Vec3 mirror = new Vec3(-toLight.X, toLight.Y, -toLight.Z).Normalized();
            toEyes[i] = (mirror + random.InCube(Math.Min(0.4, 2 * roughness * roughness))).Normalized();
        }
        var (exact, sampled) = (Gloss(ShadowMethod.Exact), Gloss(ShadowMethod.Reference));
        Assert.InRange(exact.Zip(sampled, (a, b) => Math.Abs(a - b)).Sum() / sampled.Sum(), 0, 0.03);

        double[] Gloss(ShadowMethod method)
        {
            var highlights = new Highlights();
            highlights.Reset(points.Length);
            for (int i = 0; i < points.Length; i++)
                highlights.Lobes[i] = new(Up, toEyes[i], roughness, Rgb.Grey(0.5), 1);
            Illuminate(scene, method, points, highlights);
            return [.. highlights.Radiance.Take(points.Length).Select(radiance => radiance.R)];
        }
    }

    [Theory, InlineData(-1), InlineData(0), InlineData(70)]
    public void A_point_with_two_horizons_gathers_the_wedge_between_them(double angle)
    {
        var (random, scene) = (new Random(2), Slatted(angle));
        SurfacePoint[] points = [.. Enumerable.Range(0, 4000)
            .Select(_ => new SurfacePoint(random.InCube(1), Unit(), Unit(), -1))
            .Where(point => point.HasTwoHorizons).Take(200)];
        var exact = Illuminate(scene, ShadowMethod.Exact, points, null);
        Assert.Contains(exact, light => light.Received.R > 0.02);
        foreach (var (actual, expected) in exact.Zip(Illuminate(scene, ShadowMethod.Reference, points, null)))
        {
            Assert.Equal(expected.Received.R, actual.Received.R, 2e-3);
            Assert.Equal(expected.Unshadowed.R, actual.Unshadowed.R, 2e-3);
        }

        Vec3 Unit() => random.InCube(1).Normalized();
    }

    /// <summary>A negative angle gives a sphere.</summary>
    private static Scene Slatted(double angle) => Of(
        angle < 0
            ? new SphereLight("globe", new(0, 2, -1.5), 0.6, Rgb.Grey(1))
            : new SunLight("sun", new(0, -0.8, 0.6), angle, Rgb.Grey(1)),
        Face(Level(0, 0.25, 1, -3, 3)));

    private static Irradiance[] Illuminate(Scene scene, ShadowMethod method, SurfacePoint[] points, Highlights gloss)
    {
        var results = new Irradiance[points.Length];
        var options = new RenderOptions { Method = method, Samples = gloss is null ? 16384 : 2048 };
        new SolutionCache(scene).Illuminators(options, false, new Workers(1, default), new())()
            .Illuminate(points, results, gloss);
        return results;
    }
}
