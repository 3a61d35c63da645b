using System.Runtime.CompilerServices;

namespace Renderer.Core.Geometry;

/// <summary>A point or a direction in a plane.</summary>
internal readonly record struct Vec2(double X, double Y)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec2 operator *(Vec2 a, double s) => new(a.X * s, a.Y * s);

    public double Dot(Vec2 b) => X * b.X + Y * b.Y;

    /// <summary>Positive when <paramref name="b"/> turns counter-clockwise from this vector.</summary>
    public double Cross(Vec2 b) => X * b.Y - Y * b.X;
}
