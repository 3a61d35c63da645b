using System.Runtime.CompilerServices;
using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Text;

/// <summary>
/// Walks over UTF-8 lines of words and numbers, in place. Lines end in LF, CRLF or CR; <c>#</c> starts a comment; a
/// backslash at the end of a line joins it to the next. Faults are thrown as <see cref="LineException"/>.
/// </summary>
internal ref struct LineScanner(ReadOnlySpan<byte> text)
{
    private ReadOnlySpan<byte> _rest = text;

    /// <summary>How many line breaks lie behind.</summary>
    public int Line { get; private set; }

    /// <summary>Whether a comma ends a number, as a blank does.</summary>
    public bool CommasSeparate { get; init; }

    public readonly ReadOnlySpan<byte> Rest => _rest;

    public void Advance(int bytes) => _rest = _rest[bytes..];

    /// <summary>Passes blanks, and says whether this line has another word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool FindWord()
    {
        if (_rest is [(byte)' ', ..])
            Advance(1);
        if (_rest is [>= (byte)'+' and < (byte)'\\' or > (byte)'\\' and < 0x80, ..])
            return true;
        return _rest is not [(byte)'\n' or (byte)'\r', ..] && FindWordAfterUnusualBlanks();
    }

    /// <summary>Whether the word here is over after so many bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool WordEndsAt(int length) =>
        (uint)length >= (uint)_rest.Length
        || _rest[length] is (byte)' ' or (byte)'\n' or (byte)'\r'
        || (_rest[length] is < (byte)'a' or > (byte)'z' && EndsWord(length));

    public ReadOnlySpan<byte> ReadWord()
    {
        var word = PeekWord();
        Advance(word.Length);
        return word;
    }

    /// <summary>Reads the next word as a finite number. A message calls it <paramref name="what"/>.</summary>
    public double ReadNumber(string what)
    {
        if (!FindWord())
            throw new LineException($"the line ends before {what}");
        return TryReadNumber(out double value) ? value : throw NotANumber(what);
    }

    /// <summary>Reads the word here if it is a finite number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadNumber(out double value)
    {
        int length = DecimalNumber.Read(_rest, out value);
        if (length == 0 || !WordEndsAt(length) || !double.IsFinite(value))
            return false;
        Advance(length);
        return true;
    }

    /// <summary>Passes the word here if it is how some C library prints infinity or NaN.</summary>
    public bool TrySkipNonFinite()
    {
        var word = PeekWord();
        bool isNonFinite = Encoding.ASCII.GetString(word.TrimStart("+-"u8)).ToLowerInvariant()
            is "nan" or "nan(ind)" or "nan(snan)" or "inf" or "infinity" or ['1', '.', '#', ..];
        Advance(isNonFinite ? word.Length : 0);
        return isNonFinite;
    }

    /// <summary>The rest of the statement as a name, which may hold blanks. See <see cref="NameText"/>.</summary>
    public string ReadName()
    {
        var start = _rest;
        SkipWords();
        return NameText.Of(start[..^_rest.Length]);
    }

    public static void CheckCoordinates(Vec3 point)
    {
        if (point.MaxNorm > Limits.Coordinate)
            throw new LineException($"{point} is beyond the limit of ±{Limits.Coordinate:0e0}");
    }

    /// <summary>Moves to the start of the next line, whatever is left of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NextLine()
    {
        int end = _rest is [(byte)'\n', ..] ? 0 : _rest.IndexOfAny((byte)'\n', (byte)'\r');
        if (end < 0)
        {
            _rest = [];
            return;
        }
        Advance(end + (_rest[end..] is [(byte)'\r', (byte)'\n', ..] ? 2 : 1));
        Line++;
    }

    /// <summary>Passes the rest of a statement's words, on continued lines too.</summary>
    public void SkipWords()
    {
        while (_rest.IndexOfAny((byte)'\n', (byte)'\r', (byte)'\\') is >= 0 and int stop)
        {
            if (_rest[stop] != '\\' || _rest[..stop].Contains((byte)'#'))
            {
                Advance(stop);
                return;
            }

            // A backslash that ends a name is more likely part of a Windows path, and must not swallow the next line.
            if (_rest[..stop] is [.., (byte)' ' or (byte)'\t'] && IsContinuation(_rest[stop..]))
                NextLine();
            else
                Advance(stop + 1);
        }
        _rest = [];
    }

    /// <summary>The word here, in quotes and cut short, for a message.</summary>
    public readonly string QuoteWord() => Quote(PeekWord());

    public static string Quote(ReadOnlySpan<byte> word) =>
        word.Length <= 40 ? $"'{Encoding.UTF8.GetString(word)}'" : $"'{Encoding.UTF8.GetString(word[..40])}...'";

    private readonly ReadOnlySpan<byte> PeekWord()
    {
        int length = 0;
        while (!WordEndsAt(length))
            length++;
        return _rest[..length];
    }

    private readonly LineException NotANumber(string what)
    {
        string remedy = PeekWord().Contains((byte)',') ? "; write decimals with a point, and no commas" : "";
        return new($"expected a finite number for {what}, but found {(WordEndsAt(0) ? "','" : QuoteWord())}{remedy}");
    }

    private bool FindWordAfterUnusualBlanks()
    {
        while (true)
        {
            if (BlankLength(_rest) is > 0 and int length)
                Advance(length);
            else if (IsContinuation(_rest))
                NextLine();
            else
                return _rest is not ([] or [(byte)'\n' or (byte)'\r' or (byte)'#', ..]);
        }
    }

    private readonly bool EndsWord(int at) => _rest[at] switch
    {
        // Windows printed NaN and infinity as "1.#QNAN", "-1.#IND" and "1.#INF", which are not 1 and a comment.
        (byte)'#' => !(_rest[..at].EndsWith("1."u8) && _rest[at..] is [_, (byte)'I' or (byte)'Q' or (byte)'S', ..]),
        (byte)',' => CommasSeparate,
        (byte)'\\' => IsContinuation(_rest[at..]),
        _ => BlankLength(_rest[at..]) > 0,
    };

    private static int BlankLength(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)' ' or (byte)'\t' or (byte)'\f' or (byte)'\v', ..] => 1,
        [0xC2, 0xA0, ..] => 2, // A no-break space, from a web page.
        [0xEF, 0xBB, 0xBF, ..] => 3, // A byte-order mark, where files were joined.
        _ => 0,
    };

    private static bool IsContinuation(ReadOnlySpan<byte> text) =>
        text is [(byte)'\\', ..] && text[1..].TrimStart(" \t"u8) is [] or [(byte)'\n' or (byte)'\r', ..];
}
