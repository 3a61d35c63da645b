using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Reference;

/// <summary>Maps the unit square onto the cap of sky that a sphere or a sun fills, evenly by solid angle.</summary>
internal readonly struct CapSampler
{
    private readonly Transform _axes;

    // One less the cosine of the cap's angular radius. The others are zero for the sun.
    private readonly double _depth, _distance, _radius;

    private CapSampler(Vec3 axis, double sine, Rgb radiance, double distance, double radius)
    {
        _axes = Transform.Facing(axis, default);
        _depth = sine < 1 ? sine * sine / (1 + Math.Sqrt(1 - sine * sine)) : 0;
        (_distance, _radius, Radiance) = (distance, radius, radiance);
    }

    /// <summary>Zero inside a sphere.</summary>
    public double SolidAngle => Math.Tau * _depth;

    public Rgb Radiance { get; }

    /// <summary>Null unless the light is a sphere or a sun with a size.</summary>
    public static CapSampler? Of(Light light, Vec3 eye) => light switch
    {
        SunLight { IsHard: false } sun => new(-sun.Direction, sun.Sine, sun.Radiance, 0, 0),
        SphereLight sphere when (sphere.Center - eye).Length is var distance => new(
            (sphere.Center - eye).Normalized(), sphere.Radius / distance, sphere.Radiance, distance, sphere.Radius),
        _ => null,
    };

    /// <summary>The greatest cosine between a unit normal and any of the cap.</summary>
    public double Highest(Vec3 normal)
    {
        double tilt = Math.Acos(Math.Clamp(normal.Dot(_axes.Z), -1, 1)), radius = 2 * Math.Asin(Math.Sqrt(_depth / 2));
        return _depth > 0 ? Math.Cos(Math.Max(0, tilt - radius)) : 0;
    }

    /// <summary>A direction of unit length.</summary>
    public Vec3 Sample(Vec2 uniform)
    {
        double drop = uniform.Y * _depth, sine = Math.Sqrt(drop * (2 - drop));
        var (y, x) = double.SinCosPi(2 * uniform.X);
        return _axes.Direction(new(x * sine, y * sine, 1 - drop));
    }

    public bool Holds(Vec3 direction) => (direction - _axes.Z).Dot(direction - _axes.Z) <= 2 * _depth;

    /// <summary>How far the light is in a direction that the cap holds: infinitely, for the sun.</summary>
    public double Distance(Vec3 direction)
    {
        if (_radius == 0)
            return double.PositiveInfinity;
        double miss = _distance * direction.Cross(_axes.Z).Length;
        return _distance * direction.Dot(_axes.Z) - Math.Sqrt(Math.Max(0, _radius * _radius - miss * miss));
    }
}
