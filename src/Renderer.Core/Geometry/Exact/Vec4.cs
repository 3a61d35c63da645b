using System.Runtime.CompilerServices;

namespace Renderer.Core.Geometry.Exact;

/// <summary>The floating-point stand-in for a <see cref="Homogeneous"/>.</summary>
internal readonly record struct Vec4(double X, double Y, double Z, double W)
{
    public static Vec4 operator -(in Vec4 a) => new(-a.X, -a.Y, -a.Z, -a.W);

    /// <summary>As <see cref="Homogeneous.Cross"/>. No term passes through more than five roundings.</summary>
    public static Vec4 Cross(in Vec4 a, in Vec4 b, in Vec4 c) => Expand(a, b, c, -1);

    /// <summary>
    /// For each component of <see cref="Cross"/>, the sum of its terms' sizes, which bounds its error.
    /// </summary>
    public static Vec4 CrossMagnitude(in Vec4 a, in Vec4 b, in Vec4 c) => Expand(a.Abs(), b.Abs(), c.Abs(), 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec4 Abs() => new(Math.Abs(X), Math.Abs(Y), Math.Abs(Z), Math.Abs(W));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in Vec4 b) => X * b.X + Y * b.Y + (Z * b.Z + W * b.W);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec4 Expand(in Vec4 a, in Vec4 b, in Vec4 c, double sign)
    {
        double xy = a.X * b.Y + sign * a.Y * b.X, xz = a.X * b.Z + sign * a.Z * b.X, xw = a.X * b.W + sign * a.W * b.X;
        double yz = a.Y * b.Z + sign * a.Z * b.Y, yw = a.Y * b.W + sign * a.W * b.Y, zw = a.Z * b.W + sign * a.W * b.Z;
        return new(
            c.Y * zw + c.W * yz + sign * c.Z * yw,
            c.Z * xw + sign * (c.X * zw + c.W * xz),
            c.X * yw + c.W * xy + sign * c.Y * xw,
            c.Y * xz + sign * (c.X * yz + c.Z * xy));
    }
}
