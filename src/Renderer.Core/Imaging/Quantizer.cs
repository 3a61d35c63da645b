using System.Buffers;
using System.Buffers.Binary;
using Renderer.Core.Execution;

namespace Renderer.Core.Imaging;

/// <summary>Turns a linear image into the 8- or 16-bit codes of a display format.</summary>
internal static class Quantizer
{
    /// <summary>The codes, in the order of the image's values; those of 16 bits are big-endian, as in PNG.</summary>
    public static byte[] Codes(Image image, ImageEncoding encoding, Workers workers)
    {
        var transform = new DisplayTransform(encoding);
        int rowValues = image.Width * image.Channels;
        int rowBytes = encoding.BitDepth == 16 ? 2 * rowValues : rowValues;
        byte[] codes = GC.AllocateUninitializedArray<byte>(checked(rowBytes * image.Height));
        workers.For(image.Height, y =>
        {
            float[] buffer = ArrayPool<float>.Shared.Rent(rowValues);
            var display = buffer.AsSpan(0, rowValues);
            transform.Apply(image.Row(y), display, image.Channels);

            var row = codes.AsSpan(y * rowBytes, rowBytes);
            if (encoding.BitDepth == 16)
                Round(display, row);
            else
                Dither(display, image.Channels, y, encoding.ToneMap != ToneMap.Linear, row);
            ArrayPool<float>.Shared.Return(buffer);
        });
        return codes;
    }

    private static void Round(ReadOnlySpan<float> display, Span<byte> codes)
    {
        for (int i = 0; i < display.Length; i++)
            BinaryPrimitives.WriteUInt16BigEndian(codes[(2 * i)..], (ushort)(display[i] * 65535.0 + 0.5));
    }

    private static void Dither(ReadOnlySpan<float> display, int channels, int y, bool isPicture, Span<byte> codes)
    {
        for (int x = 0, i = 0; i < display.Length; x++, i += channels)
        {
            // One threshold for the three channels keeps greys grey.
            float threshold = isPicture ? Threshold(x, y) : 0.5f;
            codes[i] = Code(display[i], threshold);
            codes[i + 1] = Code(display[i + 1], threshold);
            codes[i + 2] = Code(display[i + 2], threshold);
            if (channels == 4)
                codes[i + 3] = Code(display[i + 3], 0.5f);
        }
    }

    private static byte Code(float display, float threshold) =>
        (byte)float.ConvertToIntegerNative<int>(display * 255 + threshold);

    /// <summary>
    /// Roberts' R2 sequence over the pixel grid: uniform, so a value rounds up as often as its fraction says, and with
    /// little energy at the low frequencies that the eye sees. It stays clear of 0 and 1, so exact codes never move.
    /// </summary>
    public static float Threshold(int x, int y) =>
        ((int)(((uint)x * 3_242_174_889 + (uint)y * 2_447_445_414) >> 25) + 0.5f) * (1f / 128);
}
