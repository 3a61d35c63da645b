using System.Text;

namespace Renderer.Cli.Farm;

/// <summary>Keeps a user's text as text in the languages of a batch script.</summary>
internal static class Quoting
{
    /// <summary>One word for bash, always on one line.</summary>
    public static string Bash(string text)
    {
        if (IsPlain(text))
            return text;
        if (!text.Any(char.IsControl))
            return $"'{text.Replace("'", @"'\''")}'";
        var bytes = Encoding.UTF8.GetBytes(text).Select(code =>
            code is < 32 or > 126 or (byte)'\'' or (byte)'\\' ? $@"\x{code:x2}" : $"{(char)code}");
        return $"$'{string.Concat(bytes)}'";
    }

    /// <summary>One word of an <c>#SBATCH</c> line, or null if a line cannot hold it.</summary>
    public static string? Directive(string text) =>
        IsPlain(text) ? text
        : text.Any(char.IsControl) ? null
        : $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    /// <summary>
    /// A part of one of sbatch's file patterns, or null if a pattern cannot hold it: a backslash anywhere, even an
    /// escaped one, turns off the symbols for the job's and the shard's numbers.
    /// </summary>
    public static string? FilePattern(string text) =>
        text.Any(c => c == '\\' || char.IsControl(c)) ? null : text.Replace("%", "%%");

    private static bool IsPlain(string text) =>
        text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || "-_./=:,+%".Contains(c));
}
