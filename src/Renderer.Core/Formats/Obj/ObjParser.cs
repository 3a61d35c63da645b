using System.Runtime.CompilerServices;
using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Obj;

/// <summary>Parses blocks of OBJ statements, each without regard to the others. One thread keeps one parser.</summary>
internal sealed class ObjParser
{
    private readonly List<Vec3> _positions = [];
    private readonly List<Vec3> _normals = [];
    private readonly List<ObjFace> _faces = [];
    private readonly List<ObjCorner> _corners = [];
    private ObjOmission _notPolygons;
    private ObjOmission _unknown;

    public ObjChunk Parse(ReadOnlySpan<byte> text)
    {
        _positions.Clear();
        _normals.Clear();
        _faces.Clear();
        _corners.Clear();
        _notPolygons = _unknown = default;

        var scanner = new LineScanner(text);
        try
        {
            ReadStatements(ref scanner);
        }
        catch (LineException fault)
        {
            return new() { Lines = scanner.Line, Fault = fault.Message };
        }
        return new()
        {
            Positions = Keep(_positions),
            Normals = Keep(_normals),
            Faces = Keep(_faces),
            Corners = Keep(_corners),
            Lines = scanner.Line,
            NotPolygons = _notPolygons,
            Unknown = _unknown,
        };
    }

    /// <summary>Pinned, as the collector would otherwise copy every chunk from one generation to the next.</summary>
    private static T[] Keep<T>(List<T> items)
    {
        var kept = items.Count == 0 ? [] : GC.AllocateUninitializedArray<T>(items.Count, pinned: true);
        items.CopyTo(kept);
        return kept;
    }

    private void ReadStatements(ref LineScanner scanner)
    {
        for (; !scanner.Rest.IsEmpty; scanner.NextLine())
        {
            if (!scanner.FindWord())
                continue;
            var keyword = scanner.ReadWord();
            switch (keyword)
            {
                case [(byte)'v' or (byte)'V']:
                    var position = ReadVector(ref scanner);
                    LineScanner.CheckCoordinates(position);
                    _positions.Add(position);
                    break;
                case [(byte)'v' or (byte)'V', (byte)'n' or (byte)'N']:
                    _normals.Add(ReadVector(ref scanner));
                    break;
                case [(byte)'v' or (byte)'V', (byte)'t' or (byte)'T']:
                    scanner.SkipWords();
                    break;
                case [(byte)'f' or (byte)'F'] or [(byte)'f' or (byte)'F', (byte)'o' or (byte)'O']:
                    ReadFace(ref scanner);
                    break;
                default:
                    ReadRareStatement(keyword, ref scanner);
                    break;
            }
        }
    }

    private static Vec3 ReadVector(ref LineScanner scanner)
    {
        var vector = new Vec3(scanner.ReadNumber("x"), scanner.ReadNumber("y"), scanner.ReadNumber("z"));
        // A weight or a colour may follow. Anything else is damage, such as a lost line break.
        while (scanner.FindWord())
            scanner.ReadNumber("a column after z");
        return vector;
    }

    private void ReadFace(ref LineScanner scanner)
    {
        int line = scanner.Line, first = _corners.Count;
        while (scanner.FindWord())
            _corners.Add(ReadCorner(ref scanner));

        int count = _corners.Count - first;
        if (count >= 3)
        {
            _faces.Add(new(count, line));
        }
        else
        {
            // Some exporters write loose edges as faces of two corners.
            _corners.RemoveRange(first, count);
            Omit(ref _notPolygons, line, "f"u8);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ObjCorner ReadCorner(ref LineScanner scanner)
    {
        var text = scanner.Rest;
        int end = 0, normal = 0;
        int position = ReadIndex(text, ref end);
        if (end < text.Length && text[end] == '/')
        {
            end++;
            _ = ReadIndex(text, ref end);
            if (end < text.Length && text[end] == '/')
            {
                end++;
                normal = ReadIndex(text, ref end);
            }
        }
        if (position == 0 || !scanner.WordEndsAt(end))
            throw NotACorner(scanner.QuoteWord());
        scanner.Advance(end);
        return new(new(position, _positions.Count), new(normal, _normals.Count));
    }

    private static LineException NotACorner(string word) =>
        new($"{word} is not a face's corner; write v, v/vt, v//vn or v/vt/vn, with indices that count from 1");

    /// <summary>Gives 0 for an index that is left out, which is also how some exporters write one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadIndex(ReadOnlySpan<byte> text, ref int position)
    {
        bool negative = position < text.Length && text[position] == '-';
        int start = negative || (position < text.Length && text[position] == '+') ? position + 1 : position;
        long index = 0;
        int end = DecimalNumber.ReadDigits(text, start, ref index);
        if (end - start > 18 || index > Limits.Vertices)
            throw new LineException($"index {LineScanner.Quote(text[position..end])} is out of range");
        if (end > start)
            position = end;
        return (int)(negative ? -index : index);
    }

    private void ReadRareStatement(ReadOnlySpan<byte> keyword, ref LineScanner scanner)
    {
        switch (Encoding.ASCII.GetString(keyword).ToLowerInvariant())
        {
            // Names, materials and display attributes leave the geometry as it is.
            case "o" or "g" or "s" or "mg" or "mtllib" or "usemtl" or "maplib" or "usemap" or "lod" or "bevel":
            case "c_interp" or "d_interp" or "shadow_obj" or "trace_obj" or "ctech" or "stech":
            // These only describe the free-form elements of the next case.
            case "vp" or "cstype" or "deg" or "bmat" or "step" or "parm" or "trim" or "hole" or "scrv" or "sp":
            case "end" or "con":
                break;
            case "p" or "l" or "curv" or "curv2" or "surf":
                Omit(ref _notPolygons, scanner.Line, keyword);
                break;
            // Exporters add keywords of their own. But a line such as "v1 2 3" would shift every later index.
            case var name when name.All(c => char.IsAsciiLetter(c) || c == '_'):
                Omit(ref _unknown, scanner.Line, keyword);
                break;
            default:
                throw new LineException($"{LineScanner.Quote(keyword)} does not start an OBJ statement");
        }
        scanner.SkipWords();
    }

    private static void Omit(ref ObjOmission omission, int line, ReadOnlySpan<byte> keyword) => omission =
        omission.Count == 0 ? new(1, line, LineScanner.Quote(keyword)) : omission with { Count = omission.Count + 1 };
}
