using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Obj;

/// <summary>Reads a Wavefront OBJ file. docs/models.md says what becomes of each statement.</summary>
internal static class ObjFile
{
    public static Model Read(string path, ModelContext context, bool withMaterials)
    {
        using var file = TextFile.Open(path, Limits.ModelBytes);
        return Read(file, context, withMaterials, LineBlocks.DefaultBytes);
    }

    /// <summary>Neither the number of threads nor the size of the blocks changes the model or a message.</summary>
    public static Model Read(TextFile file, ModelContext context, bool withMaterials, int blockBytes)
    {
        var reader = new ObjChunkReader(new(file, blockBytes), withMaterials, withMaterials || context.KeepsTexCoords);
        var (mesh, settings) = ReadMesh(file, reader, context.Warnings, context.Workers);
        mesh = ObjGroups.Smooth(mesh, settings, file.Name, context.Warnings);
        return new(withMaterials
            ? ObjGroups.Split(mesh, settings, file.Name, context)
            : [new(Path.GetFileNameWithoutExtension(file.Name), mesh)]);
    }

    /// <summary>All the faces as one mesh, and the settings with their places in the whole file.</summary>
    private static (Mesh Mesh, List<ObjSetting> Settings) ReadMesh(
        TextFile file, ObjChunkReader reader, ICollection<string> warnings, Workers workers)
    {
        List<(ObjChunk Chunk, ObjCounts Before)> chunks = [];
        List<ObjSetting> settings = [];
        ObjCounts total = default;
        foreach (var chunk in reader.Read(workers))
        {
            if (chunk.Fault is not null)
                throw new InputException(file.Name, total.LineNumber(chunk.Lines), 0, chunk.Fault);
            chunks.Add((chunk, total));
            foreach (var (keyword, text, triangle, line) in chunk.Settings)
                settings.Add(new(keyword, text, total.Triangles + triangle, total.LineNumber(line)));
            total = total.Including(chunk);
            if (total.Excess is { } limit)
                throw new InputException(file.Name, $"the model has more than the limit of {limit}");
        }

        var notPolygons = Sum(chunks, chunk => chunk.NotPolygons);
        if (total.Triangles == 0)
        {
            throw new InputException(file.Name, notPolygons.Line, 0, notPolygons.Count > 0
                ? "the file has no faces, only lines, points or free-form surfaces; export it as polygons"
                : total.Positions > 0
                ? "the file has no faces ('f' lines): it is cut short, or a point cloud that needs meshing first"
                : "the file has no faces ('f' lines)");
        }
        Warn(notPolygons, "lines, points and free-form surfaces are not drawn");
        Warn(Sum(chunks, chunk => chunk.Unknown), "unknown statements have no effect");
        Warn(Sum(chunks, chunk => chunk.BadTexCoords), "texture coordinates that are not numbers are taken as 0");
        Warn(Sum(chunks, chunk => chunk.BadNormals), "normals that are not numbers are left out");
        if (total.Normals == 0 && chunks.Exists(placed => placed.Chunk.RefersToNormals))
            warnings.Add($"{file.Name}: faces refer to normals, but there are none ('vn' lines); they are shaded flat");
        return (new ObjMeshBuilder(file.Name, total, warnings).Build(chunks, workers), settings);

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
