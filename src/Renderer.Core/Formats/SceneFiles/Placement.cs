using Renderer.Core.Formats.Models;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>A model or a shape, as a scene uses it.</summary>
/// <param name="Model">What is placed.</param>
/// <param name="Transform">Where it is, by frame.</param>
/// <param name="Place">Where a file says so, for warnings.</param>
internal sealed record Placement(Model Model, Func<int, Transform> Transform, string Place)
{
    private Posed? _last;

    /// <summary>The name of all its parts; null keeps their own.</summary>
    public string? Name { get; init; }

    /// <summary>Null if it has no keyframes.</summary>
    public int? LastKeyframe { get; init; }

    /// <summary>Replaces the model's materials and vertex colours.</summary>
    public Material? Material { get; init; }

    public bool Smooth { get; init; } = true;

    /// <summary>Null leaves it to each part.</summary>
    public bool? CastsShadow { get; init; }

    public bool IsShadowCatcher { get; init; }

    /// <summary>The first frame that shows the end of the model's own animation.</summary>
    public double LastPose(double framesPerSecond) =>
        // Files hold times in single precision.
        Model.At is null ? 1 : 1 + Math.Ceiling(Model.Duration * framesPerSecond * (1 - 1e-6));

    /// <summary>The frame after which nothing of it changes, or the animation ends.</summary>
    public int LastMove(Animation animation) =>
        (int)Math.Min(animation.FrameCount, Math.Max(LastKeyframe ?? 1, LastPose(animation.FramesPerSecond)));

    public IEnumerable<SceneObject> RestPose() => Model.Objects.Select(Dress);

    public IEnumerable<Actor> Actors(Animation animation) =>
        ModelAt(1, animation).Objects.Select((part, index) => new Actor(
            Dress(part),
            part.IsAnimated ? frame => PoseOf(ModelAt(frame, animation).Objects[index], frame)
            : LastKeyframe is null ? null
            : frame => PoseOf(part, frame),
            Place)
        {
            Rig = part.IsAnimated ? null : (Transform, part.Transform),
            LastMove = LastMove(animation),
        });

    /// <summary>The model's own lights, by frame.</summary>
    public IEnumerable<(Func<int, Light> At, bool Moves)> Lights(Animation animation) =>
        Model.Lights.Select((light, index) =>
        {
            string name = Name is null ? light.Name : $"{Name}-{light.Name}";
            Light At(int frame) => ModelAt(frame, animation).Lights[index].Under(Transform(frame)) with { Name = name };
            return ((Func<int, Light>)At, Model.At is not null || LastKeyframe is not null);
        });

    /// <summary>The model's own camera, for a transform that keeps lengths.</summary>
    public Camera? CameraAt(int frame, Animation animation) => ModelAt(frame, animation).Camera is { } camera
        ? camera with
        {
            Position = Transform(frame).Point(camera.Position),
            LookAt = Transform(frame).Point(camera.LookAt),
            Up = Transform(frame).Direction(camera.Up),
        }
        : null;

    // Every part asks for the same pose in turn. Past the end it is the same one, so that nothing seems to move.
    private Model ModelAt(int frame, Animation animation)
    {
        if (Model.At is null)
            return Model;
        double time = Math.Min((frame - 1) / animation.FramesPerSecond, Model.Duration);
        return (_last is { } last && last.Time == time ? last : _last = new(time, Model.At(time))).Model;
    }

    private SceneObject Dress(SceneObject part)
    {
        var (mesh, transform) = PoseOf(part, 1);
        var dressed = part with
        {
            Name = Name ?? part.Name,
            Mesh = mesh,
            Transform = transform,
            Material = Material ?? part.Material,
            Smooth = Smooth && part.Smooth,
            IsShadowCatcher = IsShadowCatcher,
            IsAnimated = part.IsAnimated || LastKeyframe is not null,
        };
        return CastsShadow is { } casts ? dressed with { CastsShadow = casts } : dressed;
    }

    private Pose PoseOf(SceneObject part, int frame) => new(
        Material is not null && part.Mesh.Colors.Length > 0 ? part.Mesh with { Colors = [] } : part.Mesh,
        part.Transform.Then(Transform(frame)));

    private sealed record Posed(double Time, Model Model);
}
