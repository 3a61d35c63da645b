using Renderer.Cli.Shell;
using Renderer.Core.Execution;
using Renderer.Core.Files;

namespace Renderer.Cli.Video;

/// <summary>A video that is to be made from an animation's frames.</summary>
internal abstract class VideoFile
{
    /// <summary>Picks the format by the extension, and fails now, before any rendering, if it cannot be made.</summary>
    public static VideoFile For(string path, Terminal terminal, CancellationToken cancellation)
    {
        AtomicFile.CheckWritable(path);
        return Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".gif" => new GifVideo(path),
            ".mp4" => Mp4Video.Prepare(path, ExternalProgram.Find("ffmpeg", terminal.SearchPath), cancellation),
            _ => throw new InputException(path, "unknown video format; end the name in .gif or .mp4"),
        };
    }

    /// <summary>How the video will depart from the clip, if the format cannot hold it as it is.</summary>
    public abstract string? Caveat(Clip clip);

    /// <summary>A failure or an interruption leaves an old file whole.</summary>
    public abstract void Write(Clip clip, IProgress<double>? progress, Workers workers);
}
