using System.IO.Compression;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Reads PNG through ImageSharp.</summary>
internal static class PngReader
{
    public static StoredImage Read(byte[] bytes)
    {
        var (bitDepth, hasAlpha) = Inspect(bytes);
        var decoder = new PngDecoder { IgnoreMetadata = true };
        return (bitDepth == 16, hasAlpha) switch
        {
            (false, false) => ImageSharpBridge.Decode<Rgb24, byte>(bytes, decoder, channels: 3),
            (false, true) => ImageSharpBridge.Decode<Rgba32, byte>(bytes, decoder, channels: 4),
            (true, false) => ImageSharpBridge.Decode<Rgb48, ushort>(bytes, decoder, channels: 3),
            (true, true) => ImageSharpBridge.Decode<Rgba64, ushort>(bytes, decoder, channels: 4),
        };
    }

    /// <summary>Proves that every row is there: ImageSharp allocates first, and leaves missing rows black.</summary>
    private static (int BitDepth, bool HasAlpha) Inspect(ReadOnlySpan<byte> bytes)
    {
        var reader = new ByteReader(bytes);
        if (!reader.Take(16).EndsWith("\r\n\x1A\n\0\0\0\rIHDR"u8))
            throw new InvalidDataException("the PNG header is corrupt; was the file copied as text?");
        var (width, height) = (reader.BigEndianInt32(), reader.BigEndianInt32());
        var (bitDepth, colourType, isInterlaced) = (reader.Byte(), (PngColorType)reader.Byte(), reader.Take(7)[2] == 1);
        ImageSize.Check(width, height);

        bool hasAlpha = colourType is PngColorType.GrayscaleWithAlpha or PngColorType.RgbWithAlpha;
        int samples = (colourType is PngColorType.Rgb or PngColorType.RgbWithAlpha ? 3 : 1) + (hasAlpha ? 1 : 0);
        using var packed = new MemoryStream(bytes.Length);
        for (ReadOnlySpan<byte> type = []; !type.SequenceEqual("IEND"u8); reader.Take(4))
        {
            int length = reader.BigEndianInt32();
            type = reader.Take(4);
            var content = reader.Take(length);
            if (type.SequenceEqual("IHDR"u8))
                throw new InvalidDataException("the file is corrupt: it has two PNG headers");
            if (type.SequenceEqual("IDAT"u8))
                packed.Write(content);
            hasAlpha |= type.SequenceEqual("tRNS"u8);
        }

        packed.Position = 0;
        long needed = FilteredBytes(width, height, samples * bitDepth, isInterlaced);
        ImageSize.CheckFits(width, height, needed, ImageSharpBridge.Guarded(() => InflatedBytes(packed, needed)));
        return (bitDepth, hasAlpha);
    }

    private static long FilteredBytes(int width, int height, int pixelBits, bool isInterlaced)
    {
        // Adam7 starts with every eighth pixel, then three times fills in between the columns and between the rows.
        long total = isInterlaced ? Pass(0, 8, 0, 8) : Pass(0, 1, 0, 1);
        for (int step = 8; isInterlaced && step > 1; step /= 2)
            total += Pass(step / 2, step, 0, step) + Pass(0, step / 2, step / 2, step);
        return total;

        long Pass(int left, int across, int top, int down)
        {
            long columns = (width - left + across - 1) / across, rows = (height - top + down - 1) / down;
            return columns == 0 ? 0 : rows * (1 + (columns * pixelBits + 7) / 8);
        }
    }

    private static long InflatedBytes(Stream packed, long enough)
    {
        using var zlib = new ZLibStream(packed, CompressionMode.Decompress);
        var buffer = new byte[1 << 16];
        long total = 0;
        for (int count; total <= enough && (count = zlib.Read(buffer)) > 0;)
            total += count;
        return total;
    }
}
