using Renderer.Core.Files;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Shell;

/// <summary>Finds the frame that a user asked for, or says why the scene lacks it.</summary>
internal static class SceneFrames
{
    /// <summary>The scene, which was read from <paramref name="path"/>, at a frame.</summary>
    public static Scene Select(Scene scene, int frame, string path) =>
        frame <= scene.FrameCount ? scene.AtFrame(frame) : throw Missing(scene, frame, path);

    public static InputException Missing(Scene scene, int frame, string path) => new(path, scene.FrameCount == 1
        ? $"there is no frame {frame}, as the scene is a still; give it 'keyframes'"
        : $"there is no frame {frame}; the last is {scene.FrameCount}, unless 'animation' sets more 'frames'");
}
