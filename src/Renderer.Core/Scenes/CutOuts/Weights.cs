using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>
/// A point of a triangle: the shares of its second and third corners, out of <see cref="Whole"/>. Whole numbers make
/// orientation exact, and put a point on a side exactly.
/// </summary>
internal readonly record struct Weights(int B, int C)
{
    public const int Whole = 1 << 30;

    public int A => Whole - B - C;

    /// <summary>Side 0 runs from corner A to B, side 1 from B to C, and side 2 from C to A.</summary>
    public static Weights OnSide(int side, int along) =>
        side == 0 ? new(along, 0) : side == 1 ? new(Whole - along, along) : new(0, Whole - along);

    /// <summary>Positive if three points turn the way that the triangle's corners do.</summary>
    public static long Turn(Weights p, Weights q, Weights r) =>
        (long)(q.B - p.B) * (r.C - p.C) - (long)(q.C - p.C) * (r.B - p.B);

    /// <summary>The side that this lies on, and how far along it; null for a corner or a point inside.</summary>
    public (int Side, int Along)? Side() => (A, B, C) switch
    {
        ( > 0, > 0, 0) => (0, B),
        (0, > 0, > 0) => (1, C),
        ( > 0, 0, > 0) => (2, A),
        _ => null,
    };

    /// <summary>
    /// On a side the third term is zero and the sum of the other two has no order, so both triangles that share the
    /// side get the same bits. A coordinate that the corners agree on is not rounded away from them.
    /// </summary>
    public double Blend(double a, double b, double c)
    {
        double first = A > 0 ? a : B > 0 ? b : c;
        return (B == 0 || b == first) && (C == 0 || c == first) ? first : (a * A + b * B + c * C) * (1.0 / Whole);
    }

    public Vec2 Blend(Vec2 a, Vec2 b, Vec2 c) => new(Blend(a.X, b.X, c.X), Blend(a.Y, b.Y, c.Y));

    public Vec3 Blend(Vec3 a, Vec3 b, Vec3 c) => new(Blend(a.X, b.X, c.X), Blend(a.Y, b.Y, c.Y), Blend(a.Z, b.Z, c.Z));
}
