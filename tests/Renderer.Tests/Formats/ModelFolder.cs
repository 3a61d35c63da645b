using Renderer.Core.Formats.ModelFiles;
using Renderer.Core.Formats.Models;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

/// <summary>A folder with an OBJ file and what it names.</summary>
internal sealed class ModelFolder : IDisposable
{
    public const string Corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\n", Face = "\nf 1/1 2/1 3/1\n";

    private readonly List<string> _warnings = [];

    public TemporaryFolder Files { get; } = new();

    /// <summary>Without the folder's path.</summary>
    public string[] Warnings => [.. _warnings.Select(Local)];

    public string[] Sources { get; private set; } = [];

    public IReadOnlyList<SceneObject> Read(string obj, bool withMaterials = true)
    {
        var context = new ModelContext(_warnings, new(2, default));
        var model = ModelFile.Read(Files.Write("m.obj", obj), context, withMaterials);
        Sources = [.. context.Sources.Select(Local)];
        return model.Objects;
    }

    /// <summary>The material of these statements, which semicolons separate.</summary>
    public Material Material(string statements, string header = "")
    {
        Files.Write("a.mtl", $"{header}\nnewmtl one\n{statements.Replace(';', '\n')}");
        return Read($"mtllib a.mtl\n{Corners}usemtl one{Face}").Single().Material;
    }

    public void Dispose() => Files.Dispose();

    private string Local(string text) => text.Replace(Files.Root + Path.DirectorySeparatorChar, "");
}
