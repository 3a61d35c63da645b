using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Obj;

/// <summary>Joins an OBJ file's chunks into a mesh: resolves their indices and triangulates their faces.</summary>
internal sealed class ObjMeshBuilder(string path, ObjCounts total)
{
    private readonly Vec3[] _positions = GC.AllocateUninitializedArray<Vec3>(total.Positions);
    private readonly Vec3[] _normals = GC.AllocateUninitializedArray<Vec3>(total.Normals);
    private readonly Triangle[] _triangles = GC.AllocateUninitializedArray<Triangle>(total.Triangles);
    private readonly Triangle[] _normalTriangles =
        GC.AllocateUninitializedArray<Triangle>(total.Normals > 0 ? total.Triangles : 0);

    public Mesh Build(IReadOnlyList<(ObjChunk Chunk, ObjCounts Before)> chunks, Workers workers)
    {
        workers.For(chunks.Count, i =>
        {
            var (chunk, before) = chunks[i];
            chunk.Positions.CopyTo(_positions, before.Positions);
            chunk.Normals.CopyTo(_normals, before.Normals);
        });

        // The fault to report is the first in the file, not the first to be met.
        var faults = new InputException?[chunks.Count];
        workers.For(chunks.Count, i =>
        {
            try
            {
                AddFaces(chunks[i].Chunk, chunks[i].Before);
            }
            catch (InputException fault)
            {
                faults[i] = fault;
            }
        });
        if (Array.Find(faults, fault => fault is not null) is { } first)
            throw first;

        return new(_positions, _triangles) { Normals = _normals, NormalTriangles = _normalTriangles };
    }

    private void AddFaces(ObjChunk chunk, ObjCounts before)
    {
        List<Vec3> polygon = [];
        List<Triangle> pieces = [];
        int next = before.Triangles, first = 0;
        foreach (var face in chunk.Faces)
        {
            var corners = chunk.Corners.AsSpan(first, face.Corners);
            first += face.Corners;
            bool smooth = CheckIndices(corners, before, face.Line);
            if (corners.Length == 3)
            {
                Store(next++, corners[0], corners[1], corners[2], smooth, before);
                continue;
            }

            polygon.Clear();
            pieces.Clear();
            foreach (var corner in corners)
                polygon.Add(_positions[corner.Position.Resolve(before.Positions)]);
            Triangulation.Triangulate(CollectionsMarshal.AsSpan(polygon), pieces);
            foreach (var (a, b, c) in pieces)
                Store(next++, corners[a], corners[b], corners[c], smooth, before);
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
