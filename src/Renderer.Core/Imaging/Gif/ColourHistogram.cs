namespace Renderer.Core.Imaging.Gif;

/// <summary>Counts each 24-bit colour over any number of frames, in at most 64 MB of counts.</summary>
internal sealed class ColourHistogram
{
    // For each red and green that occur together, the counts by blue.
    private readonly uint[]?[] _rows = new uint[]?[1 << 16];

    /// <summary>Adds pixels of three bytes each.</summary>
    public void Add(ReadOnlySpan<byte> pixels)
    {
        for (int i = 0; i < pixels.Length; i += 3)
        {
            var colour = Colour.At(pixels, i);
            ref uint count = ref (_rows[colour.Packed >> 8] ??= new uint[256])[colour.B];
            if (count < uint.MaxValue)
                count++;
        }
    }

    /// <summary>The colours that occur.</summary>
    public IEnumerable<(Colour Colour, uint Count)> Entries()
    {
        for (int row = 0; row < _rows.Length; row++)
        {
            for (int blue = 0; _rows[row] is { } counts && blue < counts.Length; blue++)
            {
                if (counts[blue] > 0)
                    yield return (Colour.Unpack(row << 8 | blue), counts[blue]);
            }
        }
    }
}
