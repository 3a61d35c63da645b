using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Tests.Commands;
using Renderer.Tests.Formats;

namespace Renderer.Tests.Lights;

public sealed class LightFileTests : IDisposable
{
    private const string Golden =
        "type: sun, irradiance: 3, latitude: 39.742476, longitude: -105.1786, date: 2003-10-17, utc_offset: -7";

    private readonly SceneText _text = new();

    public void Dispose() => _text.Dispose();

    [Theory, InlineData("", 0), InlineData(", north: [2, 1, 0]", 90)]
    public void The_sun_is_where_the_worked_example_of_NRELs_algorithm_has_it(string north, double turn)
    {
        // Reda and Andreas, NREL/TP-560-34302: zenith 50.11162, azimuth 194.34024.
        var toSun = -((SunLight)Load($"{Golden}, time: 12:30:30{north}").Lights[0]).Direction;
        Assert.Equal(50.11162, 180 * double.AcosPi(toSun.Y), 0.01);
        Assert.Equal(194.34024 + turn, 360 + 180 * double.Atan2Pi(toSun.X, -toSun.Z), 0.01);
    }

    [Fact]
    public void The_sun_is_overhead_at_the_declination_and_true_noon_of_Meeuss_examples()
    {
        // On 1992-10-13 at 0 h the declination is -7.78507, and the true sun is 13.71 minutes ahead of the clock.
        Assert.Equal(90, SolarPosition.At(-7.78507, 180 - 13.71 / 4, new(1992, 10, 13), 0).Elevation, 0.01);
        var south = SolarPosition.At(-37.78507, 180 - 13.71 / 4, new(1992, 10, 13), 0);
        Assert.Equal(60, south.Elevation, 0.02);
        Assert.Equal(1, double.CosPi(south.Azimuth / 180), 1e-7);
    }

    [Fact]
    public void A_keyframed_day_is_dark_before_the_published_sunrise_and_says_so()
    {
        // The sun's upper limb rises at 06:12:43, and its centre about 85 s later.
        var scene = Load($"{Golden}, keyframes: [{{frame: 1, time: 6}}, {{frame: 61, time: '7:00'}}]");
        Assert.False(((SunLight)scene.AtFrame(15).Lights[0]).IsUp);
        Assert.Equal(Rgb.Grey(3), ((SunLight)scene.AtFrame(16).Lights[0]).Irradiance);
        Assert.Contains("under the horizon in 15 frames", scene.Warnings[0]);
        Assert.Equal([0], scene.Probe([new(default, new(1, 0, 0))]));
    }

    [Fact]
    public void A_clock_may_be_a_part_of_an_hour_from_UTC_and_on_another_date()
    {
        string place = "type: sun, irradiance: 1, latitude: -30, longitude: 150";
        var local = (SunLight)Load($"{place}, date: 2026-01-01, time: 8:15, utc_offset: +09:30").Lights[0];
        var universal = (SunLight)Load($"{place}, date: 2025-12-31, time: 22:45, utc_offset: 0").Lights[0];
        Assert.InRange((local.Direction - universal.Direction).Length, 0, 1e-9);
    }

    [Theory, InlineData(2856, 0.4476, 0.4074), InlineData(6500, 0.3135, 0.3237), InlineData(10000, 0.2807, 0.2884)]
    public void A_temperature_has_a_black_bodys_chromaticity_and_keeps_the_luminance(int kelvins, double x, double y)
    {
        var (r, g, b) = ((SphereLight)Load(
            $"type: sphere, center: [0, 0, 0], radius: 1, radiance: 5, temperature: {kelvins}").Lights[0]).Radiance;
        Vec3 xyz = new Vec3(0.4124, 0.2126, 0.0193) * r + new Vec3(0.3576, 0.7152, 0.1192) * g
            + new Vec3(0.1805, 0.0722, 0.9505) * b;
        Assert.Equal(5, xyz.Y, 1e-12);
        Assert.Equal(x, xyz.X / (xyz.X + xyz.Y + xyz.Z), 5e-4);
        Assert.Equal(y, xyz.Y / (xyz.X + xyz.Y + xyz.Z), 5e-4);
    }

