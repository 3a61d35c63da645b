using System.Runtime.InteropServices;
using Renderer.Core.Execution;

namespace Renderer.Core.Comparison;

/// <summary>Measures SSIM and FLIP, tile by tile. An instance is one thread's working space.</summary>
internal sealed class PerceivedDifferences
{
    private readonly ColourPlanes _image = new(), _reference = new();
    private readonly Ssim _ssim = new();
    private readonly Flip _flip = new();

    /// <summary>The two means. The map must hold the pixels' verdicts, and receives their FLIP errors.</summary>
    public static (double Ssim, double Flip) Measure(
        ComparedImage image, ComparedImage reference, HeatMap map, Workers workers)
    {
        var tiles = Tile.Cover(image.Width, image.Height);
        var sums = new (double Ssim, double Flip)[tiles.Length];
        workers.For(tiles.Length, () => new PerceivedDifferences(), (space, i) =>
            sums[i] = Differs(tiles[i], map, image.Width, image.Height)
                ? space.Measure(tiles[i], image, reference, map)
                : (tiles[i].Width * tiles[i].Height, 0));

        double pixels = image.Width * image.Height;
        return (sums.Sum(sum => sum.Ssim) / pixels, sums.Sum(sum => sum.Flip) / pixels);
    }

    /// <summary>Whether any pixel within the filters' reach has changed. In a regression test few have.</summary>
    private static bool Differs(Tile tile, HeatMap map, int width, int height)
    {
        var columns = Math.Max(tile.Left - Tile.Margin, 0)..Math.Min(tile.Left + tile.Width + Tile.Margin, width);
        int bottom = Math.Min(tile.Top + tile.Height + Tile.Margin, height);
        for (int y = Math.Max(tile.Top - Tile.Margin, 0); y < bottom; y++)
        {
            if (MemoryMarshal.AsBytes(map.Verdicts(y)[columns]).ContainsAnyExcept((byte)PixelVerdict.Equal))
                return true;
        }

        return false;
    }

    private (double Ssim, double Flip) Measure(Tile tile, ComparedImage image, ComparedImage reference, HeatMap map)
    {
        image.Show(tile, _image.First, _image.Second, _image.Third);
        reference.Show(tile, _reference.First, _reference.Second, _reference.Third);
        double ssim = _ssim.Sum(tile, _image, _reference);
        float[] errors = _flip.Errors(tile, _image, _reference);
        for (int y = 0; y < tile.Height; y++)
            errors.AsSpan(y * Tile.Pitch, tile.Width).CopyTo(map.Flip(tile.Top + y)[tile.Left..]);
        return (ssim, tile.Sum(errors));
    }
}
