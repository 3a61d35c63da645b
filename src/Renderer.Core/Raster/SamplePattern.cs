using Renderer.Core.Geometry;

namespace Renderer.Core.Raster;

/// <summary>Where coverage is sampled inside a pixel.</summary>
internal static class SamplePattern
{
    /// <summary>
    /// The rank-1 lattice whose points keep furthest apart. Each sample has a row and a column of its own, so edges near
    /// the axes get every level of grey, and the samples' mean is the pixel's centre.
    /// </summary>
    public static Vec2[] Lattice(int count)
    {
        int stride = Enumerable.Range(1, count).MaxBy(candidate => Spacing(count, candidate));
        return [.. Enumerable.Range(0, count).Select(i => new Vec2((i + 0.5) / count, (i * stride % count + 0.5) / count))];
    }

    // The least squared distance between two points, in cells; 0 if two of them share a row.
    private static int Spacing(int count, int stride)
    {
        int least = int.MaxValue;
        for (int i = 1; i < count; i++)
        {
            int row = i * stride % count, dx = Math.Min(i, count - i), dy = Math.Min(row, count - row);
            least = Math.Min(least, row == 0 ? 0 : dx * dx + dy * dy);
        }
        return least;
    }
}
