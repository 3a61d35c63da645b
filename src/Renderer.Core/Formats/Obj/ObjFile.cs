using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Obj;

/// <summary>Reads the polygons and normals of a Wavefront OBJ file.</summary>
internal static class ObjFile
{
    public static Model Read(string path, ModelContext context, bool withMaterials)
    {
        using var file = TextFile.Open(path, Limits.ModelBytes);
        var mesh = Read(file, context.Warnings, LineBlocks.DefaultBytes, context.Workers);
        mesh = withMaterials ? mesh : mesh with { TexCoords = [], TexCoordTriangles = [], Colors = [] };
        return new([new(Path.GetFileNameWithoutExtension(path), mesh)]);
    }

    /// <summary>Neither the number of threads nor the size of the blocks changes the mesh or a message.</summary>
    public static Mesh Read(TextFile file, ICollection<string> warnings, int blockBytes, Workers workers)
    {
        List<(ObjChunk Chunk, ObjCounts Before)> chunks = [];
        ObjCounts total = default;
        foreach (var chunk in new ObjChunkReader(new LineBlocks(file, blockBytes)).Read(workers))
        {
            if (chunk.Fault is not null)
                throw new InputException(file.Name, total.LineNumber(chunk.Lines), 0, chunk.Fault);
            chunks.Add((chunk, total));
            total = total.Including(chunk);
            if (ObjCounts.Excess(total.Positions, total.Normals, total.Triangles) is { } limit)
                throw new InputException(file.Name, $"the model has more than the limit of {limit}");
        }

        var notPolygons = Sum(chunks, chunk => chunk.NotPolygons);
        if (total.Triangles == 0)
        {
            throw new InputException(file.Name, notPolygons.Line, 0, notPolygons.Count == 0
                ? "the file has no faces ('f' lines)"
                : "the file has no faces, only lines, points or free-form surfaces; export it as polygons");
        }
        Warn(notPolygons, "lines, points and free-form surfaces are not drawn");
        Warn(Sum(chunks, chunk => chunk.Unknown), "unknown statements have no effect");
        if (total.Normals == 0 && chunks.Exists(placed => Array.Exists(placed.Chunk.Corners, c => !c.Normal.IsNone)))
            warnings.Add($"{file.Name}: faces refer to normals, but there are none ('vn' lines); they are shaded flat");
        return new ObjMeshBuilder(file.Name, total).Build(chunks, workers);

        void Warn(ObjOmission omission, string cause)
        {
            if (omission.Count == 0)
                return;
            string more = omission.Count > 1 ? $" and {omission.Count - 1} more" : "";
            warnings.Add($"{InputException.Place(file.Name, omission.Line, 0)}: {cause}: {omission.Keyword}{more}");
        }
    }

    private static ObjOmission Sum(List<(ObjChunk Chunk, ObjCounts Before)> chunks, Func<ObjChunk, ObjOmission> kind)
    {
        ObjOmission sum = default;
        foreach (var (chunk, before) in chunks)
        {
            var omission = kind(chunk);
            if (sum.Count > 0)
                sum = sum with { Count = int.CreateSaturating((long)sum.Count + omission.Count) };
            else if (omission.Count > 0)
                sum = omission with { Line = before.LineNumber(omission.Line) };
        }
        return sum;
    }
}
