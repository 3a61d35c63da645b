using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>The portable float map: a text header, then raw floats with the bottom row first.</summary>
internal static class Pfm
{
    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    public static void Write(Image image, Stream stream)
    {
        image = image.WithoutAlpha();
        string byteOrder = BitConverter.IsLittleEndian ? "-1.0" : "1.0";
        var output = new BufferedStream(stream, 1 << 16);
        output.Write(Encoding.ASCII.GetBytes($"PF\n{image.Width} {image.Height}\n{byteOrder}\n"));
        for (int y = image.Height - 1; y >= 0; y--)
            output.Write(MemoryMarshal.AsBytes(image.Row(y)));
        output.Flush();
    }

    public static StoredImage Read(byte[] bytes)
    {
        var reader = new ByteReader(bytes);
        int channels = reader.Take(2)[1] == 'F' ? 3 : 1;
        if (!long.TryParse(Word(ref reader), CultureInfo.InvariantCulture, out long width)
            || !long.TryParse(Word(ref reader), CultureInfo.InvariantCulture, out long height)
            || !double.TryParse(Word(ref reader), CultureInfo.InvariantCulture, out double scale)
            || scale is not (< 0 or > 0))
        {
            throw new InvalidDataException("the PFM header is corrupt: it needs a width, a height and a scale");
        }

        ImageSize.Check(width, height);
        long size = 4 * channels * width * height;
        ImageSize.CheckFits(width, height, size, reader.Rest.Length);
        // The first float may begin with any byte, so only the length tells whether the header ended in CR LF.
        if (bytes[^(reader.Rest.Length + 1)] == '\r' && reader.Rest.Length > size && reader.Rest[0] == '\n')
            reader.Byte();

        var image = new Image((int)width, (int)height);
        for (int y = image.Height - 1; y >= 0; y--)
        {
            var stored = MemoryMarshal.Cast<byte, int>(reader.Take(4 * channels * width));
            var row = MemoryMarshal.Cast<float, int>(image.Row(y));
            if (scale < 0 == BitConverter.IsLittleEndian)
                stored.CopyTo(row);
            else
                BinaryPrimitives.ReverseEndianness(stored, row);

            for (int x = image.Width - 1; channels == 1 && x >= 0; x--)
                row.Slice(3 * x, 3).Fill(row[x]);
        }

        int surplus = reader.Rest.TrimEnd(Blanks).Length;
        return new(image, IsLinear: true) { Warnings = surplus > 0 ? [$"the last {surplus} bytes are not read"] : [] };
    }

    private static string Word(ref ByteReader reader)
    {
        reader.Take(reader.Rest.IndexOfAnyExcept(Blanks));
        return reader.Text(Blanks);
    }
}
