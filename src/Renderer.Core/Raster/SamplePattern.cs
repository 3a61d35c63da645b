using Renderer.Core.Geometry;

namespace Renderer.Core.Raster;

/// <summary>Where coverage is sampled inside a pixel.</summary>
internal static class SamplePattern
{
    /// <summary>
    /// A Hammersley set. Each sample has a row and a column of its own, so edges near the axes get every level of grey,
    /// and the samples' mean is the pixel's centre.
    /// </summary>
    public static Vec2[] Hammersley(int count) =>
    [
        .. Enumerable.Range(0, count).OrderBy(RadicalInverse)
            .Select((column, row) => new Vec2((column + 0.5) / count, (row + 0.5) / count)),
    ];

    // Flipping every other pair of digits breaks up the plain set's diagonals, along which edges would look stepped.
    private static int RadicalInverse(int index)
    {
        int reversed = 0;
        for (int bit = 0; bit < 16; bit++)
            reversed = reversed << 1 | (index >> bit & 1);
        return reversed ^ 0x3333;
    }
}
