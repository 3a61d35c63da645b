using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics.Tensors;
using Renderer.Core.Execution;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>
/// Writes PNG with bands of rows compressed on all cores. ImageSharp's encoder uses one, and would take a good part
/// of a quick render's time.
/// </summary>
internal static class PngWriter
{
    // Bands depend on the image alone, so the bytes do not depend on the number of threads.
    private const int BandBytes = 1 << 18;
    private const byte UpFilter = 2, Truecolour = 2, TruecolourWithAlpha = 6;
    private const int AdlerModulus = 65_521;

    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(octet => CrcOf((uint)octet))];

    private static ReadOnlySpan<byte> ZlibHeader => [0x78, 0x5E];

    private static ReadOnlySpan<byte> EmptyLastBlock => [0x03, 0x00];

    public static void Write(Image image, ImageEncoding encoding, Stream stream, Workers workers)
    {
        byte[] codes = Quantizer.Codes(image, encoding, workers);
        int rowBytes = codes.Length / image.Height, rows = Math.Max(1, BandBytes / rowBytes);
        var bands = new Band[(image.Height + rows - 1) / rows];
        workers.For(bands.Length, i =>
            bands[i] = Compress(codes, rowBytes, i * rows, Math.Min(rows, image.Height - i * rows)));

        byte bitDepth = (byte)(codes.Length / image.Values.Length * 8);
        byte colourType = image.Channels == 4 ? TruecolourWithAlpha : Truecolour;
        stream.Write([0x89, .. "PNG\r\n\x1A\n"u8]);
        Chunk(stream, "IHDR"u8, [.. BigEndian(image.Width), .. BigEndian(image.Height), bitDepth, colourType, 0, 0, 0]);
        for (int i = 0; i < bands.Length; i++)
        {
            byte[] end = i == bands.Length - 1 ? [.. EmptyLastBlock, .. BigEndian(Adler(bands))] : [];
            Chunk(stream, "IDAT"u8, [.. i == 0 ? ZlibHeader : [], .. bands[i].Blocks, .. end]);
        }

        Chunk(stream, "IEND"u8, []);
    }

    private static Band Compress(byte[] codes, int rowBytes, int top, int rows)
    {
        var packed = new MemoryStream();
        var line = new byte[1 + rowBytes];
        line[0] = UpFilter;
        int flushed;
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true))
        {
            for (int y = top; y < top + rows; y++)
            {
                var above = y == 0 ? new byte[rowBytes] : codes.AsSpan((y - 1) * rowBytes, rowBytes);
                TensorPrimitives.Subtract<byte>(codes.AsSpan(y * rowBytes, rowBytes), above, line.AsSpan(1));
                zlib.Write(line);
            }

            // A flush ends on a byte boundary without ending the stream, so the next band's blocks can follow.
            zlib.Flush();
            flushed = (int)packed.Length;
        }

        var bytes = packed.GetBuffer().AsSpan(0, (int)packed.Length);
        uint adler = BinaryPrimitives.ReadUInt32BigEndian(bytes[^4..]);
        return new(bytes[ZlibHeader.Length..flushed].ToArray(), rows * line.Length, adler);
    }

    /// <summary>The Adler-32 checksum of the whole, from those of the bands.</summary>
    private static uint Adler(Band[] bands)
    {
        long low = 1, high = 0;
        foreach (var band in bands)
        {
            high = (high + (band.Adler >> 16) + band.Length * (low + AdlerModulus - 1)) % AdlerModulus;
            low = (low + (band.Adler & 0xFFFF) + AdlerModulus - 1) % AdlerModulus;
        }

        return (uint)(high << 16 | low);
    }

    private static void Chunk(Stream stream, ReadOnlySpan<byte> type, ReadOnlySpan<byte> content)
    {
        stream.Write(BigEndian(content.Length));
        stream.Write(type);
        stream.Write(content);
        stream.Write(BigEndian(~Crc(Crc(uint.MaxValue, type), content)));
    }

    private static uint Crc(uint crc, ReadOnlySpan<byte> bytes)
    {
        foreach (byte octet in bytes)
            crc = CrcTable[(byte)crc ^ octet] ^ crc >> 8;
        return crc;
    }

    private static uint CrcOf(uint octet)
    {
        for (int bit = 0; bit < 8; bit++)
            octet = (octet & 1) * 0xEDB88320 ^ octet >> 1;
        return octet;
    }

    private static byte[] BigEndian(long value) =>
        [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    /// <summary>Deflate blocks, with the length and checksum of what they hold.</summary>
    private readonly record struct Band(byte[] Blocks, int Length, uint Adler);
}
