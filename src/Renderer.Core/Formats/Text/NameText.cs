using System.Text;
using System.Text.Unicode;

namespace Renderer.Core.Formats.Text;

/// <summary>Decodes the names in model files, which have neither quoting nor a declared encoding.</summary>
internal static class NameText
{
    /// <summary>The accents of Western and Central Europe. <c>string.Normalize</c> would need ICU.</summary>
    private static readonly (char Mark, string Bare, string Accented)[] Accents =
    [
        ('\u0300', "AEIOU", "ÀÈÌÒÙ"), ('\u0301', "ACEINOSUYZ", "ÁĆÉÍŃÓŚÚÝŹ"), ('\u0302', "AEIOU", "ÂÊÎÔÛ"),
        ('\u0303', "ANO", "ÃÑÕ"), ('\u0308', "AEIOUY", "ÄËÏÖÜŸ"), ('\u030A', "AU", "ÅŮ"),
        ('\u030C', "CDENRSTZ", "ČĎĚŇŘŠŤŽ"), ('\u0327', "CS", "ÇŞ"), ('\u0328', "AE", "ĄĘ"),
    ];

    /// <summary>The same for names that differ in case, or in accents written apart from their letters.</summary>
    public static string Folded(string name)
    {
        name = name.ToUpperInvariant();
        foreach (var (mark, bare, accented) in Accents)
        {
            for (int i = 0; i < bare.Length && name.Contains(mark); i++)
                name = name.Replace($"{bare[i]}{mark}", $"{accented[i]}");
        }
        return name;
    }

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
