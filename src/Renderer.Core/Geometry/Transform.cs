using System.Runtime.CompilerServices;

namespace Renderer.Core.Geometry;

/// <summary>An affine map, given by the images of the three axes and of the origin.</summary>
internal readonly record struct Transform(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Origin)
{
    public static Transform Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), default);

    /// <summary>The factor by which volumes grow; negative for a mirror.</summary>
    public double Determinant => X.Cross(Y).Dot(Z);

    public bool Mirrors => Determinant < 0;

    /// <summary>The factor by which lengths grow, as a mean over the axes.</summary>
    public double MeanScale => Math.Cbrt(Math.Abs(Determinant));

    /// <summary>Scales, rotates about the fixed X, Y and Z axes in that order, then translates.</summary>
    public static Transform Compose(Vec3 scale, Vec3 degrees, Vec3 translation)
    {
        // Half-turn units make right angles exact, so that turned boxes stay flush with their neighbours.
        var (sx, cx) = SinCos(degrees.X);
        var (sy, cy) = SinCos(degrees.Y);
        var (sz, cz) = SinCos(degrees.Z);
        return new(Rotate(new(scale.X, 0, 0)), Rotate(new(0, scale.Y, 0)), Rotate(new(0, 0, scale.Z)), translation);

        static (double, double) SinCos(double angle) => double.SinCosPi(angle / 180);

        Vec3 Rotate(Vec3 v)
        {
            v = new(v.X, cx * v.Y - sx * v.Z, sx * v.Y + cx * v.Z);
            v = new(cy * v.X + sy * v.Z, v.Y, cy * v.Z - sy * v.X);
            return new(cz * v.X - sz * v.Y, sz * v.X + cz * v.Y, v.Z);
        }
    }

    /// <summary>A rigid frame with a given Z axis, of unit length.</summary>
    public static Transform Facing(Vec3 z, Vec3 origin)
    {
        Vec3 x = z.Perpendicular();
        return new(x, z.Cross(x), z, origin);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Point(Vec3 p) => Direction(p) + Origin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Direction(Vec3 d) => X * d.X + Y * d.Y + Z * d.Z;

    /// <summary>This map, followed by <paramref name="outer"/>.</summary>
    public Transform Then(Transform outer) =>
        new(outer.Direction(X), outer.Direction(Y), outer.Direction(Z), outer.Point(Origin));

    /// <summary>
    /// Maps a normal by the cofactor matrix, which needs no inverse. The result is not of unit length.
    /// </summary>
    public Vec3 Normal(Vec3 n) => Y.Cross(Z) * n.X + Z.Cross(X) * n.Y + X.Cross(Y) * n.Z;
}
