using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Optics;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;

namespace Renderer.Core.Rendering;

/// <summary>Renders a frame, tile by tile, with any source of direct light.</summary>
internal sealed class FramePipeline(Scene scene, TriangleSoup soup, Workers workers, RenderStatistics statistics)
{
    /// <summary>May drop hidden triangles before they are drawn.</summary>
    public Action<ProjectedScene>? Cull { get; init; }

    /// <summary>Returns the image.</summary>
    /// <param name="options">What to render.</param>
    /// <param name="lighting">Null for a pass that needs no light.</param>
    /// <param name="progress">Hears the share that is done.</param>
    /// <param name="memory">In an animation, the last frame; it becomes this one.</param>
    /// <param name="motion">All that changed since then, or null if anything may have.</param>
    public Image Render(
        RenderOptions options,
        Lighting? lighting,
        IProgress<double>? progress,
        FrameMemory? memory = null,
        Motion? motion = null)
    {
        double aspect = (double)options.Width / options.Height;
        var camera = scene.Camera ?? Camera.Framing(scene.Extent ?? soup.Bounds, aspect);
        var view = new View(camera, options.Width, options.Height);
        // A mean of depths across an edge is the depth of nothing.
        int samples = options.Pass == RenderPass.Depth ? 1 : options.Antialias;
        var bins = statistics.Time("bin", () => new TriangleBins(soup, view, samples, workers, Cull));

        bool isPicture = options.Pass == RenderPass.Beauty;
        var image = new Image(options.Width, options.Height, isPicture && scene.IsTransparent ? 4 : 3);
        var stale = memory?.Begin(motion, bins, image);
        int done = 0, count = stale?.Length ?? bins.TileCount;
        var renderers = statistics.Time("shade", () => workers.For(
            count,
            () => new TileRenderer(soup, bins, CreateShader()),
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

        IFragmentShader CreateShader() =>
            isPicture && (lighting!.Indirect is not null || !Array.TrueForAll(soup.Finishes, finish => finish.IsPlain))
                ? new MaterialShader(
                    scene, soup, bins,
                    new Wavefront(scene, soup, lighting.Direct(), lighting.Tracer, lighting.Indirect?.Invoke()))
                : new DiffuseShader(soup, new(scene, soup, bins, options.Pass), lighting?.Direct());
    }
}
