namespace Renderer.Core.Imaging.Gif;

/// <summary>
/// Knoll's pattern dither: a colour becomes a mix of palette entries that average to it, and the pixel's place picks
/// one of them. No error passes to a neighbour, so a pixel that keeps its colour keeps its index.
/// </summary>
internal sealed class PatternDither(Palette palette)
{
    private const int MixSize = 16, CacheBits = 18;

    // No mix reaches a colour outside the palette's hull; unbounded, the error would call up specks of far colours.
    private const int LargestError = 16;

    private readonly Colour?[] _cached = new Colour?[1 << CacheBits];
    private readonly byte[] _mixes = new byte[MixSize << CacheBits];

    public byte IndexOf(Colour colour, int x, int y)
    {
        int slot = (int)((uint)colour.Packed * 2_654_435_761 >> 32 - CacheBits);
        var mix = _mixes.AsSpan(slot * MixSize, MixSize);
        if (_cached[slot] != colour)
        {
            Mix(colour, mix);
            _cached[slot] = colour;
        }

        return mix[(int)(Quantizer.Threshold(x, y) * MixSize)];
    }

    private void Mix(Colour colour, Span<byte> mix)
    {
        int red = 0, green = 0, blue = 0;
        foreach (ref byte index in mix)
        {
            index = palette.Nearest(colour.R + red, colour.G + green, colour.B + blue);
            var chosen = palette.Colours[index];
            red = Math.Clamp(red + colour.R - chosen.R, -LargestError, LargestError);
            green = Math.Clamp(green + colour.G - chosen.G, -LargestError, LargestError);
            blue = Math.Clamp(blue + colour.B - chosen.B, -LargestError, LargestError);
        }

        // In order of brightness, so that the threshold's fine grain becomes the picture's.
        mix.Sort();
    }
}
