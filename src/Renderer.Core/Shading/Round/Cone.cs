using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>The directions in which a point sees a sphere or the sun. The default value has none.</summary>
/// <param name="Axis">Of unit length.</param>
/// <param name="Sine">Of the angle from the axis to the rim.</param>
/// <param name="Cosine">Of that angle, which is at most a right one.</param>
internal readonly record struct Cone(Vec3 Axis, double Sine, double Cosine)
{
    /// <summary>Of the cone in the square of its <see cref="Window"/>, which leaves room around the rim.</summary>
    public const double DiskRadius = 0.875;

    /// <summary>A square across the axis, facing the apex.</summary>
    public Window Window
    {
        get
        {
            var axes = Transform.Facing(Axis, default);
            return new(Axis * (Cosine * DiskRadius), axes.X * Sine, axes.Y * -Sine);
        }
    }

    /// <summary>The irradiance per unit radiance on a surface that faces it.</summary>
    public double Strength => Math.PI * Sine * Sine;

    public static Cone Of(SunLight sun) => new(-sun.Direction, sun.Sine, double.CosPi(sun.Angle / 360));

    /// <summary>A sphere does not shine inwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cone Of(SphereLight sphere, Vec3 eye)
    {
        Vec3 toCenter = sphere.Center - eye;
        double per = 1 / toCenter.Length, sine = sphere.Radius * per;
        return sine < 1 ? new(toCenter * per, sine, Math.Sqrt((1 - sine) * (1 + sine))) : default;
    }

    public bool RisesAbove(Vec3 normal) => Axis.Dot(normal) > -Sine;

    /// <summary>The irradiance per unit radiance from the part above a point's horizon, if some of it rises.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Irradiance(in SurfacePoint point)
    {
        double rise = Axis.Dot(point.Normal);
        return rise >= Sine ? Strength * Axis.Dot(point.MeanNormal) : Setting(point.Normal, rise).Dot(point.MeanNormal);
    }

    /// <summary>Lambert's vector for a chord along the horizon and the arc over it.</summary>
    private Vec3 Setting(Vec3 normal, double rise)
    {
        double halfChord = Math.Sqrt((Sine - rise) * (Sine + rise));
        Vec3 upwards = (normal - Axis * rise) * (1 / (halfChord * halfChord + Cosine * Cosine));
        return normal * Math.Atan2(halfChord, Cosine) - upwards * (Cosine * halfChord)
            + Axis * (Sine * Sine * Math.Atan2(halfChord, -rise * Cosine));
    }
}
