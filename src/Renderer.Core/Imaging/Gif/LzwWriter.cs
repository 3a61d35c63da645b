namespace Renderer.Core.Imaging.Gif;

/// <summary>Compresses 8-bit indices into a GIF's image data (GIF89a, section 22 and appendix F).</summary>
internal sealed class LzwWriter(Stream stream)
{
    private const int IndexBits = 8, Clear = 1 << IndexBits, End = Clear + 1, MostCodes = 4096;

    // The trie of known strings: for a code and the next index, the code of the longer string, or 0.
    private readonly ushort[] _longer = new ushort[MostCodes << IndexBits];
    private readonly int[] _entries = new int[MostCodes];
    private readonly byte[] _block = new byte[255];
    private int _lastCode = End, _pending, _pendingBits, _blockLength;

    public void Write(ReadOnlySpan<byte> indices)
    {
        stream.WriteByte(IndexBits);
        Put(Clear);
        int code = indices[0];
        foreach (byte index in indices[1..])
        {
            int entry = code << IndexBits | index;
            if (_longer[entry] != 0)
            {
                code = _longer[entry];
                continue;
            }

            Put(code);
            Learn(entry);
            code = index;
        }

        Put(code);
        // A reader adds a string after the last code too, and may widen its codes for it.
        Learn(0);
        Put(End);
        Forget();
        if (_pendingBits > 0)
            PutByte((byte)_pending);
        (_pending, _pendingBits) = (0, 0);
        if (_blockLength > 0)
            EndBlock();
        stream.WriteByte(0);
    }

    private void Learn(int entry)
    {
        if (_lastCode == MostCodes - 1)
        {
            Put(Clear);
            Forget();
            return;
        }

        _entries[++_lastCode] = entry;
        _longer[entry] = (ushort)_lastCode;
    }

    private void Forget()
    {
        for (; _lastCode > End; _lastCode--)
            _longer[_entries[_lastCode]] = 0;
    }

    private void Put(int code)
    {
        _pending |= code << _pendingBits;
        for (_pendingBits += int.Log2(_lastCode) + 1; _pendingBits >= 8; _pendingBits -= 8, _pending >>= 8)
            PutByte((byte)_pending);
    }

    private void PutByte(byte value)
    {
        _block[_blockLength++] = value;
        if (_blockLength == _block.Length)
            EndBlock();
    }

    private void EndBlock()
    {
        stream.WriteByte((byte)_blockLength);
        stream.Write(_block, 0, _blockLength);
        _blockLength = 0;
    }
}
