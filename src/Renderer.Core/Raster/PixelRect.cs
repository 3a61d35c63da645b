namespace Renderer.Core.Raster;

/// <summary>A block of pixels. <paramref name="Right"/> and <paramref name="Bottom"/> are one past its end.</summary>
internal readonly record struct PixelRect(int Left, int Top, int Right, int Bottom)
{
    public int Width => Right - Left;

    public int Height => Bottom - Top;

    public bool IsEmpty => Left >= Right || Top >= Bottom;

    public bool Contains(int x, int y) => x >= Left && x < Right && y >= Top && y < Bottom;

    /// <summary>The number of a pixel, counting row by row.</summary>
    public int IndexOf(int x, int y) => (y - Top) * Width + x - Left;

    public PixelRect Grown(int by) => new(Left - by, Top - by, Right + by, Bottom + by);

    public PixelRect Intersect(PixelRect other) => new(
        Math.Max(Left, other.Left), Math.Max(Top, other.Top),
        Math.Min(Right, other.Right), Math.Min(Bottom, other.Bottom));
}
