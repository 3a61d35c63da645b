namespace Renderer.Core.Geometry;

/// <summary>An axis-aligned box.</summary>
internal readonly record struct Bounds(Vec3 Min, Vec3 Max)
{
    public static Bounds Empty => new(
        new(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity),
        new(double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity));

    public bool IsEmpty => Min.X > Max.X;

    public Vec3 Center => IsEmpty ? default : (Min + Max) * 0.5;

    /// <summary>The length of the longest side.</summary>
    public double Size => IsEmpty ? 0 : (Max - Min).MaxNorm;

    /// <summary>The largest coordinate in the box, ignoring signs: rounding errors grow with it.</summary>
    public double Magnitude => IsEmpty ? 0 : Math.Max(Min.MaxNorm, Max.MaxNorm);

    public Vec3[] Corners =>
    [
        Min, Min with { X = Max.X }, Min with { Y = Max.Y }, Min with { Z = Max.Z },
        Max, Max with { X = Min.X }, Max with { Y = Min.Y }, Max with { Z = Min.Z },
    ];

    public static Bounds Of(ReadOnlySpan<Vec3> points)
    {
        var bounds = Empty;
        foreach (var point in points)
            bounds = bounds.Including(point);
        return bounds;
    }

    public bool Contains(Vec3 point) => Including(point) == this;

    public bool Overlaps(Bounds other) =>
        Min.X <= other.Max.X && Min.Y <= other.Max.Y && Min.Z <= other.Max.Z
        && other.Min.X <= Max.X && other.Min.Y <= Max.Y && other.Min.Z <= Max.Z;

    /// <summary>The corner that lies farthest along a direction.</summary>
    public Vec3 Farthest(Vec3 way) =>
        new(way.X > 0 ? Max.X : Min.X, way.Y > 0 ? Max.Y : Min.Y, way.Z > 0 ? Max.Z : Min.Z);

    /// <summary>Rounding is monotone, so no transformed point of the box falls outside the result.</summary>
    public Bounds Under(Transform transform) => IsEmpty ? this : Of(Array.ConvertAll(Corners, transform.Point));

    public Bounds Grown(double by) => new(Min - new Vec3(by, by, by), Max + new Vec3(by, by, by));

    public Bounds Including(Vec3 point) => new(Vec3.Min(Min, point), Vec3.Max(Max, point));

    public Bounds Including(Bounds other) => new(Vec3.Min(Min, other.Min), Vec3.Max(Max, other.Max));
}
