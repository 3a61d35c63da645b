namespace Renderer.Core.Files;

/// <summary>
/// Cuts a text into blocks of whole lines, which can be parsed apart. A line that ends in a backslash stays with the
/// next. The cuts depend on the text alone.
/// </summary>
internal sealed class LineBlocks(TextFile file, int blockBytes = LineBlocks.DefaultBytes)
{
    /// <summary>Small enough to be parsed while it is still in a core's own cache.</summary>
    public const int DefaultBytes = 256 << 10;

    private byte[] _unfinished = [];

    /// <summary>Whether the last block has been handed out.</summary>
    public bool Ended { get; private set; }

    /// <summary>Reads the next block into <paramref name="buffer"/>, which is replaced if it is too small.</summary>
    public ReadOnlySpan<byte> Next(scoped ref byte[] buffer)
    {
        int length = _unfinished.Length;
        if (buffer.Length < length + blockBytes)
            buffer = GC.AllocateUninitializedArray<byte>(length + blockBytes + blockBytes / 16);
        _unfinished.CopyTo(buffer, 0);

        for (int wanted = length + blockBytes; ; wanted *= 2)
        {
            if (buffer.Length < wanted)
                Array.Resize(ref buffer, wanted);
            length += file.Read(buffer.AsSpan(length..wanted));
            var text = buffer.AsSpan(0, length);
            if (length < wanted)
            {
                (Ended, _unfinished) = (true, []);
                // The terminators of a C string and of a DOS file, which some exporters write out.
                return text is [.., 0 or 0x1A] ? text[..^1] : text;
            }

            if (LastCut(text) is > 0 and int cut)
            {
                _unfinished = text[cut..].ToArray();
                return text[..cut];
            }
            if (length > Limits.LineBytes)
                throw new InputException(file.Name, $"a line is longer than the limit of {Limits.LineBytes >> 20} MiB");
        }
    }

    private static int LastCut(ReadOnlySpan<byte> text)
    {
        // A final CR may be half of a CRLF.
        if (text[^1] == '\r')
            text = text[..^1];
        while (text.LastIndexOfAny("\r\n"u8) is >= 0 and int end)
        {
            text = text[..(text[..(end + 1)].EndsWith("\r\n"u8) ? end - 1 : end)];
            if (!text.TrimEnd(" \t"u8).EndsWith((byte)'\\'))
                return end + 1;
        }
        return 0;
    }
}
