using System.Globalization;
using System.Runtime.InteropServices;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Ply;

/// <summary>The text at the start of a PLY file. Reading it leaves the file at the first byte of the data.</summary>
internal sealed class PlyHeader
{
    private const int MostBytes = 1 << 20;

    private readonly TextFile _file;
    private string? _format;
    private bool _crEndsLines;
    private byte? _ahead;

    public PlyHeader(TextFile file, ICollection<string> warnings)
    {
        _file = file;
        try
        {
            ReadLines(warnings);
        }
        catch (LineException fault)
        {
            throw new InputException(file.Name, Lines, 0, fault.Message);
        }
    }

    public bool IsText => _format == "ascii";

    public bool IsBigEndian => _format == "binary_big_endian";

    public int Lines { get; private set; }

    public int Bytes { get; private set; }

    public List<PlyElement> Elements { get; } = [];

    /// <summary>The pictures that MeshLab's <c>comment TextureFile</c> names.</summary>
    public List<(string Name, int Line)> Textures { get; } = [];

    /// <summary>Refuses counts that even the shortest records could not reach in a file of this length.</summary>
    public void CheckFits(long fileBytes)
    {
        // The last number of a text needs no blank after it.
        double left = fileBytes - Bytes + (IsText ? 1 : 0);
        foreach (var element in Elements)
        {
            left -= (double)element.Count * element.Properties.Sum(p => IsText ? 2 : (p.LengthType ?? p.Type).Bytes());
            if (left < 0)
            {
                throw new InputException(_file.Name, element.Line, 0,
                    $"{element.Count} of {Wording.Quote(element.Name)} cannot fit in a file of {fileBytes} bytes: "
                    + "it is cut short, or the count is wrong");
            }
        }
    }

    private static long CountOf(string word) =>
        long.TryParse(word, CultureInfo.InvariantCulture, out long count) ? count : -1;

    private void ReadLines(ICollection<string> warnings)
    {
        bool hasBegun = false, hasWarned = false;
        while (true)
        {
            string line = ReadLine();
            string[] words = line.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0)
                continue;
            if (!hasBegun && words is not ["ply"])
                throw new LineException($"this is not a PLY file: it starts with {Wording.Quote(line, 20)}, not 'ply'");
            if (words[0] == "end_header")
                break;
            // Blender 2.4 wrote its name without "comment".
            if (hasBegun && !Declare(words, line) && !hasWarned)
            {
                hasWarned = true;
                warnings.Add($"{InputException.Place(_file.Name, Lines, 0)}: unknown lines of the header have no "
                    + $"effect: {Wording.Quote(line)}");
            }
            hasBegun = true;
        }
        if (_format is null)
            throw new LineException("the header has no 'format' line");
    }

    private bool Declare(string[] words, string line)
    {
        switch (words)
        {
            case ["format", "ascii" or "binary_little_endian" or "binary_big_endian", ..]:
                _format = words[1];
                return true;
            case ["format", ..]:
                throw new LineException("the format must be ascii, binary_little_endian or binary_big_endian");
            case ["comment", "texturefile", _, ..]:
                int name = line.IndexOf(words[1], StringComparison.OrdinalIgnoreCase) + words[1].Length;
                Textures.Add((line[name..].Trim().Trim('"'), Lines));
                return true;
            case ["element", _, _] when CountOf(words[2]) is >= 0 and long count:
                Elements.Add(new(words[1], count, Lines));
                return true;
            case ["element", ..]:
                throw new LineException($"expected 'element NAME COUNT', but found {Wording.Quote(line)}");
            case ["property", ..] when Elements.Count == 0:
                throw new LineException("a property comes before any element");
            case ["property", "list", _, _, _, ..]:
                Elements[^1].Properties.Add(new(words[4], PlyTypes.Parse(words[3]), PlyTypes.Parse(words[2])));
                return true;
            case ["property", not "list", _, ..]:
                Elements[^1].Properties.Add(new(string.Join(' ', words[2..]), PlyTypes.Parse(words[1]), null));
                return true;
            case ["property", ..]:
                throw new LineException("expected 'property TYPE NAME' or 'property list TYPE TYPE NAME'");
            default:
                return words is ["comment" or "obj_info" or ['#', ..], ..];
        }
    }

    private string ReadLine()
    {
        List<byte> line = [];
        Lines++;
        byte next;
        while ((next = ReadByte()) is not ((byte)'\n' or (byte)'\r'))
            line.Add(next);
        string text = NameText.Decode(CollectionsMarshal.AsSpan(line));

        // Binary data may start with the byte of LF, which then is no part of a header whose lines end in CR.
        if (next == '\r' && !(_crEndsLines && text.Trim().Equals("end_header", StringComparison.OrdinalIgnoreCase)))
        {
            byte after = ReadByte();
            _crEndsLines = after != '\n';
            _ahead = _crEndsLines ? after : null;
        }
        return text;
    }

    private byte ReadByte()
    {
        if (_ahead is { } ahead)
        {
            _ahead = null;
            return ahead;
        }
        byte next = 0;
        if (++Bytes > MostBytes || _file.Read(new(ref next)) == 0)
        {
            throw new LineException(Bytes == 1
                ? "the file is empty"
                : "the header has no 'end_header': the file is cut short, or is not PLY");
        }
        return next;
    }
}
