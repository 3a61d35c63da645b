using Renderer.Core.Rendering;
using Renderer.Core.Scenes;

namespace Renderer.Shadows;

/// <summary>
/// Renders the frames of an animation, each from what is left of the one before. Every image has the same bytes as one
/// from a new <see cref="SceneRenderer"/>, in whatever order the frames come. It takes one frame at a time.
/// </summary>
public sealed class AnimationRenderer
{
    private readonly FrameMemory _memory = new();
    private (Scene Scene, RenderOptions Options, SolutionCache Solutions)? _last;

    /// <summary>Renders a frame.</summary>
    /// <param name="frame">Usually a frame of the same scene as the last one.</param>
    /// <param name="options">By default, the scene's own.</param>
    /// <param name="progress">Hears the share that is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of its range.</exception>
    /// <exception cref="Core.Execution.BudgetExceededException">The scene is too complex for the method.</exception>
    public RenderResult Render(
        Scene frame, RenderOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(frame);
        options ??= frame.Options;
        // A frame that fails leaves nothing to build on.
        (var last, _last) = (_last, null);
        var solutions = new SolutionCache(frame);
        IReadOnlyList<SceneObject>? moved = null;
        if (last is var (before, lastOptions, lastSolutions) && SceneChange.Between(before, frame) is { } change)
        {
            solutions = change is { Moved: [], HasSameLights: true } ? lastSolutions : new(frame, lastSolutions);
            bool hasSameOptions = options with { Threads = 0 } == lastOptions with { Threads = 0 };
            if (change is { HasSameLights: true, HasSameView: true } && hasSameOptions)
                moved = ObjectsToRenew(change, before, frame, options);
        }

        var result = new SceneRenderer(frame, solutions).Render(options, _memory, moved, progress, cancellation);
        _last = (frame, options, solutions);
        return result;
    }

    /// <summary>The objects out of whose reach no pixel can change, or null if any pixel may.</summary>
    private static IReadOnlyList<SceneObject>? ObjectsToRenew(
        SceneChange change, Scene before, Scene frame, RenderOptions options) =>
        change.Moved.Count == 0 ? []
        // One move changes all of a BSP tree's fragments.
        : SceneRenderer.DrawsMesh(options) ? null
        // Where motion volumes overlap, one object's move changes how the other's is meshed.
        : options.Method == ShadowMethod.Mesh ? [.. before.Objects.Concat(frame.Objects).Where(item => item.IsAnimated)]
        : change.Moved;
}
