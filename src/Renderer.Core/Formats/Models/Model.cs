using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Models;

/// <summary>What a model file holds, in its own coordinates and its rest pose.</summary>
/// <param name="Objects">One for each placed mesh and material, with the name that the file gives it.</param>
internal sealed record Model(IReadOnlyList<SceneObject> Objects)
{
    public IReadOnlyList<Light> Lights { get; init; } = [];

    public Camera? Camera { get; init; }

    /// <summary>The length of its animation, in seconds.</summary>
    public double Duration { get; init; }

    /// <summary>
    /// The model at a time in seconds, held past the end; null for a still. Each pose has the same objects and lights
    /// in the same order. Only objects that are <see cref="SceneObject.IsAnimated"/> differ, in transform or vertices.
    /// </summary>
    public Func<double, Model>? At { get; init; }
}
