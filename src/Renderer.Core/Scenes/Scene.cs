using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>Objects, lights and a camera. A scene never changes, so threads may share it.</summary>
public sealed class Scene
{
    internal Scene()
    {
    }

    /// <summary>The options that the scene's file asks for, with defaults for the rest.</summary>
    public RenderOptions Options { get; internal init; } = new();

    /// <summary>What was doubtful in the scene's files but did not stop them from loading, each with its place.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Null when the file has none; rendering then frames the objects.</summary>
    internal Camera? Camera { get; init; }

    internal IReadOnlyList<SceneObject> Objects { get; init; } = [];

    internal IReadOnlyList<Light> Lights { get; init; } = [];

    internal IReadOnlyList<ViewCell> Cells { get; init; } = [];

    internal Rgb Ambient { get; init; }

    internal Rgb Background { get; init; }

    /// <summary>For a frame of an animation, a box around its objects in all frames, so that tolerances do not change between them.</summary>
    internal Bounds? Extent { get; init; }

    /// <summary>The same for its lights.</summary>
    internal Bounds? LightExtent { get; init; }

    /// <summary>The full paths of the files that the scene was read from.</summary>
    internal IReadOnlyList<string> Sources { get; init; } = [];
}
