using System.Runtime.CompilerServices;

namespace Renderer.Core.Geometry;

/// <summary>An oriented plane. The default value has every point on it.</summary>
internal readonly record struct Plane(Vec3 Normal, double Offset)
{
    public static Plane operator -(Plane plane) => new(-plane.Normal, -plane.Offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plane Through(Vec3 point, Vec3 normal) => new(normal, -normal.Dot(point));

    /// <summary>Whether each of the planes has some of a box in front of it, or on it.</summary>
    public static bool AllReach(ReadOnlySpan<Plane> planes, in Vec3 center, in Vec3 radius)
    {
        foreach (ref readonly var plane in planes)
        {
            var (x, y, z) = plane.Normal;
            if (plane.Height(center) + Math.Abs(x) * radius.X + Math.Abs(y) * radius.Y + Math.Abs(z) * radius.Z < 0)
                return false;
        }
        return true;
    }

    /// <summary>The same plane, moved along its normal, which must be of unit length.</summary>
    public Plane Raised(double by) => new(Normal, Offset - by);

    /// <summary>The signed distance of a point, in units of the normal's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Height(Vec3 point) => Normal.Dot(point) + Offset;

    /// <summary>Points within <paramref name="epsilon"/> of the plane count as on it.</summary>
    public Side SideOf(ReadOnlySpan<Vec3> points, double epsilon)
    {
        double least = 0, most = 0;
        foreach (var point in points)
        {
            double height = Height(point);
            (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
        }
        return Sides.Of(least, most, epsilon);
    }
}
