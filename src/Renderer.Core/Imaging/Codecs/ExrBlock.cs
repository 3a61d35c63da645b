using System.IO.Compression;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>
/// Packs and unpacks a block of OpenEXR rows. RLE and ZIP both work on the even bytes followed by the odd ones,
/// each stored as its difference from the one before. A block that would not shrink is stored as it is.
/// </summary>
internal static class ExrBlock
{
    /// <summary>The most that a method can shrink data by.</summary>
    public static int BestRatio(ExrCompression method) => method switch
    {
        ExrCompression.None => 1,
        ExrCompression.Rle => 64,
        _ => 1032,
    };

    public static byte[] Zip(byte[] rows)
    {
        var deltas = new byte[rows.Length];
        int next = 0, previous = 128;
        for (int parity = 0; parity < 2; parity++)
        {
            for (int i = parity; i < rows.Length; previous = rows[i], i += 2)
                deltas[next++] = (byte)(rows[i] - previous + 128);
        }

        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 4 }, leaveOpen: true))
            zlib.Write(deltas);
        return packed.Length < rows.Length ? packed.ToArray() : rows;
    }

    /// <summary>Fills <paramref name="rows"/>; <paramref name="deltas"/> is scratch space of its length.</summary>
    public static void Unpack(ExrCompression method, ArraySegment<byte> packed, Span<byte> deltas, Span<byte> rows)
    {
        if (packed.Count == rows.Length)
        {
            packed.AsSpan().CopyTo(rows);
            return;
        }

        bool isWhole = method switch
        {
            ExrCompression.None => false,
            ExrCompression.Rle => ExpandRuns(new(packed), deltas),
            _ => Inflate(packed, deltas),
        };
        if (!isWhole)
            throw new InvalidDataException("the file is corrupt: a block of rows does not unpack");

        int next = 0, previous = 128;
        for (int parity = 0; parity < 2; parity++)
        {
            for (int i = parity; i < rows.Length; i += 2)
                previous = rows[i] = (byte)(previous + deltas[next++] - 128);
        }
    }

    private static bool ExpandRuns(ByteReader packed, Span<byte> output)
    {
        while (!packed.Rest.IsEmpty)
        {
            int code = (sbyte)packed.Byte();
            int length = code < 0 ? -code : code + 1;
            if (length > output.Length)
                return false;
            if (code < 0)
                packed.Take(length).CopyTo(output);
            else
                output[..length].Fill(packed.Byte());
            output = output[length..];
        }

        return output.IsEmpty;
    }

    private static bool Inflate(ArraySegment<byte> packed, Span<byte> output)
    {
        using var source = new MemoryStream(packed.Array!, packed.Offset, packed.Count);
        using var zlib = new ZLibStream(source, CompressionMode.Decompress);
        try
        {
            // Reading past the end makes zlib test its checksum.
            return zlib.ReadAtLeast(output, output.Length, throwOnEndOfStream: false) == output.Length
                && zlib.ReadByte() < 0;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return false;
        }
    }
}
