using System.Globalization;
using Renderer.Cli.Shell;
using Renderer.Core.Execution;
using Renderer.Core.Files;

namespace Renderer.Cli.Video;

/// <summary>
/// H.264 in MP4, by ffmpeg. It reads pixels from a pipe and writes to a scratch file, so it sees no name of the user's
/// that it could take for an option, a protocol or a pattern.
/// </summary>
internal sealed class Mp4Video(string path, ExternalProgram ffmpeg) : VideoFile
{
    // Players guess the matrix from the picture's size unless it is stated, and many play only 4:2:0.
    private const string Colours =
        "scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd+full_chroma_int+bitexact,format=yuv420p,"
        + "setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1";

    /// <summary>Encodes a trial frame, since some builds of ffmpeg have no H.264.</summary>
    public static Mp4Video Prepare(string path, ExternalProgram? ffmpeg, CancellationToken cancellation)
    {
        var video = new Mp4Video(path, ffmpeg ?? throw new ProgramException(
            "MP4 needs ffmpeg, which is not on the PATH; install it, or end the video's name in .gif"));
        video.Encode(16, 16, 24, pipe => pipe.Write(new byte[3 * 16 * 16]), _ => { },
            "this ffmpeg cannot write H.264; install one that has libx264, or end the video's name in .gif",
            cancellation);
        return video;
    }

    public override string? Caveat(Clip clip) => (clip.Width | clip.Height) % 2 == 0
        ? null
        : $"{path}: players need even sides, so the video is {Even(clip.Width)}x{Even(clip.Height)}, "
            + "with the last row or column repeated";

    public override void Write(Clip clip, IProgress<double>? progress, Workers workers)
    {
        var cancellation = workers.Cancellation;
        Encode(Even(clip.Width), Even(clip.Height), clip.Rate, Feed,
            video => AtomicFile.Write(path, video.CopyTo, cancellation), $"ffmpeg could not make {path}", cancellation);

        void Feed(Stream pipe)
        {
            for (int frame = 0; frame < clip.Files.Count; frame++)
            {
                progress?.Report((double)frame / clip.Files.Count);
                cancellation.ThrowIfCancellationRequested();
                pipe.Write(WithEvenSides(clip.Read(frame, workers), clip.Width, clip.Height));
            }
        }
    }

    private void Encode(
        int width, int height, double rate, Action<Stream> feed, Action<Stream> keep, string failure,
        CancellationToken cancellation)
    {
        var scratch = CreateScratchFolder();
        try
        {
            string file = Path.Join(scratch.FullName, "video.mp4");
            var result = ffmpeg.Run(Arguments(width, height, rate, file), feed, cancellation);
            if (!result.Succeeded || !File.Exists(file))
                throw result.Failure(failure);
            using var video = File.OpenRead(file);
            keep(video);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static DirectoryInfo CreateScratchFolder()
    {
        try
        {
            return Directory.CreateTempSubdirectory("penumbra-");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                Path.GetTempPath(), "ffmpeg's scratch file cannot be made here; set TMPDIR to another folder", error);
        }
    }

    private static string[] Arguments(int width, int height, double rate, string file) =>
    [
        "-hide_banner", "-loglevel", "error",
        "-f", "rawvideo", "-pixel_format", "rgb24", "-video_size", $"{width}x{height}",
        "-framerate", rate.ToString(CultureInfo.InvariantCulture), "-i", "pipe:0",
        "-vf", Colours,
        // The third mode of adaptive quantisation spends bits on dark gradients, where shadows would band.
        "-c:v", "libx264", "-crf", "16", "-x264-params", "aq-mode=3",
        // The bytes depend on the number of threads, so it must not be the machine's.
        "-threads", "8", "-fflags", "+bitexact",
        "-movflags", "+faststart", "-f", "mp4", $"file:{file}",
    ];

    private static int Even(int side) => side + side % 2;

    private static byte[] WithEvenSides(byte[] pixels, int width, int height)
    {
        if ((width | height) % 2 == 0)
            return pixels;

        byte[] padded = new byte[3 * Even(width) * Even(height)];
        for (int y = 0; y < Even(height); y++)
        {
            var from = pixels.AsSpan(3 * width * Math.Min(y, height - 1), 3 * width);
            var to = padded.AsSpan(3 * Even(width) * y, 3 * Even(width));
            from.CopyTo(to);
            from[^3..].CopyTo(to[^3..]);
        }

        return padded;
    }
}
