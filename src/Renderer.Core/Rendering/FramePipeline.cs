using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>Renders a frame, tile by tile, with any source of direct light.</summary>
internal sealed class FramePipeline(Scene scene, TriangleSoup soup, Workers workers, RenderStatistics statistics)
{
    /// <summary>Returns the image.</summary>
    /// <param name="options">What to render.</param>
    /// <param name="createIlluminator">Null for a pass that needs no light.</param>
    /// <param name="progress">Hears the share that is done.</param>
    /// <param name="memory">In an animation, the last frame; it becomes this one.</param>
    /// <param name="motion">All that changed since then, or null if anything may have.</param>
    public Image Render(
        RenderOptions options,
        Func<IIlluminator>? createIlluminator,
        IProgress<double>? progress,
        FrameMemory? memory = null,
        Motion? motion = null)
    {
        double aspect = (double)options.Width / options.Height;
        var camera = scene.Camera ?? Camera.Framing(scene.Extent ?? soup.Bounds, aspect);
        var view = new View(camera, options.Width, options.Height);
        // A mean of depths across an edge is the depth of nothing.
        int samples = options.Pass == RenderPass.Depth ? 1 : options.Antialias;
        var bins = statistics.Time("bin", () => new TriangleBins(soup, view, samples, workers));

        var shader = new PassShader(scene, soup, bins, options.Pass);
        var image = new Image(options.Width, options.Height);
        var stale = memory?.Begin(motion, bins, image);
        int done = 0, count = stale?.Length ?? bins.TileCount;
        var renderers = statistics.Time("shade", () => workers.For(
            count,
            () => new TileRenderer(soup, bins, shader, createIlluminator?.Invoke()),
            (renderer, job) =>
            {
                renderer.Render(stale?[job].Tile ?? job, image, stale?[job].Memory);
                progress?.Report((double)Interlocked.Increment(ref done) / count);
            }));
        memory?.End(image);

        statistics.Count("triangles", soup.Triangles.Length);
        statistics.Count("lights", scene.Lights.Count);
        statistics.Count("rendered_tiles", count);
        foreach (var renderer in renderers)
            renderer.ReportCounters(statistics);
        return image;
    }
}
