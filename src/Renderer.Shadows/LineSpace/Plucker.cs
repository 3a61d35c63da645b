using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.LineSpace;

/// <summary>
/// Plücker coordinates: a point of oriented projective 5-space, or by duality a hyperplane in it. The points on the
/// Plücker quadric are the directed lines of 3D space; the rest are imaginary lines.
/// </summary>
internal readonly record struct Plucker(Vec3 Direction, Vec3 Moment)
{
    /// <summary>Zero for a real line, and of opposite signs on the two sides of the quadric.</summary>
    public double Quadric => Direction.Dot(Moment);

    public static Plucker operator -(in Plucker a) => new(-a.Direction, -a.Moment);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plucker operator +(in Plucker a, in Plucker b) => new(a.Direction + b.Direction, a.Moment + b.Moment);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Plucker operator *(in Plucker a, double s) => new(a.Direction * s, a.Moment * s);

    public static Plucker Along(Vec3 point, Vec3 direction) => new(direction, point.Cross(direction));

    /// <summary>
    /// Zero if two lines meet; else its sign says which way they pass. For unit directions it is their distance times
    /// the sine of their angle, so tolerances in line space are lengths.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Side(in Plucker other) => Direction.Dot(other.Moment) + Moment.Dot(other.Direction);

    /// <summary>The range of some points' heights above this hyperplane.</summary>
    public (double Least, double Most) Heights(ReadOnlySpan<Plucker> points)
    {
        var (self, least, most) = (this, double.PositiveInfinity, double.NegativeInfinity);
        foreach (ref readonly var point in points)
        {
            double height = self.Side(point);
            (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
        }
        return (least, most);
    }
}
