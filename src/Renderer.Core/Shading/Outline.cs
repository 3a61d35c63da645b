using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Shading;

/// <summary>A region of a light's square, as directed segments in any order that have it on their left.</summary>
internal sealed class Outline
{
    // One array for each coordinate, so that segments fill the lanes of a vector.
    private double[] _x0 = [], _y0 = [], _x1 = [], _y1 = [];

    public int Count { get; private set; }

    public double[] X0 => _x0;

    public double[] Y0 => _y0;

    public double[] X1 => _x1;

    public double[] Y1 => _y1;

    public void Clear() => Count = 0;

    /// <summary>Drops the segments that were added after there were <paramref name="count"/>.</summary>
    public void Truncate(int count) => Count = count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double x0, double y0, double x1, double y1)
    {
        int i = Count++;
        if (i + Simd.Padding >= _x0.Length)
            Grow();
        (_x0[i], _y0[i], _x1[i], _y1[i]) = (x0, y0, x1, y1);
    }

    /// <summary>Scales and then shifts the segments from <paramref name="first"/> on.</summary>
    public void Map(int first, Vec2 scale, Vec2 shift)
    {
        Vector<double> shiftX = new(shift.X), shiftY = new(shift.Y);
        for (int i = first; i < Count; i += Vector<double>.Count)
        {
            Simd.Store(Simd.Load(_x0, i) * scale.X + shiftX, _x0, i);
            Simd.Store(Simd.Load(_y0, i) * scale.Y + shiftY, _y0, i);
            Simd.Store(Simd.Load(_x1, i) * scale.X + shiftX, _x1, i);
            Simd.Store(Simd.Load(_y1, i) * scale.Y + shiftY, _y1, i);
        }
    }

    /// <summary>Mirrors the region along each axis whose sign is -1.</summary>
    public void Mirror(Vec2 signs)
    {
        Map(0, signs, default);
        if (signs.X != signs.Y)
            (_x0, _y0, _x1, _y1) = (_x1, _y1, _x0, _y0);
    }

    /// <summary>The centre of its area; not finite if it has none.</summary>
    public Vec2 Centroid()
    {
        // Measured from one of its own corners, so that a speck keeps its digits.
        Vec2 origin = Count > 0 ? new(_x0[0], _y0[0]) : default, moment = default;
        double area = 0;
        for (int i = 1; i < Count; i++)
        {
            Vec2 from = new Vec2(_x0[i], _y0[i]) - origin, to = new Vec2(_x1[i], _y1[i]) - origin;
            double twice = from.Cross(to);
            (area, moment) = (area + twice, moment + (from + to) * twice);
        }
        return origin + moment * (1 / (3 * area));
    }

    private void Grow()
    {
        int length = Count + 2 * Simd.Padding;
        Scratch.Reserve(ref _x0, length);
        Scratch.Reserve(ref _y0, length);
        Scratch.Reserve(ref _x1, length);
        Scratch.Reserve(ref _y1, length);
    }
}
