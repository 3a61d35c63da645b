using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Bsp;
using Renderer.Shadows.Reference;
using Renderer.Shadows.Silhouettes;

namespace Renderer.Shadows;

/// <summary>The one place that knows all the methods. It builds what each needs for a scene on first use, and keeps it.</summary>
internal sealed class SolutionCache(Scene scene)
{
    private readonly Lock _building = new();
    private readonly BspBudgets _bspBudgets = new();
    private TriangleSoup? _soup;
    private Bvh? _casters;
    private SilhouetteScene? _silhouettes;
    private BspScene? _trees;
    private (ShadowMethod Method, double Tolerance, LitMesh Mesh)? _baked;

    public TriangleSoup Soup(RenderStatistics statistics)
    {
        lock (_building)
            return _soup ??= statistics.Time("flatten", () => new TriangleSoup(scene));
    }

    /// <summary>A maker of illuminators, one for each thread, that compute the light at each point by the method asked for.</summary>
    public Func<IIlluminator> Illuminators(RenderOptions options, Workers workers, RenderStatistics statistics)
    {
        lock (_building)
        {
            var (soup, cancellation) = (Soup(statistics), workers.Cancellation);
            switch (options.Method)
            {
                case ShadowMethod.Reference:
                    var casters = Casters();
                    return () => new StochasticIlluminator(scene.Lights, casters, soup.Tolerance, options.Samples, options.Seed, cancellation);
                case ShadowMethod.Bsp:
                    var trees = _trees ??= new(scene.Lights, soup, _bspBudgets, workers, statistics);
                    return () => new AnalyticIlluminator(new BspVisibility(trees, cancellation));
                default:
                    var silhouettes = _silhouettes ??= new(scene.Lights, soup, Casters(), workers, statistics);
                    return () => new AnalyticIlluminator(new SilhouetteVisibility(silhouettes, cancellation));
            }

            Bvh Casters() => _casters ??= statistics.Time("bvh", () => new Bvh(soup.Positions, soup.ShadowCasters(), soup.Bounds, workers));
        }
    }

    /// <summary>The lit mesh of an object-space method.</summary>
    public LitMesh Bake(RenderOptions options, Workers workers, RenderStatistics statistics)
    {
        if (!options.Method.BuildsMesh())
            throw new ArgumentOutOfRangeException(nameof(options), options.Method, "This method builds no mesh.");
        lock (_building)
        {
            if (_baked is { } baked && (baked.Method, baked.Tolerance) == (options.Method, options.Tolerance))
                return baked.Mesh;
            var illuminators = Illuminators(options, workers, statistics);
            var patches = statistics.Time("classify", () => _trees!.Classify(workers));
            var mesh = MeshBuilder.Build(Soup(statistics), patches, illuminators, options.Tolerance, _bspBudgets.MeshTriangles, workers, statistics);
            _baked = (options.Method, options.Tolerance, mesh);
            return mesh;
        }
    }
}
