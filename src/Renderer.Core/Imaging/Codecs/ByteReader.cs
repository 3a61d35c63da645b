using System.Buffers.Binary;
using System.Text;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Walks through a file's bytes. Like all codecs, it reports bad data by InvalidDataException.</summary>
internal ref struct ByteReader(ReadOnlySpan<byte> bytes)
{
    private const int LongestText = 1 << 16;

    public ReadOnlySpan<byte> Rest { get; private set; } = bytes;

    public static InvalidDataException Truncated() => new("the file ends too soon: it is truncated or corrupt");

    public ReadOnlySpan<byte> Take(long count)
    {
        if (count < 0 || count > Rest.Length)
            throw Truncated();
        var taken = Rest[..(int)count];
        Rest = Rest[(int)count..];
        return taken;
    }

    public byte Byte() => Take(1)[0];

    public int Int32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public long Int64() => BinaryPrimitives.ReadInt64LittleEndian(Take(8));

    public int BigEndianUInt16() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));

    public int BigEndianInt32() => BinaryPrimitives.ReadInt32BigEndian(Take(4));

    /// <summary>Text up to any of the terminators, which is skipped. It is safe to show in a terminal.</summary>
    public string Text(ReadOnlySpan<byte> terminators)
    {
        var text = Take(Rest[..Math.Min(Rest.Length, LongestText)].IndexOfAny(terminators));
        Take(1);
        return string.Concat(Encoding.UTF8.GetString(text).TrimEnd('\r').Select(c => char.IsControl(c) ? '?' : c));
    }
}
