using Renderer.Core.Execution;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Finds the model files that a scene names, and reads each once.</summary>
internal sealed class ModelCache(string scenePath, ICollection<string> warnings, Workers workers)
{
    private readonly OrderedDictionary<string, Shape> _byFullPath = [];

    public IEnumerable<string> Sources => _byFullPath.Keys;

    public static bool IsModel(string path) => path.EndsWith(".obj", StringComparison.OrdinalIgnoreCase);

    public Mesh Read(string path) => ModelFile.Read(path, new(warnings, workers), false).Objects[0].Mesh;

    public Shape Resolve(YamlValue file)
    {
        // A scene written on Windows must load elsewhere too.
        string path = Path.Combine(Path.GetDirectoryName(scenePath) ?? "", file.Text().Replace('\\', '/'));
        if (!File.Exists(path))
            throw file.Node.Error($"cannot find {Wording.Quote(path, 400)}; paths are relative to the scene file");
        if (!IsModel(path))
            throw file.Mismatch("an .obj file");

        string fullPath = Path.GetFullPath(path);
        if (!_byFullPath.TryGetValue(fullPath, out var shape))
            _byFullPath.Add(fullPath, shape = Shape.Of(Read(path)));
        return shape;
    }
}
