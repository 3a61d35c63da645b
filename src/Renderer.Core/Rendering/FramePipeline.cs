using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>Renders a frame, tile by tile, with any source of direct light.</summary>
internal sealed class FramePipeline(Scene scene, TriangleSoup soup, Workers workers, RenderStatistics statistics)
{
    /// <summary>Returns the image. <paramref name="createIlluminator"/> is null for a pass that needs no light.</summary>
    public Image Render(RenderOptions options, Func<IIlluminator>? createIlluminator, IProgress<double>? progress)
    {
        var camera = scene.Camera ?? Camera.Framing(scene.Extent ?? soup.Bounds, (double)options.Width / options.Height);
        var view = new View(camera, options.Width, options.Height);
        // A mean of depths across an edge is the depth of nothing.
        int samples = options.Pass == RenderPass.Depth ? 1 : options.Antialias;
        var bins = statistics.Time("bin", () => new TriangleBins(soup, view, samples, workers));

        var shader = new PassShader(scene, soup, bins, options.Pass);
        var image = new Image(options.Width, options.Height);
        int done = 0;
        var renderers = statistics.Time("shade", () => workers.For(
            bins.TileCount,
            () => new TileRenderer(soup, bins, shader, createIlluminator?.Invoke()),
            (renderer, tile) =>
            {
                renderer.Render(tile, image);
                progress?.Report((double)Interlocked.Increment(ref done) / bins.TileCount);
            }));

        statistics.Count("triangles", soup.Triangles.Length);
        statistics.Count("lights", scene.Lights.Count);
        foreach (var renderer in renderers)
            renderer.ReportCounters(statistics);
        return image;
    }
}
