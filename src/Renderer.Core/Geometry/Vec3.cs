using System.Runtime.CompilerServices;

namespace Renderer.Core.Geometry;

/// <summary>A point or a direction in space. Axes are right-handed, with Y up.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
public readonly record struct Vec3(double X, double Y, double Z)
{
    internal double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>The largest coordinate, ignoring signs.</summary>
    internal double MaxNorm => double.MaxNative(Math.Abs(X), double.MaxNative(Math.Abs(Y), Math.Abs(Z)));

    internal bool IsFinite => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    /// <summary>Adds two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>Subtracts one vector from another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>Reverses a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a) => new(-a.X, -a.Y, -a.Z);

    /// <summary>Scales a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(Vec3 a, double s) => new(a.X * s, a.Y * s, a.Z * s);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"[{X}, {Y}, {Z}]");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vec3 Min(Vec3 a, Vec3 b) =>
        new(double.MinNative(a.X, b.X), double.MinNative(a.Y, b.Y), double.MinNative(a.Z, b.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vec3 Max(Vec3 a, Vec3 b) =>
        new(double.MaxNative(a.X, b.X), double.MaxNative(a.Y, b.Y), double.MaxNative(a.Z, b.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Dot(Vec3 b) => X * b.X + Y * b.Y + Z * b.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vec3 Cross(Vec3 b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vec3 Normalized() => this * (1 / Length);

    /// <summary>Some direction of unit length at right angles to this one, which is of unit length too.</summary>
    internal Vec3 Perpendicular() => Cross(Math.Abs(Z) < 0.9 ? new(0, 0, 1) : new(1, 0, 0)).Normalized();
}
