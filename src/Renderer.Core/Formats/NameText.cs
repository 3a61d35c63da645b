using System.Text;
using System.Text.Unicode;

namespace Renderer.Core.Formats;

/// <summary>Decodes the names in model files, which have neither quoting nor a declared encoding.</summary>
internal static class NameText
{
    /// <summary>Joins continued lines, and takes off a comment and the blanks at both ends.</summary>
    public static string Of(ReadOnlySpan<byte> bytes)
    {
        string text = Decode(bytes);
        if (text.AsSpan().ContainsAny('\r', '\n'))
            text = string.Join(' ', text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Unjoined));
        for (int i = text.IndexOf('#'); i > 0; i = text.IndexOf('#', i + 1))
        {
            if (char.IsWhiteSpace(text[i - 1]) && !StartsWithNumber(text.AsSpan(i + 1)))
                return text[..i].Trim();
        }
        return text.Trim();

        static string Unjoined(string line) => line.TrimEnd().TrimEnd('\\').Trim();
    }

    /// <summary>UTF-8 where it is valid, and otherwise Latin-1, which keeps different names apart.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);

    /// <summary>"Material #25" and "Color #ff8800" are names that exporters make up.</summary>
    private static bool StartsWithNumber(ReadOnlySpan<char> text)
    {
        int digits = 0;
        while (digits < text.Length && char.IsAsciiHexDigit(text[digits]))
            digits++;
        return digits >= 6 || text is [>= '0' and <= '9', ..];
    }
}
