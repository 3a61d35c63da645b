using System.Runtime.CompilerServices;

namespace Renderer.Core.Geometry;

/// <summary>An oriented plane. The default value has every point on it.</summary>
internal readonly record struct Plane(Vec3 Normal, double Offset)
{
    public static Plane operator -(Plane plane) => new(-plane.Normal, -plane.Offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plane Through(Vec3 point, Vec3 normal) => new(normal, -normal.Dot(point));

    /// <summary>The signed distance of a point, in units of the normal's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Height(Vec3 point) => Normal.Dot(point) + Offset;
}
