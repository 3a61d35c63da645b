using System.Globalization;

namespace Renderer.Core.Files;

/// <summary>Phrases that error messages share.</summary>
internal static class Wording
{
    public const string DecimalPoint = "write numbers with a decimal point, not a comma";
    public const string QuoteColors = "'#' starts a comment, so put a colour in quotes, as in \"#b38066\"";

    /// <summary>Quotes a user's text, cut short and with unseen characters spelled out.</summary>
    public static string Quote(string text, int longest = 60)
    {
        var shown = text.Take(longest).Select(c => IsUnseen(c) ? $"\\u{(int)c:X4}" : c.ToString());
        return $"'{string.Concat(shown)}{(text.Length > longest ? "..." : "")}'";

        static bool IsUnseen(char c) => char.IsControl(c) || (char.IsWhiteSpace(c) && c != ' ')
            || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
    }

    public static string Number(double value) => value.ToString(
        Math.Abs(value) is 0 or (>= 1e-4 and < 1e10) ? "0.######" : "0.###e0", CultureInfo.InvariantCulture);

    /// <summary>Names the choice that a word may be a misspelling of, or else the choices.</summary>
    public static string Suggest(string word, IReadOnlyCollection<string> choices)
    {
        int allowed = Math.Clamp(word.Length / 3, 1, 3);
        string? nearest = choices
            .Where(choice => choice.Length < 100 && Math.Abs(choice.Length - word.Length) <= allowed)
            .MinBy(choice => Distance(word, choice));
        return nearest is not null && Distance(word, nearest) <= allowed
            ? $"did you mean {Quote(nearest)}?"
            : Expected(choices);
    }

    public static string Expected(IReadOnlyCollection<string> choices)
    {
        const int Listed = 20;
        return $"expected {string.Join(", ", choices.Take(Listed).Select(c => Quote(c)))}"
            + (choices.Count > Listed ? ", ..." : "");
    }

    /// <summary>The fewest insertions, deletions, replacements and swaps between two words, ignoring case.</summary>
    private static int Distance(string a, string b)
    {
        (a, b) = (a.ToUpperInvariant(), b.ToUpperInvariant());
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
