using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading.Round;
using Renderer.Shadows;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Lights;

public class RoundLightPropertyTests
{
    [Theory, MemberData(nameof(RandomScenes.Kinds), MemberType = typeof(RandomScenes))]
    public void The_exact_method_agrees_with_sampling_the_true_shapes(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(4); seed++)
        {
            var (scene, sensors) = Make(kind, seed);
            // What passes into a sphere is followed only to within 2% of its radius, which tells most close to it.
            bool isPierced = IsPierced(scene);
            sensors = [.. sensors.Take(24).Where(sensor => !isPierced || ConeOf(scene, sensor).Sine < 1 / 1.1)];
            double[] sampled = scene.Probe(sensors, new() { Method = ShadowMethod.Reference, Samples = 4096 });
            foreach (var (sensor, expected, actual) in sensors.Zip(sampled, scene.Probe(sensors)))
                AssertClose(expected, actual, (isPierced ? 0.02 : 6e-3) * Strength(scene, sensor), seed, sensor);
        }
    }

    [Theory, InlineData("soup"), InlineData("turned lattice")]
    public void The_exact_method_agrees_with_clipping_a_polygon_of_many_sides(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(4); seed++)
        {
            var (scene, sensors) = Make(kind, seed);
            if (IsPierced(scene))
                continue;
            foreach (var (sensor, actual) in sensors.Zip(scene.Probe(sensors)).Take(12))
            {
                double expected = BruteForceClipper.Irradiance(scene.With(lights: [Disk(scene, sensor)]), sensor);
                AssertClose(expected, actual, 1e-4 * Strength(scene, sensor), seed, sensor);
            }
        }
    }

    [Theory]
    [InlineData(ShadowMethod.Bsp, "soup"), InlineData(ShadowMethod.Bsp, "lattice")]
    [InlineData(ShadowMethod.Mesh, "lattice")]
    [InlineData(ShadowMethod.Bsp, "turned lattice")]
    public void The_object_space_methods_agree_with_the_exact_one(ShadowMethod method, string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(3); seed++)
        {
            var (scene, sensors) = Make(kind, seed);
            sensors = [.. sensors.Where((_, i) => i % 4 == 0)];
            double[] values = scene.Probe(sensors, new() { Method = method });
            foreach (var (sensor, expected, actual) in sensors.Zip(scene.Probe(sensors), values))
                AssertClose(expected, actual, 1e-4 * Strength(scene, sensor), seed, sensor);
        }
    }

    [Theory]
    [InlineData(ShadowMethod.Exact, 14), InlineData(ShadowMethod.Mesh, 6), InlineData(ShadowMethod.Reference, 6)]
    public void Frames_in_a_row_have_the_bytes_of_frames_rendered_alone(ShadowMethod method, int moves)
    {
        var (random, renderer) = (new Random(1), new AnimationRenderer());
        var options = new RenderOptions { Width = 128, Height = 64, Antialias = 1, Samples = 2, Method = method };
        var globe = new SphereLight("globe", new(-1, 1.5, 0), 0.3, Rgb.Grey(5));
        var sun = new SunLight("sun", new Vec3(1, -2, 0.5).Normalized(), 8, Rgb.Grey(1));
        SceneObject floor = Floor, roof = Face(Level(0, 1, 1.2, -0.4, 0.4));
        var cube = Box(new(-0.1, -0.1, -0.2), new(0.1, 0.1, 0.2)) with { IsAnimated = true };
        for (int move = 0; move < moves; move++)
        {
            // Now and then into the sphere's hull, which changes its windows.
            Vec3 place = move % 5 == 2 ? globe.Center + new Vec3(0.33, 0.33, 0.3) : random.InCube(1.5) + Up * 1.5;
            sun = move % 7 == 4 ? sun with { Direction = (random.InCube(1) - Up * 1.5).Normalized() } : sun;
            var frame = new Scene
            {
                Objects = [floor, roof, cube with { Transform = Transform.Compose(new(1, 1, 1), default, place) }],
                Lights = [globe, sun, sun with { Angle = 0, Irradiance = Rgb.Grey(move < 9 ? 1 : 0) }],
                Camera = new(new(2, 5, 6), default, Up),
                Extent = new(new(-4, -4, -4), new(4, 4, 4)),
                LightExtent = Bounds.Of(globe.Vertices),
            };
            float[] image = renderer.Render(frame, options).Image.Values.ToArray();
            Assert.Equal(frame.Render(options).Values.ToArray(), image);
        }
    }

    /// <summary>In turn a sphere, a sun of any size, a sphere among the objects and the real sun.</summary>
    private static (Scene Scene, Sensor[] Sensors) Make(string kind, int seed)
    {
        var (scene, sensors) = RandomScenes.Make(kind, seed);
        var random = new Random(seed);
        Vec3 center = Bounds.Of(scene.Lights[0].Vertices).Center, middle = new TriangleSoup(scene).Bounds.Center;
        Vec3 direction = (middle - center + (kind == "lattice" ? default : random.InCube(0.5))).Normalized();
        Light light = (seed % 4) switch
        {
            0 => new SphereLight("globe", center, 0.5, Rgb.Grey(1)),
            1 => new SunLight("sun", direction, random.Between(2, 120), Rgb.Grey(1)),
            2 => new SphereLight("globe", middle + random.InCube(1), 1, Rgb.Grey(1)),
            _ => new SunLight("sun", direction, 0.53, Rgb.Grey(1)),
        };
        if (seed % 4 == 2)
        {
            // As large as it can be without touching anything, to within a few steps.
            while (IsPierced(scene.With(lights: [light])) && light is SphereLight sphere)
                light = new SphereLight("globe", sphere.Center, sphere.Radius * 0.8, sphere.Radiance);
        }
        return (scene.With(lights: [light]), sensors);
    }

    private static bool IsPierced(Scene scene) => scene.Lights[0] is SphereLight sphere
        && scene.Triangles().Any(t => Meets([.. t.Select(corner => corner - sphere.Center)], sphere.Radius));

    /// <summary>Whether a triangle comes within a radius of the origin, by quartering it.</summary>
    private static bool Meets(Vec3[] t, double radius)
    {
        double size = Math.Max((t[1] - t[0]).Length, (t[2] - t[0]).Length), gap = t[0].Length - radius;
        if (gap > size || gap < 0 || size < 1e-3 * radius)
            return gap <= size;
        Vec3 a = (t[1] + t[2]) * 0.5, b = (t[0] + t[2]) * 0.5, c = (t[0] + t[1]) * 0.5;
        return Meets([t[0], c, b], radius) || Meets([c, t[1], a], radius) || Meets([b, a, t[2]], radius)
            || Meets([a, b, c], radius);
    }

    private static Cone ConeOf(Scene scene, Sensor sensor) =>
        scene.Lights[0] is SunLight sun ? Cone.Of(sun) : Cone.Of((SphereLight)scene.Lights[0], sensor.Position);

    private static double Strength(Scene scene, Sensor sensor) =>
        scene.Lights[0] is SunLight ? 1 : ConeOf(scene, sensor).Strength;

    /// <summary>A polygon with the area of the light's outline, as one sensor sees it.</summary>
    private static AreaLight Disk(Scene scene, Sensor sensor)
    {
        const int Sides = 128;
        var cone = ConeOf(scene, sensor);
        var (slant, radiance) = scene.Lights[0] is SphereLight sphere
            ? (sphere.Radius * cone.Cosine / cone.Sine, sphere.Radiance)
            : (40, ((SunLight)scene.Lights[0]).Radiance);
        var axes = Transform.Facing(-cone.Axis, sensor.Position + cone.Axis * (slant * cone.Cosine));
        double radius = slant * cone.Sine * Math.Sqrt(Math.Tau / Sides / Math.Sin(Math.Tau / Sides));
        var corners = Enumerable.Range(0, Sides).Select(i => Shapes.OnCircle(i, Sides) * radius);
        return new("disk", [.. corners.Select(corner => axes.Point(new(corner.X, corner.Y, 0)))], radiance);
    }

    private static void AssertClose(double expected, double actual, double slack, int seed, Sensor sensor) =>
        Assert.True(Math.Abs(expected - actual) <= slack, $"seed {seed}, {sensor}: {actual}, not {expected}");
}
