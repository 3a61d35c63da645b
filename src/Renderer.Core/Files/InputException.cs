namespace Renderer.Core.Files;

/// <summary>A file cannot be read, written or understood. The message reads <c>file:line:column: cause</c>.</summary>
public sealed class InputException : Exception
{
    internal InputException(string file, string cause, Exception? inner = null)
        : this(file, 0, 0, cause, inner)
    {
    }

    internal InputException(string file, int line, int column, string cause, Exception? inner = null)
        : base($"{Place(file, line, column)}: {cause}", inner)
    {
        (File, Line, Column, Cause) = (file, line, column, cause);
    }

    /// <summary>The file's path, as it was given.</summary>
    public string File { get; }

    /// <summary>The line of the fault, from 1; 0 when it concerns the whole file.</summary>
    public int Line { get; }

    /// <summary>The column of the fault, from 1; 0 when it concerns the whole line.</summary>
    public int Column { get; }

    /// <summary>What is wrong, without the place.</summary>
    public string Cause { get; }

    /// <summary>Spells a place in a file as compilers do, so that editors can jump to it.</summary>
    internal static string Place(string file, int line, int column) =>
        line == 0 ? file : column == 0 ? $"{file}:{line}" : $"{file}:{line}:{column}";
}
