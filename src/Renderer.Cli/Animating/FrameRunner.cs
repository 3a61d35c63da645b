using System.Diagnostics;
using Renderer.Cli.Shell;
using Renderer.Core.Execution;
using Renderer.Core.Rendering;
using Renderer.Shadows;

namespace Renderer.Cli.Animating;

/// <summary>Renders a job's frames in order, and writes each one while the next is being rendered.</summary>
internal sealed class FrameRunner(AnimationJob job, CommandContext context)
{
    private readonly FrameStore _store = new(job, context);

    public bool Resumes { get; init; }

    public bool IsIncremental { get; init; } = true;

    public bool IsQuiet { get; init; }

    /// <summary>The sums over the frames that were rendered.</summary>
    public RenderStatistics Statistics { get; } = new();

    public TimeSpan WriteTime { get; private set; }

    /// <summary>Returns how many frames were rendered; the others were kept.</summary>
    public int Run()
    {
        int[] frames = Resumes ? Array.FindAll(job.Frames, IsStale) : job.Frames;
        using var progress = IsQuiet || frames.Length == 0 ? null : new FrameProgress(context.Terminal, frames.Length);
        var renderer = IsIncremental ? new AnimationRenderer() : null;
        var writing = Task.CompletedTask;
        try
        {
            foreach (int frame in frames)
            {
                var result = renderer?.Render(job.At(frame), job.Options, progress, context.Cancellation)
                    ?? new SceneRenderer(job.At(frame)).Render(job.Options, progress, context.Cancellation);
                Statistics.Add(result.Statistics);
                progress?.Rendered();
                writing.GetAwaiter().GetResult();
                writing = Task.Run(() => Write(frame, result, progress));
            }
        }
        finally
        {
            // A frame that fails must not cost the one before it.
            writing.GetAwaiter().GetResult();
        }
        return frames.Length;
    }

    private bool IsStale(int frame)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        return !_store.IsCurrent(frame);
    }

    private void Write(int frame, RenderResult result, FrameProgress? progress)
    {
        long start = Stopwatch.GetTimestamp();
        _store.Write(frame, result);
        WriteTime += Stopwatch.GetElapsedTime(start);
        progress?.Written(job.Output.PathOf(frame));
    }
}
