using System.Numerics;
using System.Text;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Writes Radiance pictures: three 8-bit mantissas that share an exponent, run-length encoded.</summary>
internal static class HdrWriter
{
    private const int ShortestRun = 4, LongestRun = 127, LongestLiteral = 128;

    public static void Write(Image image, Stream stream)
    {
        int width = image.Width;
        var output = new BufferedStream(stream, 1 << 16);
        output.Write(Encoding.ASCII.GetBytes($"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y {image.Height} +X {width}\n"));

        var (pixels, plane) = (new byte[4 * width], new byte[width]);
        for (int y = 0; y < image.Height; y++)
        {
            for (int x = 0; x < width; x++)
                ToRgbe(new(image.Row(y)[(x * image.Channels)..]), pixels.AsSpan(4 * x, 4));
            if (!HdrReader.AllowsRuns(width))
            {
                output.Write(pixels);
                continue;
            }

            output.Write([2, 2, (byte)(width >> 8), (byte)width]);
            for (int component = 0; component < 4; component++)
            {
                for (int x = 0; x < width; x++)
                    plane[x] = pixels[4 * x + component];
                WriteRuns(plane, output);
            }
        }

        output.Flush();
    }

    private static void ToRgbe(Vector3 colour, Span<byte> rgbe)
    {
        colour = float.IsNaN(Vector3.Sum(Vector3.Abs(colour)))
            ? DisplayTransform.NotANumber
            : Vector3.Clamp(colour, Vector3.Zero, new(MathF.ScaleB(255, 119)));
        float peak = MathF.Max(colour.X, MathF.Max(colour.Y, colour.Z));
        if (peak < 1e-32f)
        {
            rgbe.Clear();
            return;
        }

        // The largest mantissa must be under 256 after rounding too.
        int exponent = MathF.ILogB(peak) + 1;
        if (MathF.ScaleB(peak, 8 - exponent) >= 255.5f)
            exponent++;
        var mantissas = Vector3.Round(colour * MathF.ScaleB(1, 8 - exponent));
        (rgbe[0], rgbe[1], rgbe[2]) = ((byte)mantissas.X, (byte)mantissas.Y, (byte)mantissas.Z);
        rgbe[3] = (byte)(exponent + 128);
    }

    private static void WriteRuns(ReadOnlySpan<byte> bytes, Stream output)
    {
        while (!bytes.IsEmpty)
        {
            int length = RunLength(bytes, LongestRun);
            if (length >= ShortestRun)
            {
                output.Write([(byte)(128 + length), bytes[0]]);
            }
            else
            {
                int longest = Math.Min(bytes.Length, LongestLiteral);
                while (length < longest && RunLength(bytes[length..], ShortestRun) < ShortestRun)
                    length++;
                output.WriteByte((byte)length);
                output.Write(bytes[..length]);
            }

            bytes = bytes[length..];
        }
    }

    private static int RunLength(ReadOnlySpan<byte> bytes, int most)
    {
        int length = 1;
        while (length < most && length < bytes.Length && bytes[length] == bytes[0])
            length++;
        return length;
    }
}
