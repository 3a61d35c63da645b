using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Studios;

/// <summary>A direction from the subject, in degrees: from +Z towards +X, and above the horizon.</summary>
internal readonly record struct Bearing(double Azimuth, double Elevation)
{
    public Vec3 Direction => Transform.Compose(new(1, 1, 1), new(-Elevation, Azimuth, 0), default).Z;

    public static double AzimuthOf(Vec3 direction) => double.Atan2Pi(direction.X, direction.Z) * 180;
}
