using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Materials;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Indirect;

namespace Renderer.Shadows;

/// <summary>Puts together, from a scene's solutions, what one image is drawn from and lit with.</summary>
internal sealed class Staging(
    Scene scene, SolutionCache solutions, RenderOptions options, Workers workers, RenderStatistics statistics)
{
    /// <summary>The triangles to draw, and what lights them; null for a pass that needs no light.</summary>
    public (TriangleSoup Soup, Lighting? Lighting) Build()
    {
        var soup = solutions.Soup(statistics, workers);
        if (!PassShader.NeedsLight(options.Pass))
            return (soup, null);

        (soup, var direct) = SceneRenderer.DrawsMesh(options) ? Interpolated() : (soup, PointByPoint(soup));
        bool tracesBeams = options.Pass == RenderPass.Beauty
            && (options.Bounces > 0 || soup.Objects.Any(item => Appearance.MayShowImage(item.Material)));
        if (!tracesBeams)
            return (soup, new(direct));

        var tracer = solutions.Tracer(soup, workers, statistics);
        if (options.Bounces == 0)
            return (soup, new(direct) { Tracer = tracer });
        var oneRay = solutions.Illuminators(
            options with { Method = ShadowMethod.Reference, Samples = 1 }, forPixels: true, workers, statistics);
        return (soup, new(direct)
        {
            Tracer = tracer,
            Indirect = () => new PathTracer(scene, soup, tracer, oneRay(), options, workers.Cancellation),
        });
    }

    private (TriangleSoup, Func<IIlluminator>) Interpolated()
    {
        var mesh = solutions.Bake(options, workers, statistics);
        var highlights = solutions.Illuminators(options, forPixels: false, workers, statistics);
        return (mesh.ToSoup(), () => new LitMesh.Interpolator(mesh, highlights()));
    }

    private Func<IIlluminator> PointByPoint(TriangleSoup soup)
    {
        var create = solutions.Illuminators(options, forPixels: true, workers, statistics);
        // The mesh method knows the light only on the facets themselves.
        if (!soup.HasSmoothTriangles || options.Method.BuildsMesh() || options.KeepsFacetShadows)
            return create;

        // Most scenes never ask. One that does is being shaded, so the time counts as shading.
        var casters = new Lazy<Bvh>(() => solutions.Casters(workers, new()));
        return () => new SmoothTerminator(create(), soup, IsBlocked);

        bool IsBlocked(Vec3 from, Vec3 to)
        {
            int lastBlocker = -1;
            return casters.Value.IsBlocked<WatertightTest>(from, to - from, ref lastBlocker);
        }
    }
}
