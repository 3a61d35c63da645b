namespace Renderer.Core.Imaging.Gif;

/// <summary>A display colour of 8 bits a channel.</summary>
internal readonly record struct Colour(byte R, byte G, byte B)
{
    /// <summary>How much a squared error counts in each channel: the eye is keenest on green.</summary>
    public const int RedWeight = 3, GreenWeight = 6, BlueWeight = 2;

    public int Packed => R << 16 | G << 8 | B;

    public int Brightness => RedWeight * R + GreenWeight * G + BlueWeight * B;

    public static Colour Unpack(int packed) => new((byte)(packed >> 16), (byte)(packed >> 8), (byte)packed);

    public static Colour At(ReadOnlySpan<byte> pixels, int start) =>
        new(pixels[start], pixels[start + 1], pixels[start + 2]);
}
