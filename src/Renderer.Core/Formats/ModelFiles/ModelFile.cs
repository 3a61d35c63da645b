using Renderer.Core.Files;
using Renderer.Core.Formats.Gltf;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Obj;
using Renderer.Core.Formats.Ply;
using Renderer.Core.Formats.Stl;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.ModelFiles;

/// <summary>Chooses the reader of a model file: by its extension, or by its content where that says nothing.</summary>
internal static class ModelFile
{
    private const string Export = "export it as glTF (.glb), OBJ, PLY or STL";

    /// <summary>Whether a file is a model and not a scene, even one in a format that is refused.</summary>
    public static bool IsModel(string path) => FormatOf(path) is not null;

    /// <summary>Adds the model's file, and then those that it names, to the context's sources.</summary>
    public static Model Read(string path, ModelContext context, bool withMaterials)
    {
        string? format = FormatOf(path);
        Func<string, ModelContext, bool, Model> read = ReaderOf(format) ?? throw new InputException(
            path, RefusalOf(format) ?? $"this is not a model in a known format; {Export}");
        if (!path.Contains('\0'))
            context.AddSource(path);
        try
        {
            var model = read(path, context, withMaterials);
            if (model.At is null && !model.Objects.Any(HasArea))
                context.Warnings.Add($"{path}: no face has an area, so nothing is drawn; check its scale and digits");
            return model;
        }
        catch (InputException error) when (error.File == path && Misnaming(path, format) is { } cause)
        {
            throw new InputException(path, cause, error);
        }
    }

    private static bool HasArea(SceneObject part) =>
        Array.Exists(part.Mesh.Triangles, triangle => part.Mesh.HasArea(triangle, part.Transform));

    /// <summary>A reader's complaint is beside the point if the file is of another kind than its name says.</summary>
    private static string? Misnaming(string path, string? named) => ModelSignature.Recognize(path) switch
    {
        null => null,
        "gltf" or "glb" when named is "gltf" or "glb" => null,
        var found when found == named => null,
        var found => RefusalOf(found) ?? $"this is {found.ToUpperInvariant()}; end its name in .{found}",
    };

    private static Func<string, ModelContext, bool, Model>? ReaderOf(string? format) => format switch
    {
        "gltf" or "glb" => GltfFile.Read,
        "obj" => ObjFile.Read,
        "ply" => PlyFile.Read,
        "stl" => StlFile.Read,
        _ => null,
    };

    private static string? RefusalOf(string? format) => format switch
    {
        "fbx" or "dae" or "3ds" or "usd" or "usda" or "usdc" or "usdz" or "abc" or "x3d" or "wrl" or "off" or "lwo"
            or "3mf" or "amf" or "dxf" or "drc" => $"{format.ToUpperInvariant()} models are not read; {Export}",
        "blend" or "max" or "ma" or "mb" or "c4d" or "skp" or "ztl" =>
            $"a .{format} file is a modelling program's own; open it there and {Export}",
        "step" or "stp" or "iges" or "igs" or "ifc" or "3dm" or "dwg" or "sldprt" or "f3d" or "fcstd" =>
            $"a .{format} file holds CAD surfaces, not polygons; open it in a CAD program and {Export}",
        "las" or "laz" or "e57" or "pcd" or "xyz" or "splat" =>
            $"a .{format} file is a point cloud, with no faces to draw; reconstruct a surface and {Export}",
        "gz" or "zip" => "this is a compressed archive; unpack it first",
        "lfs" => "this is a Git LFS pointer, not a model; run 'git lfs pull'",
        "mtl" => "an MTL file holds only materials; name the OBJ file that uses it",
        _ => null,
    };

    /// <summary>The format's usual extension, without the dot.</summary>
    private static string? FormatOf(string path)
    {
        string extension = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        return extension is "yaml" or "yml" or "json" ? null
            : ReaderOf(extension) is not null || RefusalOf(extension) is not null ? extension
            : ModelSignature.Recognize(path);
    }
}
