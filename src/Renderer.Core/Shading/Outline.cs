using System.Runtime.CompilerServices;
using Renderer.Core.Execution;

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

    /// <summary>Mirrors the region in the X axis.</summary>
    public void MirrorY()
    {
        (_x0, _y0, _x1, _y1) = (_x1, _y1, _x0, _y0);
        for (int i = 0; i < Count; i++)
            (_y0[i], _y1[i]) = (-_y0[i], -_y1[i]);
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
