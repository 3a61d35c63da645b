using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>A disk of even radiance at infinity.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Direction">The way that its light travels, of unit length.</param>
/// <param name="Angle">Its angular diameter in degrees, up to <see cref="WidestAngle"/>; 0 gives hard shadows.</param>
/// <param name="Irradiance">On a surface that faces it.</param>
internal sealed record SunLight(string Name, Vec3 Direction, double Angle, Rgb Irradiance) : Light(Name, [])
{
    /// <summary>The real sun's angle, from the Earth.</summary>
    public const double UsualAngle = 0.53;

    public const double WidestAngle = 120;

    /// <summary>Whether it counts as a single direction. So narrow a penumbra is a 60,000th of its shadow.</summary>
    public bool IsHard => Angle < 0.001;

    /// <summary>Whether it gives any light.</summary>
    public bool IsUp => Irradiance != default;

    /// <summary>The sine of its angular radius.</summary>
    public double Sine => double.SinPi(Angle / 360);

    /// <summary>Of the disk; black for a hard sun, which has none.</summary>
    public Rgb Radiance => IsHard ? default : Irradiance * (1 / (Math.PI * Sine * Sine));

    public override bool HasShapeOf(Light? other) =>
        other is SunLight sun && (sun.Direction, sun.Angle) == (Direction, Angle);

    public override Rgb RadianceAlong(Vec3 origin, Vec3 direction, double reach) =>
        double.IsPositiveInfinity(reach) && direction.Dot(Direction) < 0 && direction.Cross(Direction).Length <= Sine
            ? Radiance
            : default;
}
