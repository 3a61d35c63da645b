using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging.Gif;

namespace Renderer.Cli.Video;

/// <summary>A GIF. The frames are read twice, so that one palette serves them all and none is kept in memory.</summary>
internal sealed class GifVideo(string path) : VideoFile
{
    public override string? Caveat(Clip clip) => clip.Rate > GifTiming.FastestRate
        ? $"{path}: a GIF plays at most {GifTiming.FastestRate} frames a second, so some are left out; MP4 keeps all"
        : null;

    public override void Write(Clip clip, IProgress<double>? progress, Workers workers)
    {
        var schedule = GifTiming.Schedule(clip.Files.Count, clip.Rate);
        var histogram = new ColourHistogram();
        foreach (var (frame, _) in schedule)
            histogram.Add(Read(frame, pass: 0));
        var palette = PaletteBuilder.Build(histogram, workers.Cancellation);

        AtomicFile.Write(path, stream =>
        {
            var gif = new GifWriter(stream, clip.Width, clip.Height, palette);
            foreach (var (frame, delay) in schedule)
                gif.Add(Read(frame, pass: 1), delay);
            gif.Finish();
        }, workers.Cancellation);

        byte[] Read(int frame, int pass)
        {
            progress?.Report((pass + (double)frame / clip.Files.Count) / 2);
            workers.Cancellation.ThrowIfCancellationRequested();
            return clip.Read(frame, workers);
        }
    }
}
