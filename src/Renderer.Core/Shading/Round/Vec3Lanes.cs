using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Core.Shading.Round;

/// <summary>A <see cref="Vec3"/> in each lane.</summary>
internal readonly record struct Vec3Lanes(Vector<double> X, Vector<double> Y, Vector<double> Z)
{
    public Vec3 this[int lane] => new(X[lane], Y[lane], Z[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes operator +(in Vec3Lanes a, in Vec3Lanes b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes operator -(in Vec3Lanes a, in Vec3Lanes b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes operator *(in Vec3Lanes a, Vector<double> s) => new(a.X * s, a.Y * s, a.Z * s);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes Of(in Vec3 v) => new(new(v.X), new(v.Y), new(v.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes Select(Vector<long> mask, in Vec3Lanes yes, in Vec3Lanes no) => new(
        Vector.ConditionalSelect(mask, yes.X, no.X),
        Vector.ConditionalSelect(mask, yes.Y, no.Y),
        Vector.ConditionalSelect(mask, yes.Z, no.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Dot(in Vec3Lanes b) => X * b.X + Y * b.Y + Z * b.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3Lanes Cross(in Vec3Lanes b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);
}
