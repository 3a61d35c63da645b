using System.Globalization;
using System.Text;

namespace Renderer.Cli.Reports;

/// <summary>Keeps a user's text as text in HTML, SVG and XML.</summary>
internal static class Markup
{
    /// <summary>
    /// Fits both content and quoted attributes. What XML forbids even as a reference is spelled out, and so are the
    /// characters that would reorder the text around them.
    /// </summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        // Half a surrogate pair comes out as U+FFFD.
        foreach (var rune in text.EnumerateRunes())
        {
            escaped.Append(rune.Value switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '"' => "&quot;",
                '\'' or '\t' or '\n' or '\r' => string.Create(CultureInfo.InvariantCulture, $"&#{rune.Value};"),
                < ' ' or (>= 0x7F and <= 0x9F) or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069)
                    or 0xFFFE or 0xFFFF
                    => $"\\u{rune.Value:X4}",
                _ => rune.ToString(),
            });
        }
        return escaped.ToString();
    }
}
