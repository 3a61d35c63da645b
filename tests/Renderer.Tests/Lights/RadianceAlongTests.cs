using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Lights;

public class RadianceAlongTests
{
    private const double Far = double.PositiveInfinity;

    [Theory]
    [InlineData(0.5, 0, 1.5, Far, 1)]
    [InlineData(1.5, 0, 0.5, 3.1, 1)]
    [InlineData(1.5, 0, 0.5, 2.9, 0)]
    [InlineData(1.5, 0, 1.5, Far, 0)]
    [InlineData(-0.5, 0, 0.5, Far, 0)]
    [InlineData(0.5, 4, 0.5, Far, 0)]
    public void A_ray_sees_a_concave_light_that_it_reaches(double x, double y, double z, double reach, double seen)
    {
        var ell = Stage.Light(new(0, 3, 0), new(2, 3, 0), new(2, 3, 1), new(1, 3, 1), new(1, 3, 2), new(0, 3, 2));
        Assert.Equal(Rgb.Grey(seen), ell.RadianceAlong(new(x, y, z), Stage.Up, reach));
    }

    [Fact]
    public void The_back_of_an_area_light_is_black() =>
        Assert.Equal(default, Stage.Lamp.RadianceAlong(new(0, 5, 0), -Stage.Up, Far));

    [Theory]
    [InlineData(0.6, 0, 2.21, 1)]
    [InlineData(0.6, 0, 2.19, 0)]
    [InlineData(1.01, 0, Far, 0)]
    [InlineData(0, 2.5, Far, 0)]
    [InlineData(0, 5, Far, 0)]
    public void A_ray_sees_the_outside_of_a_sphere(double x, double y, double reach, double seen)
    {
        var globe = new SphereLight("globe", new(0, 3, 0), 1, Rgb.Grey(1));
        Assert.Equal(Rgb.Grey(seen), globe.RadianceAlong(new(x, y, 0), Stage.Up, reach));
    }

    [Fact]
    public void Only_a_ray_that_leaves_the_scene_sees_the_sun()
    {
        var sun = new SunLight("sun", -Stage.Up, 60, Rgb.Grey(Math.PI));
        Assert.Equal(4, sun.RadianceAlong(default, new Vec3(0.57, 1, 0).Normalized(), Far).R, 1e-12);
        Assert.Equal(default, sun.RadianceAlong(default, new Vec3(0.58, 1, 0).Normalized(), Far));
        Assert.Equal(default, sun.RadianceAlong(default, Stage.Up, 1e9));
        Assert.Equal(default, sun.RadianceAlong(default, -Stage.Up, Far));
        Assert.Equal(default, (sun with { Angle = 0 }).RadianceAlong(default, Stage.Up, Far));
    }
}
