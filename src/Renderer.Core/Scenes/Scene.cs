using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>Objects, lights and a camera. A scene never changes, so threads may share it.</summary>
public sealed class Scene
{
    internal Scene()
    {
    }

    /// <summary>A copy, for an initialiser to change.</summary>
    internal Scene(Scene other)
    {
        (Options, Warnings, Sources, Cells) = (other.Options, other.Warnings, other.Sources, other.Cells);
        (Camera, Objects, Lights, Animation) = (other.Camera, other.Objects, other.Lights, other.Animation);
        (Ambient, Background, IsTransparent) = (other.Ambient, other.Background, other.IsTransparent);
        (Extent, LightExtent, RestPose) = (other.Extent, other.LightExtent, other.RestPose);
        Unset = other.Unset;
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
    internal Camera? Camera { get; init; }

    internal IReadOnlyList<SceneObject> Objects { get; init; } = [];

    internal IReadOnlyList<Light> Lights { get; init; } = [];

    internal Animation Animation { get; init; } = Animation.Still;

    internal IReadOnlyList<ViewCell> Cells { get; init; } = [];

    internal Rgb Ambient { get; init; }

    internal Rgb Background { get; init; }

    /// <summary>Whether images have alpha, with nothing behind the objects.</summary>
    internal bool IsTransparent { get; init; }

    /// <summary>A box around an animation's objects in all frames, so that all have the same tolerances.</summary>
    internal Bounds? Extent { get; init; }

    /// <summary>The same for its lights.</summary>
    internal Bounds? LightExtent { get; init; }

    /// <summary>The objects before their models' own animations pose them; null if there are none.</summary>
    internal IReadOnlyList<SceneObject>? RestPose { get; init; }

    /// <summary>What the scene's file leaves to the studio, besides a missing camera.</summary>
    internal Unset Unset { get; init; }

    /// <summary>The full paths of the files that the scene was read from.</summary>
    internal IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>The scene at one frame of its animation, sharing its meshes. A loaded scene is at frame 1.</summary>
    /// <param name="frame">From 1 to <see cref="FrameCount"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">The animation has no such frame.</exception>
    public Scene AtFrame(int frame)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(frame, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(frame, FrameCount);
        return new(this)
        {
            Objects = Animation.Pose(Objects, frame),
            Lights = Animation.Pose(Lights, frame),
            Camera = Animation.Camera?.Invoke(frame) ?? Camera,
        };
    }

    /// <summary>A still copy with the parts that are given in place of its own. It keeps the extents.</summary>
    internal Scene With(
        IReadOnlyList<SceneObject>? objects = null, IReadOnlyList<Light>? lights = null, Camera? camera = null) =>
        new(this)
        {
            Objects = objects ?? Objects,
            Lights = lights ?? Lights,
            Camera = camera ?? Camera,
            Animation = Animation.Still,
            RestPose = null,
        };
}
