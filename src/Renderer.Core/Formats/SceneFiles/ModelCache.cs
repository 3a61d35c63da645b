using Renderer.Core.Files;
using Renderer.Core.Formats.ModelFiles;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Finds the model files that a scene names, and reads each once for all who use it alike.</summary>
internal sealed class ModelCache(string scenePath, ModelContext context)
{
    private readonly Dictionary<(string FullPath, bool WithMaterials, bool WithTexCoords), Shape> _shapes = [];

    /// <summary>Only what a <paramref name="replacement"/> for the file's materials leaves in use is read.</summary>
    public Shape Resolve(YamlValue file, Material? replacement)
    {
        // A scene written on Windows must load elsewhere too, and elsewhere a name may hold a backslash.
        string folder = Path.GetDirectoryName(scenePath) ?? "", path = Path.Combine(folder, file.Text());
        if (!File.Exists(path))
            path = file.PathFrom(scenePath);
        if (!File.Exists(path))
            throw file.Node.Error($"cannot find {Wording.Quote(path, 400)}; paths are relative to the scene file");
        if (!ModelFile.IsModel(path))
            throw file.Mismatch("a glTF, OBJ, PLY or STL model");

        bool withMaterials = replacement is null;
        context.KeepsTexCoords = replacement
            is not { ColorMap: null, RoughnessMap: null, MetallicMap: null, NormalMap: null, AlphaMap: null };
        var key = (Path.GetFullPath(path), withMaterials, context.KeepsTexCoords);
        if (!_shapes.TryGetValue(key, out var shape))
            _shapes.Add(key, shape = Shape.Of(ModelFile.Read(path, context, withMaterials)));
        return shape;
    }
}
