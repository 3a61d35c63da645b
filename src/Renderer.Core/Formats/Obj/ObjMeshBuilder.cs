using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Obj;

/// <summary>Joins an OBJ file's chunks into a mesh: resolves their indices and triangulates their faces.</summary>
internal sealed class ObjMeshBuilder(string path, ObjCounts total, ICollection<string> warnings)
{
    private readonly Vec3[] _positions = LargeArray.Uninitialized<Vec3>(total.Positions);
    private readonly Vec3[] _normals = LargeArray.Uninitialized<Vec3>(total.Normals);
    private readonly Triangle[] _triangles = LargeArray.Uninitialized<Triangle>(total.Triangles);
    private readonly Triangle[] _normalTriangles =
        LargeArray.Uninitialized<Triangle>(total.Normals > 0 ? total.Triangles : 0);

    private readonly Vec2[] _texCoords = LargeArray.Uninitialized<Vec2>(total.TexCoords);
    private readonly Triangle[] _texTriangles =
        LargeArray.Uninitialized<Triangle>(total.TexCoords > 0 ? total.Triangles : 0);

    public Mesh Build(IReadOnlyList<(ObjChunk Chunk, ObjCounts Before)> chunks, Workers workers)
    {
        var colors = new Rgb[chunks.Any(placed => placed.Chunk.Colors.Length > 0) ? total.Positions : 0];
        Array.Fill(colors, Rgb.Grey(double.NaN));
        workers.For(chunks.Count, i =>
        {
            var (chunk, before) = chunks[i];
            chunk.Positions.Span.CopyTo(_positions.AsSpan(before.Positions));
            chunk.Normals.Span.CopyTo(_normals.AsSpan(before.Normals));
            chunk.TexCoords.Span.CopyTo(_texCoords.AsSpan(before.TexCoords));
            if (chunk.Colors.Length > 0)
                chunk.Colors.Span.CopyTo(colors.AsSpan(before.Positions));
        });
        VertexColors.Decode(colors, white: null, workers);

        // The fault to report is the first in the file, not the first to be met.
        var faults = new InputException?[chunks.Count];
        int[] strays = new int[chunks.Count];
        workers.For(chunks.Count, i =>
        {
            try
            {
                strays[i] = AddFaces(chunks[i].Chunk, chunks[i].Before);
            }
            catch (InputException fault)
            {
                faults[i] = fault;
            }
        });
        if (Array.Find(faults, fault => fault is not null) is { } first)
            throw first;
        if (Array.Find(strays, line => line > 0) is > 0 and int stray)
        {
            warnings.Add($"{InputException.Place(path, stray, 0)}: a texture coordinate is out of range: "
                + $"the file has {_texCoords.Length}; such faces have none");
        }

        bool isMapped = Array.Exists(_texTriangles, triangle => triangle != Mesh.Flat);
        return new(_positions, _triangles)
        {
            Normals = _normals,
            NormalTriangles = _normalTriangles,
            TexCoords = isMapped ? _texCoords : [],
            TexCoordTriangles = isMapped ? _texTriangles : [],
            Colors = colors,
        };
    }

    /// <summary>Gives the line of the first face whose texture coordinates are out of range, or 0.</summary>
    private int AddFaces(ObjChunk chunk, ObjCounts before)
    {
        List<Vec3> polygon = [];
        List<Triangle> pieces = [];
        var allCorners = chunk.Corners.Span;
        var allMappings = chunk.TexCorners.Span;
        int next = before.Triangles, first = 0, stray = 0;
        foreach (var face in chunk.Faces.Span)
        {
            var corners = allCorners.Slice(first, face.Corners);
            var mapping = Mapping(allMappings, first, face.Corners, before.TexCoords, out bool isStray);
            if (isStray && stray == 0)
                stray = before.LineNumber(face.Line);
            first += face.Corners;
            bool smooth = CheckIndices(corners, before, face.Line);
            if (corners.Length == 3)
            {
                Map(next, mapping, new(0, 1, 2), before.TexCoords);
                Store(next++, corners[0], corners[1], corners[2], smooth, before);
                continue;
            }

            polygon.Clear();
            pieces.Clear();
            foreach (var corner in corners)
                polygon.Add(_positions[corner.Position.Resolve(before.Positions)]);
            Triangulation.Triangulate(CollectionsMarshal.AsSpan(polygon), pieces);
            foreach (var piece in pieces)
            {
                Map(next, mapping, piece, before.TexCoords);
                Store(next++, corners[piece.A], corners[piece.B], corners[piece.C], smooth, before);
            }
        }
        return stray;
    }

    /// <summary>A face's texture coordinates, or nothing unless each of its corners has some.</summary>
    private ReadOnlySpan<ObjIndex> Mapping(
        ReadOnlySpan<ObjIndex> all, int first, int count, int before, out bool isStray)
    {
        isStray = false;
        if (_texCoords.Length == 0 || first + count > all.Length)
            return [];
        var mapping = all.Slice(first, count);
        foreach (var index in mapping)
        {
            if (index.IsNone || (isStray = (uint)index.Resolve(before) >= (uint)_texCoords.Length))
                return [];
        }
        return mapping;
    }

    private void Map(int place, ReadOnlySpan<ObjIndex> mapping, Triangle piece, int before)
    {
        if (_texTriangles.Length > 0)
        {
            _texTriangles[place] =
                mapping.IsEmpty ? Mesh.Flat : Resolve(mapping[piece.A], mapping[piece.B], mapping[piece.C], before);
        }
    }

    /// <summary>Refuses indices out of range, and says whether every corner has a normal.</summary>
    private bool CheckIndices(ReadOnlySpan<ObjCorner> corners, in ObjCounts before, int line)
    {
        bool smooth = true;
        foreach (var corner in corners)
        {
            int position = corner.Position.Resolve(before.Positions), normal = corner.Normal.Resolve(before.Normals);
            if ((uint)position >= (uint)_positions.Length)
                throw OutOfRange("vertex", position, _positions.Length, before.LineNumber(line));
            if (corner.Normal.IsNone || _normals.Length == 0)
                smooth = false;
            else if ((uint)normal >= (uint)_normals.Length)
                throw OutOfRange("normal", normal, _normals.Length, before.LineNumber(line));
        }
        return smooth;
    }

    private InputException OutOfRange(string kind, int index, int count, int line) => new(path, line, 0, index < 0
        ? $"a negative index is out of range: it counts back past the first {kind}"
        : $"{kind} {index + 1} is out of range: the file has {count}");

    private void Store(int place, ObjCorner a, ObjCorner b, ObjCorner c, bool smooth, in ObjCounts before)
    {
        _triangles[place] = Resolve(a.Position, b.Position, c.Position, before.Positions);
        if (_normalTriangles.Length > 0)
            _normalTriangles[place] = smooth ? Resolve(a.Normal, b.Normal, c.Normal, before.Normals) : Mesh.Flat;
    }

    private static Triangle Resolve(ObjIndex a, ObjIndex b, ObjIndex c, int before) =>
        new(a.Resolve(before), b.Resolve(before), c.Resolve(before));
}
