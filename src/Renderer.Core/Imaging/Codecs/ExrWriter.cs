using System.Buffers.Binary;
using Renderer.Core.Execution;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Writes scanline OpenEXR files with ZIP compression, which every reader knows.</summary>
internal static class ExrWriter
{
    public static void Write(Image image, ExrPixelType type, Stream stream, Workers workers)
    {
        // Channels are stored in the order of their names, which is the reverse of ours.
        string[] names = image.Channels == 4 ? ["A", "B", "G", "R"] : ["B", "G", "R"];
        var window = new ExrHeader.Window(0, 0, image.Width - 1, image.Height - 1);
        var channels = Array.ConvertAll(names, name => new ExrHeader.Channel(name, type));
        var header = new ExrHeader(channels, ExrCompression.Zip, window, window);

        var blocks = new byte[header.Blocks][];
        workers.For(blocks.Length, i => blocks[i] = ExrBlock.Zip(Rows(image, header, i * header.RowsPerBlock)));

        // Offsets are worked out first, since the stream may be a pipe.
        using var front = new MemoryStream();
        using var writer = new BinaryWriter(front);
        header.Write(writer);
        long offset = front.Length + 8L * blocks.Length;
        foreach (byte[] block in blocks)
        {
            writer.Write(offset);
            offset += 8 + block.Length;
        }

        front.WriteTo(stream);
        Span<byte> prefix = stackalloc byte[8];
        for (int i = 0; i < blocks.Length; i++)
        {
            BinaryPrimitives.WriteInt32LittleEndian(prefix, i * header.RowsPerBlock);
            BinaryPrimitives.WriteInt32LittleEndian(prefix[4..], blocks[i].Length);
            stream.Write(prefix);
            stream.Write(blocks[i]);
        }
    }

    private static byte[] Rows(Image image, ExrHeader header, int top)
    {
        int count = Math.Min(header.RowsPerBlock, image.Height - top), size = header.Channels[0].Bytes;
        var bytes = new byte[count * header.RowBytes];
        var next = bytes.AsSpan();
        for (int y = top; y < top + count; y++)
        {
            var row = image.Row(y);
            for (int channel = image.Channels - 1; channel >= 0; channel--)
            {
                for (int i = channel; i < row.Length; i += image.Channels, next = next[size..])
                {
                    if (size == 2)
                        BinaryPrimitives.WriteHalfLittleEndian(next, (Half)row[i]);
                    else
                        BinaryPrimitives.WriteSingleLittleEndian(next, row[i]);
                }
            }
        }

        return bytes;
    }
}
