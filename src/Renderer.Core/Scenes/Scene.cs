using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>Objects, lights and a camera. A scene never changes, so threads may share it.</summary>
public sealed class Scene
{
    private Camera? _camera;
    private IReadOnlyList<SceneObject> _objects = [];
    private IReadOnlyList<Light> _lights = [];
    private Animation _animation = Animation.Still;

    internal Scene()
    {
    }

    /// <summary>The options that the scene's file asks for, with defaults for the rest.</summary>
    public RenderOptions Options { get; internal init; } = new();

    /// <summary>What was doubtful in the scene's files but did not stop them loading, each with its place.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The length of the scene's animation; 1 for a still.</summary>
    public int FrameCount => Animation.FrameCount;

    /// <summary>The speed at which the frames are meant to be shown.</summary>
    public double FramesPerSecond => Animation.FramesPerSecond;

    /// <summary>Null when the file has none; rendering then frames the objects.</summary>
    internal Camera? Camera { get => _camera; init => _camera = value; }

    internal IReadOnlyList<SceneObject> Objects { get => _objects; init => _objects = value; }

    internal IReadOnlyList<Light> Lights { get => _lights; init => _lights = value; }

    internal Animation Animation { get => _animation; init => _animation = value; }

    internal IReadOnlyList<ViewCell> Cells { get; init; } = [];

    internal Rgb Ambient { get; init; }

    internal Rgb Background { get; init; }

    /// <summary>Whether images have alpha, with nothing behind the objects.</summary>
    internal bool IsTransparent { get; init; }

    /// <summary>A box around an animation's objects in all frames, so that all have the same tolerances.</summary>
    internal Bounds? Extent { get; init; }

    /// <summary>The same for its lights.</summary>
    internal Bounds? LightExtent { get; init; }

    /// <summary>The full paths of the files that the scene was read from.</summary>
    internal IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>The scene at one frame of its animation, sharing its meshes. A loaded scene is at frame 1.</summary>
    /// <param name="frame">From 1 to <see cref="FrameCount"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">The animation has no such frame.</exception>
    public Scene AtFrame(int frame)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(frame, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(frame, FrameCount);
        var posed = With(
            Animation.Pose(Objects, frame), Animation.Pose(Lights, frame), Animation.Camera?.Invoke(frame));
        posed._animation = Animation;
        return posed;
    }

    /// <summary>A still copy with the parts that are given in place of its own. It keeps the extents.</summary>
    internal Scene With(
        IReadOnlyList<SceneObject>? objects = null, IReadOnlyList<Light>? lights = null, Camera? camera = null)
    {
        var copy = (Scene)MemberwiseClone();
        (copy._objects, copy._lights, copy._camera) = (objects ?? Objects, lights ?? Lights, camera ?? Camera);
        copy._animation = Animation.Still;
        return copy;
    }
}
