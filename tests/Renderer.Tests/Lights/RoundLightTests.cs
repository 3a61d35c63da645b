using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Lights;

public class RoundLightTests
{
    private static readonly SphereLight Globe = new("globe", new(0, 2, 0), 0.5, Rgb.Grey(1));

    public static TheoryData<ShadowMethod> Analytic => [ShadowMethod.Exact, ShadowMethod.Bsp, ShadowMethod.Mesh];

    [Theory, MemberData(nameof(Analytic))]
    public void A_sphere_gives_the_light_of_a_point_while_it_is_above_the_horizon(ShadowMethod method)
    {
        Sensor[] sensors = [new(default, Up), new(new(3, 0, 0.2), Up), new(new(-2, 0, 3), Up)];
        foreach (var (sensor, value) in sensors.Zip(Of(Globe, Floor).Probe(sensors, new() { Method = method })))
            Assert.Equal(Math.PI * 0.25 * 2 / Math.Pow((Globe.Center - sensor.Position).Length, 3), value, 1e-8);
    }

    [Theory, InlineData(0.53), InlineData(40), InlineData(120)]
    public void A_setting_sun_gives_the_view_factor_of_a_tilted_plane_to_a_sphere(double angle)
    {
        double radius = angle * Math.PI / 360, h = 1 / Math.Sin(radius), x = Math.Sqrt(h * h - 1);
        foreach (double share in (double[])[-0.9, -0.3, 0.01, 0.5, 0.99])
        {
            // Cunningham's formula, with the angle between the normal and the axis.
            double tilt = Math.PI / 2 + share * radius, y = -x / Math.Tan(tilt), root = Math.Sqrt(1 - y * y);
            double expected = (Math.Cos(tilt) * Math.Acos(y) - x * Math.Sin(tilt) * root
                + h * h * Math.Atan(Math.Sin(tilt) * root / x)) / Math.PI;
            Sensor sensor = new(Up, new(Math.Sin(tilt), Math.Cos(tilt), 0));
            Assert.Equal(expected, Of(Sun(-Up, angle), Floor).Probe([sensor])[0], 1e-11);
        }
    }

    [Theory, MemberData(nameof(Analytic))]
    public void A_straight_edge_leaves_a_segment_of_the_suns_disk_anywhere_on_a_large_site(ShadowMethod method)
    {
        // A kerb stone's lip, 1 cm up, in a corner of 2 km of ground.
        var scene = Of(Sun(-Up, 0.53), Face(Level(-1e3, 1e3, 0, -1e3, 1e3)), Face(Level(899, 900, 0.01, 700, 701)));
        double lift = new TriangleSoup(scene).Tolerance.Lift, reach = (0.01 - lift) * double.TanPi(0.53 / 360);
        double[] shares = [-1.1, -0.8, 0, 0.3, 0.95, 1.1];
        double[] values = scene.Probe(
            [.. shares.Select(share => new Sensor(new(900 + share * reach, 0, 700.5), Up))], new() { Method = method });
        foreach (var (share, value) in shares.Select(share => Math.Clamp(share, -1, 1)).Zip(values))
            Assert.Equal(0.5 + (Math.Asin(share) + share * Math.Sqrt(1 - share * share)) / Math.PI, value, 2e-5);
    }

