using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Raster;

/// <summary>A scene's triangles in view space, listed by the row of tiles in which they may cover a sample.</summary>
internal sealed class TriangleBins
{
    public const int TileSize = 32;

    /// <summary>Pixels around a tile that may be rasterised with it.</summary>
    public const int Apron = 1;

    private readonly Entry[][] _rows;
    private readonly double _near, _margin;

    public TriangleBins(TriangleSoup soup, View view, int samplesPerPixel, Workers workers)
    {
        View = view;
        Triangles = soup.Triangles;
        Pattern = SamplePattern.Hammersley(samplesPerPixel);
        Coplanar = soup.Tolerance.Coplanar;
        _near = view.IsPerspective ? soup.Tolerance.Lift : 0;
        // Samples keep this far from a pixel's border, less an allowance for rounding.
        _margin = 0.5 / samplesPerPixel - 1e-3;

        Positions = GC.AllocateUninitializedArray<Vec3>(soup.Positions.Length);
        workers.ForRanges(Positions.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
                Positions[i] = view.FromWorld(soup.Positions[i]);
        });
        var entries = GC.AllocateUninitializedArray<Entry>(Triangles.Length);
        workers.ForRanges(entries.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
                entries[i] = new(i, PixelsUnder(Triangles[i]));
        });
        _rows = SortIntoRows(entries, (view.Height + TileSize - 1) / TileSize);
    }

    public View View { get; }

    public Vec3[] Positions { get; }

    public Triangle[] Triangles { get; }

    public Vec2[] Pattern { get; }

    /// <summary>
    /// The largest nearness that is in front of the near plane; see <see cref="ScreenTriangle.Nearness"/>.
    /// </summary>
    public double NearLimit => View.IsPerspective ? 1 / _near : 0;

    /// <summary>The difference in depth below which faces are in one plane.</summary>
    public double Coplanar { get; }

    public int TileCount => Columns * _rows.Length;

    private int Columns => (View.Width + TileSize - 1) / TileSize;

    private PixelRect Frame => new(0, 0, View.Width, View.Height);

    public PixelRect Tile(int tile, int apron = 0)
    {
        int left = tile % Columns * TileSize, top = tile / Columns * TileSize;
        return new PixelRect(left, top, left + TileSize, top + TileSize).Grown(apron).Intersect(Frame);
    }

    /// <summary>The triangles of a tile's row, in the scene's order.</summary>
    public ReadOnlySpan<Entry> RowOf(int tile) => _rows[tile / Columns];

    private static Entry[][] SortIntoRows(Entry[] entries, int rowCount)
    {
        var counts = new int[rowCount];
        foreach (var entry in entries)
        {
            for (var (row, last) = RowsOf(entry); row <= last; row++)
                counts[row]++;
        }
        var rows = Array.ConvertAll(counts, count => new Entry[count]);
        Array.Clear(counts);
        foreach (var entry in entries)
        {
            for (var (row, last) = RowsOf(entry); row <= last; row++)
                rows[row][counts[row]++] = entry;
        }
        return rows;

        (int, int) RowsOf(Entry entry) => entry.Bottom == 0
            ? (0, -1)
            : (Math.Max(0, entry.Top - Apron) / TileSize,
                Math.Min(rowCount - 1, (entry.Bottom - 1 + Apron) / TileSize));
    }

    /// <summary>Bounds the part of a triangle that is beyond the near plane.</summary>
    private PixelRect PixelsUnder(Triangle triangle)
    {
        double left = double.MaxValue, top = left, right = -left, bottom = -left;
        Vec3 a = Positions[triangle.A], b = Positions[triangle.B], c = Positions[triangle.C];
        IncludeEdge(a, b);
        IncludeEdge(b, c);
        IncludeEdge(c, a);
        var pixels = new PixelRect(
            Clamp(Math.Floor(left + _margin), View.Width), Clamp(Math.Floor(top + _margin), View.Height),
            Clamp(Math.Ceiling(right - _margin), View.Width), Clamp(Math.Ceiling(bottom - _margin), View.Height));
        return pixels.IsEmpty ? default : pixels;

        static int Clamp(double value, int most) => (int)double.MinNative(double.MaxNative(value, 0), most);

        void IncludeEdge(Vec3 from, Vec3 to)
        {
            if (from.Z >= _near)
                Include(from);
            if ((from.Z >= _near) != (to.Z >= _near))
                Include((from + (to - from) * ((_near - from.Z) / (to.Z - from.Z))) with { Z = _near });
        }

        void Include(Vec3 point)
        {
            var (x, y) = View.ToPixel(point);
            (left, right) = (double.MinNative(left, x), double.MaxNative(right, x));
            (top, bottom) = (double.MinNative(top, y), double.MaxNative(bottom, y));
        }
    }

    /// <summary>A triangle and the pixels that bound it, kept small because every tile of a row reads it.</summary>
    public readonly struct Entry(int triangle, PixelRect pixels)
    {
        public readonly int Triangle = triangle;
        public readonly ushort Left = (ushort)pixels.Left, Top = (ushort)pixels.Top;
        public readonly ushort Right = (ushort)pixels.Right, Bottom = (ushort)pixels.Bottom;
    }
}
