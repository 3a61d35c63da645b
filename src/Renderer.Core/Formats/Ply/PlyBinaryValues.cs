using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Ply;

/// <summary>The numbers of a binary PLY file, through a small buffer.</summary>
internal ref struct PlyBinaryValues(TextFile file, bool isBigEndian, CancellationToken cancellation) : IPlyValues
{
    private readonly byte[] _buffer = new byte[1 << 16];
    private Span<byte> _rest;

    public readonly int Line => 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(PlyType type) => type switch
    {
        PlyType.Float => BitConverter.UInt32BitsToSingle(Read32()),
        PlyType.Int => (int)Read32(),
        PlyType.UChar => Take(1)[0],
        PlyType.UInt => Read32(),
        _ => ReadRare(type),
    };

    public readonly void EndRecord()
    {
    }

    public bool HasMore()
    {
        do
        {
            if (_rest.ContainsAnyExcept("\0\r\n \u001A"u8))
                return true;
            _rest = _buffer.AsSpan(0, file.Read(_buffer));
        }
        while (!_rest.IsEmpty);
        return false;
    }

    private double ReadRare(PlyType type)
    {
        var bytes = Take(type.Bytes());
        if (isBigEndian)
            bytes.Reverse();
        return type switch
        {
            PlyType.Double => BinaryPrimitives.ReadDoubleLittleEndian(bytes),
            PlyType.Char => (sbyte)bytes[0],
            PlyType.Short => BinaryPrimitives.ReadInt16LittleEndian(bytes),
            PlyType.UShort => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
            PlyType.Long => BinaryPrimitives.ReadInt64LittleEndian(bytes),
            _ => BinaryPrimitives.ReadUInt64LittleEndian(bytes),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Read32()
    {
        uint bits = BinaryPrimitives.ReadUInt32LittleEndian(Take(4));
        return isBigEndian ? BinaryPrimitives.ReverseEndianness(bits) : bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Take(int count)
    {
        if (_rest.Length < count)
            Refill(count);
        var taken = _rest[..count];
        _rest = _rest[count..];
        return taken;
    }

    private void Refill(int needed)
    {
        cancellation.ThrowIfCancellationRequested();
        _rest.CopyTo(_buffer);
        _rest = _buffer.AsSpan(0, _rest.Length + file.Read(_buffer.AsSpan(_rest.Length)));
        if (_rest.Length < needed)
            throw new LineException("the file is cut short, or the count in its header is wrong");
    }
}
