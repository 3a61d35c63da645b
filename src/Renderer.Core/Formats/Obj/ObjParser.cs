using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Formats.Obj;

/// <summary>Parses blocks of OBJ statements, each without regard to the others. One thread keeps one parser.</summary>
internal sealed class ObjParser(ObjStore store, bool withMaterials, bool withTexCoords)
{
    private readonly List<Vec3> _positions = [];
    private readonly List<Rgb> _colors = [];
    private readonly List<Vec3> _normals = [];
    private readonly List<Vec2> _texCoords = [];
    private readonly List<ObjFace> _faces = [];
    private readonly List<ObjCorner> _corners = [];
    private readonly List<ObjIndex> _texCorners = [];
    private readonly List<ObjSetting> _settings = [];
    private ObjOmission _notPolygons, _unknown, _badTexCoords, _badNormals;

    public ObjChunk Parse(ReadOnlySpan<byte> text)
    {
        _settings.Clear();
        _notPolygons = _unknown = _badTexCoords = _badNormals = default;
        var scanner = new LineScanner(text);
        string? fault = null;
        try
        {
            ReadStatements(ref scanner);
        }
        catch (LineException error)
        {
            fault = error.Message;
        }
        return new()
        {
            Positions = store.Vectors.Keep(_positions),
            Colors = store.Colors.Keep(_colors),
            Normals = store.Vectors.Keep(_normals),
            TexCoords = store.TexCoords.Keep(_texCoords),
            Faces = store.Faces.Keep(_faces),
            Corners = store.Corners.Keep(_corners),
            TexCorners = store.TexCorners.Keep(_texCorners),
            Settings = [.. _settings],
            Lines = scanner.Line,
            NotPolygons = _notPolygons,
            Unknown = _unknown,
            BadTexCoords = _badTexCoords,
            BadNormals = _badNormals,
            Fault = fault,
        };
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
                    ReadPosition(ref scanner);
                    break;
                case [(byte)'v' or (byte)'V', (byte)'n' or (byte)'N']:
                    ReadNormal(ref scanner);
                    break;
                case [(byte)'v' or (byte)'V', (byte)'t' or (byte)'T']:
                    if (withTexCoords)
                        ReadTexCoord(ref scanner);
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

    /// <summary>A weight or a colour may follow a vector. Anything else is damage, such as a lost line break.</summary>
    private static Rgb? ReadColumns(ref LineScanner scanner)
    {
        Rgb color = default;
        int count = 0;
        while (scanner.FindWord())
        {
            double column = scanner.ReadNumber("a column after z");
            if (count++ < 3)
                color = new(color.G, color.B, column);
        }
        return count >= 3 ? color : null;
    }

    private void ReadPosition(ref LineScanner scanner)
    {
        var position = new Vec3(scanner.ReadNumber("x"), scanner.ReadNumber("y"), scanner.ReadNumber("z"));
        LineScanner.CheckCoordinates(position);
        if (scanner.FindWord() && ReadColumns(ref scanner) is { } color && withMaterials)
        {
            while (_colors.Count < _positions.Count)
                _colors.Add(Rgb.Grey(double.NaN));
            _colors.Add(color);
        }
        _positions.Add(position);
    }

    /// <summary>Exporters write NaN for the normal of a face without area. A normal of zero shades flat.</summary>
    private void ReadNormal(ref LineScanner scanner)
    {
        var normal = new Vec3(Component(ref scanner, "x"), Component(ref scanner, "y"), Component(ref scanner, "z"));
        if (!normal.IsFinite)
            Omit(ref _badNormals, scanner.Line, "vn"u8);
        _normals.Add(normal.IsFinite ? normal : default);
        ReadColumns(ref scanner);

        static double Component(ref LineScanner scanner, string axis) =>
            scanner.FindWord() && scanner.TryReadNumber(out double value) ? value
            : scanner.TrySkipNonFinite() ? double.NaN
            : scanner.ReadNumber(axis);
    }

    /// <summary>Exporters write NaN for faces that were never unwrapped, which is no reason to lose a model.</summary>
    private void ReadTexCoord(ref LineScanner scanner)
    {
        double u = 0, v = 0;
        bool isSound = scanner.FindWord() && scanner.TryReadNumber(out u)
            && (!scanner.FindWord() || scanner.TryReadNumber(out v))
            && Math.Abs(u) + Math.Abs(v) <= Limits.Coordinate;
        if (!isSound)
            Omit(ref _badTexCoords, scanner.Line, "vt"u8);
        _texCoords.Add(isSound ? new(u, v) : default);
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
            CollectionsMarshal.SetCount(_texCorners, Math.Min(first, _texCorners.Count));
            Omit(ref _notPolygons, line, "f"u8);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ObjCorner ReadCorner(ref LineScanner scanner)
    {
        var (position, texCoord, normal) = ObjCornerSyntax.Read(ref scanner);
        if (texCoord != 0 && withTexCoords)
        {
            while (_texCorners.Count < _corners.Count)
                _texCorners.Add(default);
            _texCorners.Add(new(texCoord, _texCoords.Count));
        }
        return new(new(position, _positions.Count), new(normal, _normals.Count));
    }

    private void ReadRareStatement(ReadOnlySpan<byte> keyword, ref LineScanner scanner)
    {
        string name = Encoding.ASCII.GetString(keyword).ToLowerInvariant();
        switch (name)
        {
            case "s":
            case "o" or "g" or "mtllib" or "usemtl" when withMaterials:
                int line = scanner.Line;
                _settings.Add(new(name, scanner.ReadName(), _corners.Count - 2 * _faces.Count, line));
                return;
            // Names, materials and display attributes leave the geometry as it is.
            case "o" or "g" or "mtllib" or "usemtl" or "mg" or "maplib" or "usemap" or "lod" or "bevel":
            case "c_interp" or "d_interp" or "shadow_obj" or "trace_obj" or "ctech" or "stech":
            // These only describe the free-form elements of the next case.
            case "vp" or "cstype" or "deg" or "bmat" or "step" or "parm" or "trim" or "hole" or "scrv" or "sp":
            case "end" or "con":
                break;
            case "p" or "l" or "curv" or "curv2" or "surf":
                Omit(ref _notPolygons, scanner.Line, keyword);
                break;
            // Exporters add keywords of their own. But a line such as "v1 2 3" would shift every later index.
            case var _ when name.All(c => char.IsAsciiLetter(c) || c == '_'):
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
