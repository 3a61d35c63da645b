using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Raster;

/// <summary>
/// Finds the nearest triangle at every coverage sample of one tile. Depth is in double precision, because a point taken
/// from the rear one of two almost coplanar faces would be in the other's shadow. Of faces that count as coplanar the
/// later one is seen, so a decal or a light can lie flush with a wall.
/// </summary>
internal sealed class TileRasterizer
{
    public const long Nothing = -1;

    private const int MaxSide = TriangleBins.TileSize + 2 * TriangleBins.Apron;

    private readonly TriangleBins _bins;
    private readonly int _samples, _stride;

    // A row of the tile holds the samples of its first pixel, then those of the next.
    private readonly double[] _screenX, _offsetY, _nearness;
    private readonly long[] _triangles;

    public TileRasterizer(TriangleBins bins)
    {
        (_bins, _samples) = (bins, bins.Pattern.Length);
        _stride = MaxSide * _samples + Simd.Padding;
        _screenX = new double[_stride];
        _offsetY = new double[_stride];
        _nearness = new double[_stride * MaxSide];
        _triangles = new long[_stride * MaxSide];
        for (int i = 0; i < _stride; i++)
            _offsetY[i] = bins.Pattern[i % _samples].Y * bins.View.PixelSize;
    }

    /// <summary>The pixels that were last drawn.</summary>
    public PixelRect Area { get; private set; }

    /// <summary>The triangle at each sample of a pixel, or <see cref="Nothing"/>.</summary>
    public ReadOnlySpan<long> TrianglesAt(int x, int y) =>
        _triangles.AsSpan((y - Area.Top) * _stride + (x - Area.Left) * _samples, _samples);

    public void Draw(int tile, int apron)
    {
        var (view, area) = (_bins.View, Area = _bins.Tile(tile, apron));
        _nearness.AsSpan().Fill(double.NegativeInfinity);
        _triangles.AsSpan().Fill(Nothing);
        for (int x = area.Left, i = 0; x < area.Right; x++)
        {
            foreach (var sample in _bins.Pattern)
                _screenX[i++] = view.ToScreen(new(x + sample.X, 0)).X;
        }

        ScreenTriangle triangle = default;
        foreach (ref readonly var entry in _bins.RowOf(tile))
        {
            if (entry.Left >= area.Right | entry.Right <= area.Left)
                continue;
            var pixels = area.Intersect(new(entry.Left, entry.Top, entry.Right, entry.Bottom));
            var (a, b, c) = _bins.Triangles[entry.Triangle];
            if (!pixels.IsEmpty && triangle.SetUp(_bins.Positions[a], _bins.Positions[b], _bins.Positions[c], view))
                Fill(triangle, entry.Triangle, pixels);
        }
    }

    private void Fill(in ScreenTriangle triangle, int index, PixelRect pixels)
    {
        var view = _bins.View;
        var (nearLimit, id) = (new Vector<double>(_bins.NearLimit), new Vector<long>(index));
        var nearest = new Vector<double>(triangle.Nearest);
        bool isWide = pixels.Width * _samples > 4 * Vector<double>.Count;
        for (int y = pixels.Top; y < pixels.Bottom; y++)
        {
            double top = view.ToScreen(new(0, y)).Y, left = pixels.Left, right = pixels.Right;
            if (isWide)
            {
                Narrow(triangle.Edge0, top, ref left, ref right);
                Narrow(triangle.Edge1, top, ref left, ref right);
                Narrow(triangle.Edge2, top, ref left, ref right);
                if (left >= right)
                    continue;
            }

            int row = (y - Area.Top) * _stride, end = ((int)Math.Ceiling(right) - Area.Left) * _samples;
            for (int i = ((int)left - Area.Left) * _samples; i < end; i += Vector<double>.Count)
            {
                Vector<double> sx = Simd.Load(_screenX, i), sy = Simd.Load(_offsetY, i) + new Vector<double>(top);
                var inside = Vector.MinNative(
                    Vector.MinNative(At(triangle.Edge0, sx, sy), At(triangle.Edge1, sx, sy)),
                    At(triangle.Edge2, sx, sy));
                var nearness = Vector.MinNative(At(triangle.Nearness, sx, sy), nearest);
                var old = Simd.Load(_nearness, row + i);
                var wins = Vector.GreaterThanOrEqual(inside, Vector<double>.Zero) & Vector.GreaterThan(nearness, old)
                    & Vector.LessThanOrEqual(nearness, nearLimit) & Simd.FirstLongs(end - i);
                // Kept a little further away than it is, so that a later face in the same plane wins.
                var kept = nearness - (view.IsPerspective ? nearness * nearness : Vector<double>.One) * _bins.Coplanar;
                Simd.Store(Vector.ConditionalSelect(wins, kept, old), _nearness, row + i);
                Simd.Store(Vector.ConditionalSelect(wins, id, Simd.Load(_triangles, row + i)), _triangles, row + i);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> At(in Vec3 line, Vector<double> x, Vector<double> y) =>
        x * line.X + (y * line.Y + new Vector<double>(line.Z));

    /// <summary>
    /// Trims a row's span of pixels to those that an edge may leave inside. No sample lies on a pixel's border, which
    /// absorbs the rounding.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(in Vec3 edge, double top, ref double left, ref double right)
    {
        var view = _bins.View;
        double best = edge.Y * top + double.MaxNative(0, edge.Y * view.PixelSize) + edge.Z;
        double crossing = view.Width * 0.5 - best / (edge.X * view.PixelSize);
        if (edge.X > 0)
            left = double.MaxNative(left, crossing);
        else if (edge.X < 0)
            right = double.MinNative(right, crossing);
        else if (best < 0)
            right = left;
    }
}
