using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>What changes in a scene from frame to frame. Every frame is known to be valid.</summary>
internal sealed record Animation(int FrameCount, double FramesPerSecond)
{
    public static Animation Still { get; } = new(1, 24);

    public Func<int, Camera>? Camera { get; init; }

    /// <summary>The objects that move or deform, by their place in the scene's list.</summary>
    public IReadOnlyList<(int Index, Func<int, Pose> At)> Objects { get; init; } = [];

    /// <summary>The same for lights.</summary>
    public IReadOnlyList<(int Index, Func<int, Light> At)> Lights { get; init; } = [];

    /// <summary>A box around those objects in all frames.</summary>
    public Bounds Sweep { get; init; } = Bounds.Empty;

    public IReadOnlyList<SceneObject> Pose(IReadOnlyList<SceneObject> objects, int frame)
    {
        if (Objects.Count == 0)
            return objects;
        SceneObject[] posed = [.. objects];
        foreach (var (index, at) in Objects)
        {
            var (mesh, transform) = at(frame);
            posed[index] = posed[index] with { Mesh = mesh, Transform = transform };
        }
        return posed;
    }

    public IReadOnlyList<Light> Pose(IReadOnlyList<Light> lights, int frame)
    {
        if (Lights.Count == 0)
            return lights;
        Light[] posed = [.. lights];
        foreach (var (index, at) in Lights)
            posed[index] = at(frame);
        return posed;
    }
}