    [Theory, InlineData(10), InlineData(1e3), InlineData(1e5)]
    public void A_sensor_far_from_the_scene_sees_it_cross_the_sun(double depth)
    {
        var scene = Of(Sun(-Up, 20), Face(Level(-0.5, 0.5, 0, -0.5, 0.5)));
        double side = 0.5 / Math.Sqrt(0.25 + depth * depth), hidden = 4 * side * Math.Atan(side);
        double[] values = scene.Probe([new(Up * -depth, Up), new(new(9 * depth, -depth, 0), Up), new(Up * depth, Up)]);
        Assert.Equal(1 - hidden / (Math.PI * Math.Pow(double.SinPi(10.0 / 180), 2)), values[0], 1e-8);
        Assert.Equal([1, 1], values[1..], (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory, MemberData(nameof(Analytic))]
    public void Regions_are_those_of_the_round_shape_and_not_of_its_windows(ShadowMethod method)
    {
        // From the floor, the roof's edge is on the sphere's axis at x = 0, and touches its rim at x = ±0.577.
        var scene = Of(Globe, Floor, Face(Level(-4, 0, 1, -4, 4)));
        double[] places = [-0.6, -0.55, 0, 0.55, 0.6];
        var (_, regions) = new SceneRenderer(scene).Probe(
            [.. places.Select(x => new Sensor(new(x, 0, 0.1), Up))], true, new() { Method = method }, default);
        Assert.Equal(
            [Region.Umbra, Region.Penumbra, Region.Penumbra, Region.Penumbra, Region.Lit], regions.Cast<Region>());
    }

    [Theory, MemberData(nameof(Analytic))]
    public void A_globe_lights_the_table_that_it_rests_on_and_nothing_under_it(ShadowMethod method)
    {
        var scene = Of(Globe, Floor, Face(Level(-3, 3, 1.5, -3, 3)));
        double[] values = scene.Probe([new(new(0.1, 1.5, 0), Up), new(new(0.1, 0, 0), Up)], new() { Method = method });
        Assert.Equal(Math.PI * 0.125 / Math.Pow(0.26, 1.5), values[0], 1e-6);
        Assert.Equal(0, values[1]);
    }

    [Fact]
    public void A_baked_table_is_lit_right_under_a_globe()
    {
        var scene = Of(Globe with { Center = Up * 0.5 }, Floor).SeenBy(new(new(0, 2, 1), default, Up));
        var options = new RenderOptions { Width = 16, Height = 16, Antialias = 1, Tolerance = 0.05 };
        float[] exact = scene.Render(options).Values.ToArray();
        float[] baked = scene.Render(options with { Method = ShadowMethod.Bsp }).Values.ToArray();
        Assert.All(exact.Zip(baked), pair => Assert.InRange(pair.Second / pair.First, 0.85, 1.15));
    }

    [Theory, InlineData(0.56), InlineData(0.51)]
    public void No_light_leaves_a_close_shade_or_falls_inside_the_sphere(double radius)
    {
        var scene = Of(Globe, Floor, new("shade", Shapes.Sphere(Globe.Center, radius, 24)));
        var random = new Random(1);
        Sensor[] sensors = [.. Enumerable.Range(0, 100).Select(_ => random.InCube(1).Normalized())
            .Select((way, i) => new Sensor(Globe.Center + way * (i < 5 ? 0.4 : 1.5), -way))];
        Assert.All(scene.Probe(sensors), value => Assert.Equal(0, value));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_bulb_in_a_socket_or_half_in_a_ceiling_is_right_to_a_hundredth(bool isSunk)
    {
        SceneObject socket = new("socket", Shapes.Cylinder(Up * 2.75, 0.25, 1, 16));
        var (scene, random) = (Of(Globe, isSunk ? Face(Level(-4, 4, 2, -4, 4)) : socket), new Random(1));
        Sensor[] sensors = [.. Enumerable.Range(0, 30).Select(_ => random.InCube(1).Normalized())
            .Select(way => new Sensor(Globe.Center + way * 3, -way))];
        double[] sampled = scene.Probe(sensors, new() { Method = ShadowMethod.Reference, Samples = 8192 });
        Assert.Equal(sampled, scene.Probe(sensors), (a, b) => Math.Abs(a - b) < 0.01 * Math.PI / 36);
    }

    [Theory]
    [InlineData(ShadowMethod.Exact, 1e-7), InlineData(ShadowMethod.Reference, 1e-7)]
    [InlineData(ShadowMethod.Bsp, 1e-4), InlineData(ShadowMethod.Mesh, 1e-4)]
    public void A_sun_of_no_size_casts_a_hard_shadow(ShadowMethod method, double blur)
    {
        var scene = Of(Sun(new(0.6, -0.8, 0), 0), Floor, Face(Level(1, 2, 2, 1, 3)));
        double[] values = scene.Probe(
            [new(new(3.5 - blur, 0, 2), Up), new(new(3.5 + blur, 0, 2), Up)], new() { Method = method });
        Assert.Equal([0, 0.8], values);
    }

    private static SunLight Sun(Vec3 direction, double angle) => new("sun", direction, angle, Rgb.Grey(1));
}
