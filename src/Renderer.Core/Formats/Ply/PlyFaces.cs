using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Formats.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Ply;

/// <summary>Collects the records of a PLY file's <c>face</c> or <c>tristrips</c> element, as triangles.</summary>
internal sealed class PlyFaces
{
    private readonly int _indices, _mapping, _texture, _red, _green, _blue, _vertices;
    private readonly double? _white;
    private readonly bool _areStrips;
    private readonly List<Triangle> _texTriangles = [];
    private readonly List<Vec2> _texCoords = [];
    private readonly List<Rgb> _colors = [];

    /// <summary>Polygons are held as fans, as their vertices may come later in the file.</summary>
    private readonly List<(int Triangle, int Corners)> _polygons = [];

    private Triangle[] _triangles;

    public PlyFaces(PlyElement element, PlyVertices vertices, bool withMaterials, bool withTexCoords)
    {
        (_vertices, _areStrips) = (vertices.Positions.Length, element.Name == "tristrips");
        _indices = element.List("vertex_indices", "vertex_index");
        _mapping = withTexCoords && !_areStrips ? element.List("texcoord") : -1;
        _texture = withMaterials ? element.Scalar("texnumber") : -1;
        var color = withMaterials && vertices.Colors.Length == 0 ? element.Color() : null;
        (_red, _green, _blue, _white) = color ?? (-1, -1, -1, null);
        if (_indices < 0)
            throw new LineException($"the faces need a list named vertex_indices, but have {element.Names}");
        _triangles = LargeArray.Uninitialized<Triangle>(
            element.Count <= Limits.Triangles ? (int)element.Count : throw LineException.TooManyTriangles());
    }

    public int Triangles { get; private set; }

    /// <summary>How many faces had fewer than three corners.</summary>
    public long NotPolygons { get; private set; }

    /// <summary>The triangles by the number of their texture.</summary>
    public MeshSplitter<int> Parts { get; } = new();

    public void Add(PlyRecord record)
    {
        var corners = record.List(_indices);
        if (_areStrips)
            AddStrips(corners);
        else if (corners.Length >= 3)
            AddPolygon(corners, _mapping < 0 ? [] : record.List(_mapping));
        else
            NotPolygons++;

        while (_red >= 0 && _colors.Count < Triangles)
            _colors.Add(new(record[_red], record[_green], record[_blue]));
        if (_texture >= 0)
            Parts.Assign((int)record[_texture], Triangles);
    }

    public Mesh Build(PlyVertices vertices, Workers workers)
    {
        Parts.Assign(0, Triangles);
        LargeArray.Resize(ref _triangles, Triangles);
        Triangle[] texTriangles = _texCoords.Count > 0 ? [.. _texTriangles] : [];
        workers.ForRanges(_polygons.Count, (start, end) => Retriangulate(start..end, vertices.Positions, texTriangles));
        VertexColors.Decode(vertices.Colors, vertices.White, workers);
        var mesh = new Mesh(vertices.Positions, _triangles)
        {
            Normals = vertices.Normals,
            NormalTriangles = vertices.Normals.Length > 0 ? _triangles : [],
            TexCoords = texTriangles.Length > 0 ? [.. _texCoords] : vertices.TexCoords,
            TexCoordTriangles = texTriangles.Length > 0 || vertices.TexCoords.Length == 0 ? texTriangles : _triangles,
            Colors = vertices.Colors,
        };
        Rgb[] colors = [.. _colors];
        VertexColors.Decode(colors, _white, workers);
        return colors.Length > 0 ? VertexColors.Paint(mesh, colors) : mesh;
    }

    private static int CornerOfFan(ReadOnlySpan<Triangle> fan, int corner) =>
        corner == 0 ? fan[0].A : corner == 1 ? fan[0].B : fan[corner - 2].C;

    private static void Recut(Span<Triangle> fan, List<Triangle> pieces, List<int> corners)
    {
        corners.Clear();
        for (int i = 0; i < fan.Length + 2; i++)
            corners.Add(CornerOfFan(fan, i));
        for (int i = 0; i < fan.Length; i++)
            fan[i] = new(corners[pieces[i].A], corners[pieces[i].B], corners[pieces[i].C]);
    }

    private void AddPolygon(ReadOnlySpan<double> corners, ReadOnlySpan<double> mapping)
    {
        if (corners.Length > 3)
            _polygons.Add((Triangles, corners.Length));
        for (int i = 2; i < corners.Length; i++)
            Add(corners[0], corners[i - 1], corners[i]);
        if (_mapping < 0)
            return;

        if (!mapping.IsEmpty && mapping.Length != 2 * corners.Length)
            throw new LineException($"'texcoord' has {mapping.Length} numbers for {corners.Length} corners");
        for (int i = 2, first = _texCoords.Count; i < corners.Length; i++)
            _texTriangles.Add(mapping.IsEmpty ? Mesh.Flat : new(first, first + i - 1, first + i));
        for (int i = 0; i < mapping.Length; i += 2)
            _texCoords.Add(PlyVertices.TexCoord(mapping[i], mapping[i + 1]));
    }

    /// <summary>-1 starts another strip. A repeated vertex only turns one round.</summary>
    private void AddStrips(ReadOnlySpan<double> corners)
    {
        for (int i = 0, start = 0; i < corners.Length; i++)
        {
            if (corners[i] == -1)
                start = i + 1;
            if (i - start < 2)
                continue;
            int odd = (i - start) % 2;
            double a = corners[i - 2 + odd], b = corners[i - 1 - odd], c = corners[i];
            if (a != b && b != c && c != a)
                Add(a, b, c);
        }
    }

    private void Add(double a, double b, double c)
    {
        if (Triangles == Limits.Triangles)
            throw LineException.TooManyTriangles();
        if (Triangles == _triangles.Length)
            LargeArray.Resize(ref _triangles, Math.Min(2 * Triangles, Limits.Triangles));
        _triangles[Triangles++] = new(Vertex(a), Vertex(b), Vertex(c));
    }

    private int Vertex(double index) =>
        double.ConvertToIntegerNative<int>(index) is var whole && whole == index && (uint)whole < (uint)_vertices
            ? whole
            : throw OutOfRange(index);

    private LineException OutOfRange(double index) => new(FormattableString.Invariant(
        $"vertex {index} is out of range: the file has {_vertices}, which count from 0"));

    private void Retriangulate(Range polygons, Vec3[] positions, Triangle[] texTriangles)
    {
        List<Vec3> outline = [];
        List<Triangle> pieces = [];
        List<int> scratch = [];
        foreach (var (first, corners) in CollectionsMarshal.AsSpan(_polygons)[polygons])
        {
            var fan = _triangles.AsSpan(first, corners - 2);
            outline.Clear();
            pieces.Clear();
            for (int i = 0; i < corners; i++)
                outline.Add(positions[CornerOfFan(fan, i)]);
            Triangulation.Triangulate(CollectionsMarshal.AsSpan(outline), pieces);
            Recut(fan, pieces, scratch);
            if (texTriangles.Length > 0)
                Recut(texTriangles.AsSpan(first, fan.Length), pieces, scratch);
        }
    }
}
