using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Bsp;
using Renderer.Shadows.Meshing;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Reference;
using Renderer.Shadows.Silhouettes;

namespace Renderer.Shadows;

/// <summary>The one place that knows all the methods. It builds what each needs for a scene on first use, and keeps it.</summary>
internal sealed class SolutionCache(Scene scene)
{
    private readonly Lock _building = new();
    private TriangleSoup? _soup;
    private Bvh? _casters;
    private SilhouetteScene? _silhouettes;
    private PolygonScene? _polygons;
    private BspScene? _trees;
    private MeshScene? _meshes;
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
                    var trees = _trees ??= new(Polygons(), BudgetsOf(options), workers, statistics);
                    return () => new AnalyticIlluminator(new BspVisibility(trees, cancellation));
                case ShadowMethod.Mesh:
                    var meshes = _meshes ??= new(Polygons(), BudgetsOf(options), workers, statistics);
                    return () => new AnalyticIlluminator(new MeshVisibility(meshes));
                default:
                    var silhouettes = _silhouettes ??= new(scene.Lights, soup, Casters(), workers, statistics);
                    return () => new AnalyticIlluminator(new SilhouetteVisibility(silhouettes, cancellation));
            }

            Bvh Casters() => _casters ??= statistics.Time("bvh", () => new Bvh(soup.Positions, soup.ShadowCasters(), soup.Bounds, workers));

            PolygonScene Polygons() => _polygons ??= new(scene.Lights, soup, BudgetsOf(options), workers, statistics);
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
            var (illuminators, budgets) = (Illuminators(options, workers, statistics), BudgetsOf(options));
            var meshes = options.Method == ShadowMethod.Mesh ? _meshes : null;
            IRegionSplitter[][] lights = meshes is null ? _trees!.Trees : meshes.Meshes;
            var patches = statistics.Time("classify", () => Fragmenter.Split(_polygons!.Tree, [.. lights.SelectMany(pieces => pieces)], budgets.Fragments, workers));
            var mesh = MeshBuilder.Build(
                Soup(statistics), patches, illuminators, meshes is null ? null : meshes.MarkOf, options.Tolerance, budgets.MeshTriangles, workers, statistics);
            _baked = (options.Method, options.Tolerance, mesh);
            return mesh;
        }
    }

    private static Budgets BudgetsOf(RenderOptions options) => new(options.Method == ShadowMethod.Bsp ? "bsp" : "mesh");
}
