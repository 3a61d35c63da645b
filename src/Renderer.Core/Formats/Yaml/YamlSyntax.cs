using Renderer.Core.Files;
using YamlDotNet.Core;

namespace Renderer.Core.Formats.Yaml;

/// <summary>Turns the parser's complaints, which are in the terms of YAML's grammar, into advice.</summary>
internal static class YamlSyntax
{
    private const string Indentation = "this does not fit the lines above; check its indentation and its ': '";
    private const string Colon = "unexpected ':'; check the indentation, and that each key above ends in ': '";
    private const string Escape = "in double quotes '\\' starts an escape; write paths with '/' or in single quotes";
    private const string Unclosed = "a quote is not closed";

    private static readonly (string Complaint, string Advice)[] Translations =
    [
        ("expected ',' or ']'", "a ',' is missing between the items of a list"),
        ("expected ',' or '}'", "a ',' is missing between the keys in { }"),
        ("escape", Escape),
        ("hexadecimal", Escape),
        ("quoted scalar", Unclosed),
        ("double-quoted", Unclosed),
        ("expected ':'", "a key needs a colon and a space after it"),
        ("invalid mapping", Colon),
        ("values are not allowed", Colon),
        ("expected key", Indentation),
        ("'-' indicator", Indentation),
        ("document end", Indentation),
        ("<document start>", Indentation),
        ("entries are not allowed", "a list with '-' must start on a line of its own, outside brackets"),
        ("node content", "a value or a closing bracket is missing"),
        ("cannot start any token", "this character cannot start a value; put the text in quotes"),
    ];

    /// <summary>Describes a syntax error. <paramref name="last"/> is the end of what was understood.</summary>
    public static InputException Explain(string file, string text, Exception error, Mark last)
    {
        var mark = error is YamlException { Start: var start } && start.Index >= last.Index ? start : last;
        int index = (int)Math.Min(mark.Index, text.Length);
        return TabIndent(file, text, index) ?? BadPunctuation(file, text)
            ?? ErrorAt(file, text, index, Translate(error), error);
    }

    private static string Translate(Exception error) =>
        Array.Find(Translations, t => error.Message.Contains(t.Complaint, StringComparison.OrdinalIgnoreCase)).Advice
        ?? "this is not valid YAML; check the brackets, quotes and indentation from here on";

    /// <summary>Looks at the line that the parser blames and at the next, where the tab often is.</summary>
    private static InputException? TabIndent(string file, string text, int index)
    {
        int start = text.AsSpan(0, index).LastIndexOf('\n') + 1;
        foreach (string line in text[start..].Split('\n', 3).Take(2))
        {
            if (line.TrimStart(' ') is ['\t', ..] && line.TrimStart() is [not '#', ..])
                return ErrorAt(file, text, start + line.IndexOf('\t'), "a tab indents this line; YAML needs spaces");
            start += line.Length + 1;
        }

        return null;
    }

    /// <summary>Finds an open bracket or quote, or a false space, for which the parser blames a later line.</summary>
    private static InputException? BadPunctuation(string file, string text)
    {
        Stack<int> open = [];
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            bool startsWord = i == 0 || text[i - 1] is ' ' or '\t' or '\n' or '[' or '{' or ',';
            if (c == '#' && startsWord)
            {
                if (open.Count > 0 && text.AsSpan(i) is ['#', _, _, _, _, _, _, ',' or '}' or ' ', ..]
                    && text.AsSpan(0, i).TrimEnd(' ') is [.., ':'])
                {
                    return ErrorAt(file, text, i, Wording.QuoteColors);
                }

                i = text.IndexOf('\n', i) is >= 0 and int end ? end : text.Length;
            }
            else if (c is '"' or '\'' && startsWord)
            {
                int end = text.IndexOfAny([c, '\n'], i + 1);
                if (end < 0 || text[end] != c)
                    return ErrorAt(file, text, i, Unclosed);
                i = end;
            }
            else if (!char.IsAscii(c) && char.IsWhiteSpace(c))
            {
                return ErrorAt(file, text, i, $"U+{(int)c:X4} only looks like a space; retype it as an ordinary one");
            }
            else if (c is '[' or '{')
            {
                open.Push(i);
            }
            else if (c is ']' or '}')
            {
                if (open.Count == 0)
                    return ErrorAt(file, text, i, $"this '{c}' closes nothing");
                if (text[open.Peek()] != (c == ']' ? '[' : '{'))
                    break;
                open.Pop();
            }
        }

        return open.TryPeek(out int at) ? ErrorAt(file, text, at, $"this '{text[at]}' is not closed") : null;
    }

    private static InputException ErrorAt(string file, string text, int index, string cause, Exception? inner = null)
    {
        var before = text.AsSpan(0, index);
        return new(file, before.Count('\n') + 1, index - before.LastIndexOf('\n'), cause, inner);
    }
}
