using Renderer.Core.Scenes;

namespace Renderer.Cli.Animating;

/// <summary>What <c>animate</c> was asked to make, checked and ready to run.</summary>
/// <param name="Scene">As it was loaded.</param>
/// <param name="Options">The scene's, with the command line's over them.</param>
/// <param name="Output">Where the frames go.</param>
/// <param name="Frames">The frames of this shard, in order.</param>
internal sealed record AnimationJob(Scene Scene, RenderOptions Options, FramePattern Output, int[] Frames)
{
    public Turntable? Turntable { get; init; }

    /// <summary>A digest of all that decides the frames; null if that cannot be known.</summary>
    public string? Inputs { get; init; }

    /// <summary>The files of <see cref="Frames"/>.</summary>
    public string[] Files => Array.ConvertAll(Frames, Output.PathOf);

    /// <summary>On a turntable that outlasts the animation, the scene holds its last frame.</summary>
    public Scene At(int frame) => Turntable is null
        ? Scene.AtFrame(frame)
        : Turntable.Turn(Scene.AtFrame(Math.Min(frame, Scene.FrameCount)), frame);
}
