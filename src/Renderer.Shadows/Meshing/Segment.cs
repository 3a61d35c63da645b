using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Meshing;

/// <summary>A stretch of a line in a light's frame.</summary>
internal readonly record struct Segment(Vec3 From, Vec3 To)
{
    public Vec3 Along => To - From;

    public Vec3 At(double t) => From + Along * t;

    /// <summary>
    /// The normal of the plane through the segment and a point; its length is twice their triangle's area.
    /// </summary>
    public Vec3 NormalThrough(Vec3 point) => (From - point).Cross(Along);

    public bool IsInLineWith(Vec3 point, double epsilon) => NormalThrough(point).MaxNorm <= epsilon * Along.MaxNorm;

    /// <summary>
    /// The line in a light's square on which an eye sees the segment, as (X, Y, Z) for X x + Y y + Z = 0.
    /// </summary>
    public Vec3 ProjectedLine(Vec3 eye, Vec2 halfSize)
    {
        Vec3 normal = NormalThrough(eye);
        return new(normal.X * halfSize.X, normal.Y * halfSize.Y, -normal.Dot(eye));
    }

    /// <summary>The plane that best holds this segment and another, and how far the other strays from it.</summary>
    public (Plane Plane, double Skew) PlaneWith(Segment other)
    {
        Vec3 first = NormalThrough(other.From), second = NormalThrough(other.To);
        var plane = Plane.Through(From, (first.MaxNorm > second.MaxNorm ? first : second).Normalized());
        return (plane, Math.Abs(plane.Height(other.From)) + Math.Abs(plane.Height(other.To)));
    }

    /// <summary>
    /// The parameter at which this segment's line meets a coplanar one's; not finite if they are parallel.
    /// </summary>
    public double Meets(Segment other)
    {
        Vec3 across = Along.Cross(other.Along);
        return (other.From - From).Cross(other.Along).Dot(across) / across.Dot(across);
    }

    /// <summary>The part behind a plane, or null if nothing is clearly there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Segment? Behind(in Plane plane, double epsilon)
    {
        double from = plane.Height(From), to = plane.Height(To);
        return double.MinNative(from, to) >= -epsilon ? null
            : from > epsilon ? this with { From = At(from / (from - to)) }
            : to > epsilon ? this with { To = At(from / (from - to)) }
            : this;
    }
}
