using System.Buffers;
using System.Buffers.Binary;

namespace Renderer.Core.Imaging;

/// <summary>Turns a linear image into the 8- or 16-bit codes of a display format.</summary>
internal sealed class Quantizer(Image image, ImageEncoding encoding)
{
    private readonly DisplayTransform _transform = new(encoding);

    public int BitDepth { get; } = encoding.BitDepth ?? 8;

    public int RowBytes => image.Width * image.Channels * BitDepth / 8;

    /// <summary>Writes one row's codes; those of 16 bits are big-endian, as in PNG.</summary>
    public void Row(int y, Span<byte> codes)
    {
        float[] buffer = ArrayPool<float>.Shared.Rent(image.Width * image.Channels);
        var display = buffer.AsSpan(0, image.Width * image.Channels);
        _transform.Apply(image.Row(y), display, image.Channels);

        if (BitDepth == 16)
        {
            for (int i = 0; i < display.Length; i++)
                BinaryPrimitives.WriteUInt16BigEndian(codes[(2 * i)..], (ushort)(display[i] * 65535.0 + 0.5));
        }
        else
        {
            bool dither = encoding.ToneMap != ToneMap.Linear;
            for (int x = 0, i = 0; x < image.Width; x++, i += image.Channels)
            {
                // One threshold for the three channels keeps greys grey.
                float threshold = dither ? Threshold(x, y) : 0.5f;
                codes[i] = Code(display[i], threshold);
                codes[i + 1] = Code(display[i + 1], threshold);
                codes[i + 2] = Code(display[i + 2], threshold);
                if (image.Channels == 4)
                    codes[i + 3] = Code(display[i + 3], 0.5f);
            }
        }

        ArrayPool<float>.Shared.Return(buffer);
    }

    private static byte Code(float display, float threshold) =>
        (byte)float.ConvertToIntegerNative<int>(display * 255 + threshold);

    /// <summary>
    /// Roberts' R2 sequence over the pixel grid: uniform, so a value rounds up as often as its fraction says, and with
    /// little energy at the low frequencies that the eye sees. It stays clear of 0 and 1, so exact codes never move.
    /// </summary>
    private static float Threshold(int x, int y) =>
        ((int)(((uint)x * 3_242_174_889 + (uint)y * 2_447_445_414) >> 25) + 0.5f) * (1f / 128);
}
