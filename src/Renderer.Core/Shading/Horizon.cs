using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Core.Shading;

/// <summary>
/// Where a point's tangent plane meets a light's square: the point faces those (x, y) at which X x + Y y + Z is
/// positive.
/// </summary>
internal readonly record struct Horizon(double X, double Y, double Z)
{
    public bool HidesSquare => Z + Math.Abs(X) + Math.Abs(Y) <= 0;

    public bool ClearsSquare => Z - Math.Abs(X) - Math.Abs(Y) >= 0;

    public double Height(Vec2 point) => X * point.X + Y * point.Y + Z;

    /// <summary>Where the horizon meets a segment whose ends are on either side of it.</summary>
    public Vec2 Crossing(Vec2 from, Vec2 to) => from + (to - from) * (Height(from) / (Height(from) - Height(to)));

    /// <summary>Adds to <paramref name="part"/> the part of a simple polygon that is above the horizon.</summary>
    public void Clip(ReadOnlySpan<Vec2> polygon, Outline part)
    {
        Vec2? anchor = null;
        Vec2 from = polygon[^1];
        foreach (var to in polygon)
        {
            Clip(from, to, ref anchor, part);
            from = to;
        }
    }

    /// <summary>Makes <paramref name="part"/> what of a region is above the horizon, and returns it.</summary>
    public Outline Clip(Outline region, Outline part)
    {
        Vec2? anchor = null;
        part.Clear();
        for (int i = 0; i < region.Count; i++)
            Clip(new(region.X0[i], region.Y0[i]), new(region.X1[i], region.Y1[i]), ref anchor, part);
        return part;
    }

    // Cuts are closed through any one point of the horizon: collinear segments add up to the right ones.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Clip(Vec2 from, Vec2 to, ref Vec2? anchor, Outline part)
    {
        bool fromAbove = Height(from) > 0, toAbove = Height(to) > 0;
        if (fromAbove && toAbove)
        {
            part.Add(from.X, from.Y, to.X, to.Y);
        }
        else if (fromAbove || toAbove)
        {
            Vec2 cut = Crossing(from, to);
            var (start, end) = fromAbove ? (from, anchor ??= cut) : (anchor ??= cut, to);
            part.Add(start.X, start.Y, cut.X, cut.Y);
            part.Add(cut.X, cut.Y, end.X, end.Y);
        }
    }
}
