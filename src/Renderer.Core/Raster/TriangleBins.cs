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
    private readonly double _near;

    /// <summary>Projects and sorts a scene. In between, <paramref name="cull"/> may drop what is hidden.</summary>
    public TriangleBins(
        TriangleSoup soup, View view, int samplesPerPixel, Workers workers, Action<ProjectedScene>? cull = null)
    {
        View = view;
        Triangles = soup.Triangles;
        Pattern = SamplePattern.Hammersley(samplesPerPixel);
        Coplanar = soup.Tolerance.Coplanar;

        var projected = new ProjectedScene(soup, view, samplesPerPixel, workers);
        cull?.Invoke(projected);
        (Positions, _near) = (projected.Positions, projected.Near);
        _rows = SortIntoRows(projected.Entries, (view.Height + TileSize - 1) / TileSize);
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

    private static Entry[][] SortIntoRows(ReadOnlySpan<Entry> entries, int rowCount)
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

    /// <summary>A triangle and the pixels that bound it, kept small because every tile of a row reads it.</summary>
    public readonly struct Entry(int triangle, PixelRect pixels)
    {
        public readonly int Triangle = triangle;
        public readonly ushort Left = (ushort)pixels.Left, Top = (ushort)pixels.Top;
        public readonly ushort Right = (ushort)pixels.Right, Bottom = (ushort)pixels.Bottom;

        /// <summary>The number of pixels; 0 for a triangle that is not drawn.</summary>
        public long Area => (long)(Right - Left) * (Bottom - Top);
    }
}
