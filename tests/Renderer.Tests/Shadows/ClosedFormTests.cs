using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Shadows;

/// <summary>Single points whose irradiance is known from tables of form factors, by every analytic method.</summary>
public class ClosedFormTests
{
    public static TheoryData<ShadowMethod> Methods =>
        [.. Enum.GetValues<ShadowMethod>().Except([ShadowMethod.Reference])];

    [Theory, MemberData(nameof(Methods))]
    public void Under_the_centre_of_a_square(ShadowMethod method) =>
        Assert.Equal(4 * UnderCorner(0.5, 0.5, 3), AtOrigin(method, Lamp), 1e-15);

    [Theory, MemberData(nameof(Methods))]
    public void A_blocker_takes_away_its_own_projection(ShadowMethod method) => Assert.Equal(
        4 * UnderCorner(0.5, 0.5, 3) - UnderCorner(0.1, 0.05, 1),
        AtOrigin(method, Lamp, Face(Level(0, 0.1, 1, 0, 0.05))),
        1e-11);

    [Theory, MemberData(nameof(Methods))]
    public void A_pinhole_lets_through_its_own_projection(ShadowMethod method) => Assert.Equal(
        4 * UnderCorner(0.001, 0.001, 1),
        AtOrigin(method, Lamp, Face(Level(-1, -0.001, 1, -1, 1)), Face(Level(0.001, 1, 1, -1, 1)),
            Face(Level(-0.001, 0.001, 1, -1, -0.001)), Face(Level(-0.001, 0.001, 1, 0.001, 1))),
        1e-13);

    [Theory, MemberData(nameof(Methods))]
    public void Two_blockers_make_an_umbra_that_neither_makes_alone(ShadowMethod method) =>
        Assert.Equal(0, AtOrigin(method, Lamp, Face(Level(-1, 0.01, 1, -1, 1)), Face(Level(0, 1, 2, -1, 1))));

    [Theory, MemberData(nameof(Methods))]
    public void A_point_inside_a_box_is_dark_though_it_sees_no_edge(ShadowMethod method) =>
        Assert.Equal(0, AtOrigin(method, Lamp, Box(new(-2, -1, -2), new(2, 1, 2))));

    [Theory, MemberData(nameof(Methods))]
    public void A_light_shines_from_one_side(ShadowMethod method) =>
        Assert.Equal(0, AtOrigin(method, Light([.. Lamp.Vertices.Reverse()])));

    [Theory, MemberData(nameof(Methods))]
    public void Geometry_in_the_lights_plane_or_behind_it_or_casting_no_shadow_blocks_nothing(ShadowMethod method)
    {
        var inPlane = Face(Level(-4, 4, 3, -4, 4));
        var behind = Box(new(0, 3, 0), new(1, 4, 1));
        var shadowless = Face(Level(-1, 1, 1, -1, 1)) with { CastsShadow = false };

        Assert.Equal(4 * UnderCorner(0.5, 0.5, 3), AtOrigin(method, Lamp, inPlane, behind, shadowless), 1e-15);
    }

    [Theory, MemberData(nameof(Methods))]
    public void Only_the_part_of_a_light_above_the_horizon_counts(ShadowMethod method)
    {
        // An upright rectangle, one unit away, from 1 below the floor to 2 above it and 3 to one side.
        var light = Light(new(1, -1, 0), new(1, -1, 3), new(1, 2, 3), new(1, 2, 0));
        double slant = Math.Sqrt(1 + 2 * 2), expected = (Math.Atan(3) - Math.Atan(3 / slant) / slant) / 2;

        Assert.Equal(expected, AtOrigin(method, light), 1e-14);
    }

    [Theory, MemberData(nameof(Methods))]
    public void A_point_light_falls_off_with_the_cosine_and_the_square_and_its_shadow_is_hard(ShadowMethod method)
    {
        var bulb = new PointLight("bulb", new(0, 4, 0), Rgb.Grey(50));
        var scene = Of(bulb, Floor, Face(Level(-1, 1, 2, -1, 1)), Face(Level(-4, 4, 4, -4, 4)));
        Sensor[] sensors =
        [
            new(new(3, 0, 0), Up),
            new(new(2.000001, 0, 0), Up),
            new(new(1.999999, 0, 0), Up),
            new(new(3, 0, 0), -Up),
        ];

        foreach (var tried in new[] { method, ShadowMethod.Reference })
        {
            double[] values = scene.Probe(sensors, new() { Method = tried });
            Assert.Equal(50 * 0.8 / 25, values[0], 1e-8);
            Assert.True(values[1] > 2);
            Assert.Equal([0, 0], values[2..]);
        }
    }

    /// <summary>Irradiance under a corner of a parallel rectangle of radiance 1.</summary>
    private static double UnderCorner(double a, double b, double height)
    {
        double slantA = double.Hypot(a, height), slantB = double.Hypot(b, height);
        return (a / slantA * Math.Atan(b / slantA) + b / slantB * Math.Atan(a / slantB)) / 2;
    }

    // The floor is sunk by as much as the sensor on it will be lifted.
    private static double AtOrigin(ShadowMethod method, AreaLight light, params SceneObject[] objects)
    {
        Vec3 sunk = Up * -new TriangleSoup(Of(light, [Floor, .. objects])).Tolerance.Lift;
        var scene = Of(light, [Floor with { Transform = Transform.Identity with { Origin = sunk } }, .. objects]);
        return scene.Probe([new(sunk, Up)], new() { Method = method })[0];
    }
}