    [Theory]
    [InlineData("type: point, position: [0, 1, 0], intensity: 1")]
    [InlineData("type: rect, center: [0, 1, 0], size: 1, look_at: [0, 0, 0], radiance: 1")]
    [InlineData("type: sun, direction: [0, -2, 0], irradiance: 1")]
    public void Every_light_takes_a_temperature_that_may_change(string light)
    {
        var scene = Load(light + ", keyframes: [{frame: 1, temperature: 2000}, {frame: 2, temperature: 12000}]");
        Assert.True(Seen(1) is var warm && warm.R > 5 * warm.B && Seen(2) is var cold && cold.B > cold.R);

        Rgb Seen(int frame) => new SceneRenderer(scene.AtFrame(frame)).Probe([new(default, Stage.Up)])[0];
    }

    [Theory]
    [InlineData("type: sun, irradiance: 1", "needs 'direction', or 'latitude'")]
    [InlineData("type: sun, irradiance: 1, direction: [0, 0, 0]", "'direction' must not be zero")]
    [InlineData("type: sun, irradiance: 1, direction: [0, 1, 0], time: 9", "'time' cannot go with 'direction'")]
    [InlineData("type: sun, irradiance: 1, direction: [0, 1, 0], angle: 150", "'angle' must be from 0 to 120")]
    [InlineData("type: sun, irradiance: [0, 0, 1], direction: [0, 1, 0], temperature: 1200", "is too low")]
    [InlineData("type: sun, irradiance: 1, latitude: 0, longitude: 0, date: 2026-02-30", "must be a day")]
    [InlineData("type: sun, irradiance: 1, latitude: 0, longitude: 0, date: 2026-02-03, time: 9", "needs 'utc_offset'")]
    [InlineData(Golden + ", time: 14.30", "as in 14:30")]
    [InlineData(Golden + ", time: 9:75", "as in 14:30")]
    [InlineData(Golden + ", time: 9, north: [0, 1, 0]", "'north' must not be zero or along Y")]
    [InlineData("type: sphere, center: [0, 0, 0], radiance: 1", "needs 'radius'")]
    public void A_wrong_light_is_refused_with_its_cause(string light, string cause) =>
        Assert.Contains(cause, _text.Refusal($"version: 1\nobjects: []\nlights: [{{{light}}}]"));

    [Theory, InlineData(1.03, 1), InlineData(1.2, 0)]
    public void A_sphere_in_a_tight_shade_gets_a_warning(double radius, int warnings)
    {
        var scene = _text.Load(FormattableString.Invariant($$"""
            version: 1
            lights: [{type: sphere, center: [0, 0, 0], radius: 1, radiance: 1}]
            objects: [{type: sphere, radius: {{radius}}, segments: 32}]
            """));
        Assert.Equal(warnings, scene.Warnings.Count(warning => warning.Contains("tightly enclosed")));
    }

    [Theory, InlineData("exact"), InlineData("mesh")]
    public void Verify_holds_a_method_to_the_reference_under_round_lights(string method)
    {
        var run = CommandRun.Of("verify", Study(), "--method", method, "--size", "32x24", "--samples", "128");
        Assert.True(run.Code == 0, run.Output + run.Error);
    }

    [Theory, InlineData("sun-1", "is a sun"), InlineData("sphere-2", "is a sphere")]
    public void Visibility_refuses_a_round_light_as_a_region(string name, string cause)
    {
        var run = CommandRun.Of("visibility", "pvs", Study(), "--from", name);
        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Error);
    }

    private Scene Load(string light) => _text.LoadWith($"lights: [{{{light}}}]");

    private string Study() => _text.Folder.Write("study.yaml", """
        version: 1
        camera: {position: [2, 3, 4], look_at: [0, 0, 0]}
        lights:
          - {type: sun, direction: [-1, -2, -1], angle: 5, irradiance: 1}
          - {type: sphere, center: [-1, 0.4, 0.3], radius: 0.4, radiance: 2}
        objects:
          - {type: polygon, vertices: [[-4, 0, -4], [-4, 0, 4], [4, 0, 4], [4, 0, -4]]}
          - {type: box, min: [-0.5, 0, -0.5], max: [0.5, 0.6, 0.5], rotate: [0, 30, 0]}
        """);
}
