using System.Buffers.Binary;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Reads the colour and alpha of a scanline OpenEXR file as they lie in its display window.</summary>
internal static class ExrReader
{
    public static StoredImage Read(byte[] bytes)
    {
        var reader = new ByteReader(bytes);
        var header = ExrHeader.Read(ref reader);
        var (data, display) = (header.Data, header.Display);
        long leastBytes = 16L * header.Blocks + header.RowBytes * data.Height / ExrBlock.BestRatio(header.Compression);
        ImageSize.CheckFits(data.Width, data.Height, leastBytes, reader.Rest.Length);
        long blockBytes = header.RowBytes * Math.Min(header.RowsPerBlock, data.Height);
        if (blockBytes > Array.MaxLength)
            throw new InvalidDataException("the file has too many channels for its width");

        // The table lists blocks from the top, whichever way round they lie in the file.
        var blocks = new ArraySegment<byte>[header.Blocks];
        for (int i = 0; i < blocks.Length; i++)
            blocks[i] = FindBlock(bytes, reader.Int64(), data.Top + i * header.RowsPerBlock);

        Range[] targets = Targets(header.Channels);
        var image = new Image((int)display.Width, (int)display.Height, targets.Contains(3..4) ? 4 : 3);
        var (deltas, rows) = (new byte[blockBytes], new byte[blockBytes]);
        for (int i = 0, rowBytes = header.RowBytes; i < blocks.Length; i++)
        {
            int first = i * header.RowsPerBlock, count = (int)Math.Min(header.RowsPerBlock, data.Height - first);
            var used = ..(count * rowBytes);
            ExrBlock.Unpack(header.Compression, blocks[i], deltas.AsSpan(used), rows.AsSpan(used));
            for (int row = 0; row < count; row++)
            {
                long y = (long)data.Top + first + row - display.Top;
                if (y >= 0 && y < image.Height)
                    Scatter(header, targets, new(rows.AsSpan(row * rowBytes, rowBytes)), image, (int)y);
            }
        }

        List<string> warnings = [];
        if (targets.Contains(0..0))
        {
            var unused = header.Channels.Where((_, i) => targets[i].Equals(0..0)).Select(channel => channel.Name);
            warnings.Add($"only colour and alpha are read, not {string.Join(", ", unused)}");
        }

        if (!display.Contains(data))
            warnings.Add("pixels outside the display window are not read");
        return new(image, IsLinear: true) { Warnings = warnings };
    }

    private static ArraySegment<byte> FindBlock(byte[] bytes, long offset, int top)
    {
        var reader = new ByteReader(bytes);
        reader.Take(offset);
        if (reader.Int32() != top)
            throw new InvalidDataException($"the file is incomplete or corrupt: row {top} is not where it should be");
        int size = reader.Take(reader.Int32()).Length;
        return new(bytes, (int)offset + 8, size);
    }

    /// <summary>For each channel of the file, the channels of the image that it fills.</summary>
    private static Range[] Targets(IReadOnlyList<ExrHeader.Channel> channels)
    {
        // A lone channel, such as Z, is as grey as Y.
        if (channels.Count == 1)
            return [0..3];

        bool hasColour = channels.Any(channel => channel.Name is "R" or "G" or "B");
        if (!hasColour && !channels.Any(channel => channel.Name == "Y"))
        {
            string names = string.Join(", ", channels.Select(channel => channel.Name));
            throw new InvalidDataException($"no channel is named R, G, B or Y; the file has {names}");
        }

        return [.. channels.Select(channel => channel.Name switch
        {
            "R" => 0..1,
            "G" => 1..2,
            "B" => 2..3,
            "A" => 3..4,
            "Y" when !hasColour => 0..3,
            _ => 0..0,
        })];
    }

    private static void Scatter(ExrHeader header, Range[] targets, ByteReader stored, Image image, int y)
    {
        long shift = (long)header.Data.Left - header.Display.Left;
        int left = (int)Math.Clamp(shift, 0, image.Width);
        int right = (int)Math.Clamp(shift + header.Data.Width, 0, image.Width);
        var row = image.Row(y);
        for (int i = 0; i < targets.Length; i++)
        {
            var (type, size) = (header.Channels[i].Type, header.Channels[i].Bytes);
            var values = stored.Take(header.Data.Width * size);
            for (int channel = targets[i].Start.Value; channel < targets[i].End.Value; channel++)
            {
                for (int x = left; x < right; x++)
                    row[x * image.Channels + channel] = Value(type, values[((int)(x - shift) * size)..]);
            }
        }
    }

    private static float Value(ExrPixelType type, ReadOnlySpan<byte> bytes) => type switch
    {
        ExrPixelType.Half => (float)BinaryPrimitives.ReadHalfLittleEndian(bytes),
        ExrPixelType.Float => BinaryPrimitives.ReadSingleLittleEndian(bytes),
        _ => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
    };
}
