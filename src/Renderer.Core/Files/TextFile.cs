using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Renderer.Core.Files;

/// <summary>
/// The one place where text is opened and decoded. It takes UTF-8, UTF-16 and UTF-32, with or without a byte-order
/// mark, and hands out UTF-8 without one. It never seeks, so pipes do as well as files.
/// </summary>
internal sealed class TextFile : IDisposable
{
    private readonly Stream _stream;
    private readonly long _maxBytes;
    private long _bytesRead;
    private bool _ended;
    private Decoder? _decoder;
    private ReadOnlyMemory<byte> _pending;

    /// <summary>Takes over a stream, which messages call <paramref name="name"/>.</summary>
    public TextFile(Stream stream, string name, long maxBytes) => (_stream, Name, _maxBytes) = (stream, name, maxBytes);

    public string Name { get; }

    public static TextFile Open(string path, long maxBytes) => new(InputFile.Open(path), path, maxBytes);

    /// <summary>The whole text, with every line break as LF. Only <c>#</c> comments may hold invalid UTF-8.</summary>
    public static string ReadAllText(string path, long maxBytes)
    {
        using var file = Open(path, maxBytes);
        var bytes = new ArrayBufferWriter<byte>();
        while (file.Read(bytes.GetSpan(4096)) is > 0 and int count)
            bytes.Advance(count);

        if (bytes.WrittenSpan.Contains((byte)0))
            throw new InputException(path, "this is not a text file");
        if (!Utf8.IsValid(bytes.WrittenSpan))
            RefuseInvalidUtf8(path, bytes.WrittenSpan);
        return Encoding.UTF8.GetString(bytes.WrittenSpan).Replace("\r\n", "\n").Replace('\r', '\n');
    }

    /// <summary>
    /// Fills <paramref name="utf8"/>, or as much of it as there is text left. Line breaks stay as they are, and UTF-8
    /// is not validated: a parser of ASCII keywords and numbers meets invalid bytes only where they matter.
    /// </summary>
    public int Read(Span<byte> utf8)
    {
        if (_bytesRead == 0)
            DetectEncoding();

        var rest = utf8;
        while (!rest.IsEmpty && !(_ended && _pending.IsEmpty))
        {
            if (_pending.IsEmpty && _decoder is not null)
                TranscodeMore();
            int count = Math.Min(rest.Length, _pending.Length);
            _pending.Span[..count].CopyTo(rest);
            _pending = _pending[count..];
            rest = rest[count..];
            if (!rest.IsEmpty && _decoder is null)
                rest = rest[ReadRaw(rest)..];
        }
        return utf8.Length - rest.Length;
    }

    public void Dispose() => _stream.Dispose();

    private void DetectEncoding()
    {
        Span<byte> head = stackalloc byte[4];
        head = head[..ReadRaw(head)];

        // Our formats all begin with ASCII, so without a mark the zeros of the first character tell the encoding.
        (Encoding? encoding, int mark) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [> 0, 0, 0, 0] => (Encoding.UTF32, 0),
            [0, 0, 0, > 0] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 0),
            [> 0, 0, ..] => (Encoding.Unicode, 0),
            [0, > 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => ((Encoding?)null, 0),
        };
        _decoder = encoding?.GetDecoder();
        _pending = ToUtf8(head[mark..]);
    }

    private void TranscodeMore()
    {
        Span<byte> raw = stackalloc byte[16_384];
        _pending = ToUtf8(raw[..ReadRaw(raw)]);
    }

    private byte[] ToUtf8(ReadOnlySpan<byte> raw)
    {
        if (_decoder is null)
            return raw.ToArray();
        char[] chars = new char[_decoder.GetCharCount(raw, flush: _ended)];
        return Encoding.UTF8.GetBytes(chars, 0, _decoder.GetChars(raw, chars, flush: _ended));
    }

    private int ReadRaw(Span<byte> raw)
    {
        try
        {
            // A terminal would wait for more if it were asked again after its end.
            int count = _ended ? 0 : _stream.ReadAtLeast(raw, raw.Length, throwOnEndOfStream: false);
            long knownSize = _bytesRead == 0 && _stream.CanSeek ? _stream.Length : 0;
            _ended = count < raw.Length;
            _bytesRead += count;
            if (Math.Max(_bytesRead, knownSize) > _maxBytes)
                throw new InputException(Name, $"the file is larger than the limit of {Size(_maxBytes)}");
            return count;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw InputFile.Explain(Name, error);
        }
    }

    private static string Size(long bytes) =>
        bytes % (1 << 30) == 0 ? $"{bytes >> 30} GiB"
        : bytes % (1 << 20) == 0 ? $"{bytes >> 20} MiB"
        : $"{bytes} bytes";

    private static void RefuseInvalidUtf8(string path, ReadOnlySpan<byte> text)
    {
        for (int number = 1; !text.IsEmpty; number++)
        {
            int end = text.IndexOfAny("\r\n"u8);
            var line = end < 0 ? text : text[..end];
            if (!Utf8.IsValid(WithoutComment(line)))
                throw new InputException(path, number, 0, "this line is not valid UTF-8; save the file as UTF-8");
            text = end < 0 ? [] : text[(end + (text[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
        }
    }

    private static ReadOnlySpan<byte> WithoutComment(ReadOnlySpan<byte> line)
    {
        char quote = '\0';
        for (int i = 0; i < line.Length; i++)
        {
            char c = (char)line[i];
            if (quote != '\0')
                quote = c == quote && line[i - 1] != '\\' ? '\0' : quote;
            else if (c is '"' or '\'')
                quote = c;
            else if (c == '#' && (i == 0 || line[i - 1] is (byte)' ' or (byte)'\t'))
                return line[..i];
        }
        return line;
    }
}
