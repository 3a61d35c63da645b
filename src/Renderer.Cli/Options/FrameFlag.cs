using System.CommandLine;
using Renderer.Core.Files;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Options;

/// <summary><c>--frame</c>, for the commands that work on one frame of an animation.</summary>
internal static class FrameFlag
{
    public static Option<int?> Create() =>
        Flag.Integer("--frame", 1, Limits.Frames, "The frame of an animated scene; the default is 1");

    /// <summary>The scene, which was read from <paramref name="path"/>, at a frame that a user asked for.</summary>
    public static Scene Select(Scene scene, int frame, string path) =>
        frame <= scene.FrameCount ? scene.AtFrame(frame) : throw Missing(scene, frame, path);

    public static InputException Missing(Scene scene, int frame, string path) => new(path, scene.FrameCount == 1
        ? $"there is no frame {frame}, as the scene is a still; give it 'keyframes'"
        : $"there is no frame {frame}; the last is {scene.FrameCount}, unless 'animation' sets more 'frames'");
}
