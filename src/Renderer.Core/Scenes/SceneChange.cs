namespace Renderer.Core.Scenes;

/// <summary>How two frames of one animation differ.</summary>
/// <param name="Moved">Each object that differs, both as it was and as it is.</param>
/// <param name="HasSameLights">Whether no light differs in any way.</param>
/// <param name="HasSameView">Whether the camera, the ambient light and the background are the same.</param>
internal sealed record SceneChange(IReadOnlyList<SceneObject> Moved, bool HasSameLights, bool HasSameView)
{
    /// <summary>
    /// Null unless the scenes have the same tolerances, and the same objects but for the poses of animated ones.
    /// </summary>
    public static SceneChange? Between(Scene before, Scene after)
    {
        if (before.Extent != after.Extent || before.LightExtent != after.LightExtent)
            return null;
        if (before.Objects.Count != after.Objects.Count || before.Lights.Count != after.Lights.Count)
            return null;
        var changed = before.Objects.Zip(after.Objects).Where(pair => pair.First != pair.Second).ToList();
        var lights = before.Lights.Zip(after.Lights).ToList();
        bool lightsStayed = lights.TrueForAll(pair => pair.First.HasShapeOf(pair.Second));
        bool onlyMoved = changed.TrueForAll(pair =>
            pair.First.IsAnimated
            && pair.First with { Mesh = pair.Second.Mesh, Transform = pair.Second.Transform } == pair.Second);
        if (!onlyMoved || (changed.Count > 0 && after.Extent is null) || (!lightsStayed && after.LightExtent is null))
            return null;
        return new(
            [.. changed.SelectMany(pair => (SceneObject[])[pair.First, pair.Second])],
            lightsStayed
                && lights.TrueForAll(pair => pair.First with { Vertices = pair.Second.Vertices } == pair.Second),
            (before.Camera, before.Ambient, before.Background) == (after.Camera, after.Ambient, after.Background));
    }
}
