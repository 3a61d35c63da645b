using Renderer.Core.Execution;
using Renderer.Core.Optics;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Shading.Round;
using Renderer.Core.Tracing;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Bsp;
using Renderer.Shadows.Culling;
using Renderer.Shadows.Meshing;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Reference;
using Renderer.Shadows.Silhouettes;

namespace Renderer.Shadows;

/// <summary>
/// The one place that knows all the methods. It builds what each needs for a scene on first use, and keeps it.
/// </summary>
/// <param name="scene">The scene.</param>
/// <param name="earlier">
/// Of a frame whose objects without keyframes are the same. What it built for them is taken over.
/// </param>
internal sealed class SolutionCache(Scene scene, SolutionCache? earlier = null)
{
    private readonly Lock _building = new();
    private TriangleSoup? _soup;
    private LightWindows? _windows, _meshWindows;
    private Bvh? _casters;
    private (TriangleSoup Soup, BeamTracer Tracer)? _tracer;
    private SilhouetteScene? _silhouettes;
    private PolygonScene? _polygons;
    private BspScene? _trees;
    private MeshScene? _meshes, _frameMeshes;
    private (ShadowMethod Method, double Tolerance, LitMesh Mesh)? _baked;

    // For the objects without keyframes. The last two may still be for an earlier frame's lights.
    private TriangleSoup? _stillSoup = earlier?._stillSoup;
    private CasterGroup? _stillCasters = earlier?._stillCasters;
    private MeshScene? _stillMeshes = earlier?._stillMeshes;

    public OcclusionCuller Culler { get; init; } = earlier?.Culler ?? new(new());

    public TriangleSoup Soup(RenderStatistics statistics, Workers? workers = null)
    {
        lock (_building)
            return _soup ??= statistics.Time("flatten", () => new TriangleSoup(scene, workers));
    }

    /// <summary>The lights as an analytic method takes them.</summary>
    public LightWindows Windows(ShadowMethod method, RenderStatistics statistics)
    {
        lock (_building)
        {
            ref var windows = ref method.BuildsMesh() ? ref _meshWindows : ref _windows;
            return windows ??= new(scene, Soup(statistics), method.BuildsMesh());
        }
    }

    /// <summary>
    /// A maker of illuminators, one for each thread, that compute the light at each point by the method asked for.
    /// </summary>
    /// <param name="options">The method and its settings.</param>
    /// <param name="forPixels">
    /// Whether every point will name its triangle, which lets an animation's mesh be updated locally.
    /// </param>
    /// <param name="workers">The threads.</param>
    /// <param name="statistics">Receives times and counts.</param>
    public Func<IIlluminator> Illuminators(
        RenderOptions options, bool forPixels, Workers workers, RenderStatistics statistics)
    {
        lock (_building)
        {
            var soup = Soup(statistics, workers);
            var cancellation = workers.Cancellation;
            var budgets = BudgetsOf(options);
            if (options.Method.BuildsMesh())
                budgets.LightVertices.Check(scene.Lights.Max(light => (int?)light.Vertices.Length) ?? 0);
            switch (options.Method)
            {
                case ShadowMethod.Reference:
                    var casters = Casters(workers, statistics);
                    return () => new StochasticIlluminator(
                        scene.Lights, casters, soup.Tolerance, options.Samples, options.Seed, cancellation);
                case ShadowMethod.Bsp:
                    var trees = _trees ??= new(Polygons(), budgets, workers, statistics);
                    var clips = new Meter(budgets.Clips, cancellation);
                    return () => new WindowIlluminator(_meshWindows!, new BspVisibility(trees, clips));
                case ShadowMethod.Mesh:
                    var mesher = new TileMesher(budgets, workers, statistics);
                    var meshes = forPixels && scene.Extent is not null
                        ? _frameMeshes ??= UpdateMeshes(soup, mesher)
                        : _meshes ??= new(Polygons(), earlier: null, mesher);
                    return () => new WindowIlluminator(_meshWindows!, new MeshVisibility(meshes));
                default:
                    var silhouettes = _silhouettes ??= UpdateSilhouettes(soup, workers, statistics);
                    return () => new WindowIlluminator(_windows!, new SilhouetteVisibility(silhouettes, cancellation));
            }

            PolygonScene Polygons() => _polygons ??= PolygonScene.Of(
                Windows(options.Method, statistics).Emitters, soup, budgets, workers, statistics);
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
            var illuminators = Illuminators(options, forPixels: false, workers, statistics);
            var budgets = BudgetsOf(options);
            var meshes = options.Method == ShadowMethod.Mesh ? _meshes : null;
            IRegionSplitter[][] lights = meshes is null ? _trees!.Trees : meshes.Meshes;
            var splitters = HullSplitter.Group(_meshWindows!, lights, _polygons!.Tree.Epsilon);
            var patches = statistics.Time(
                "classify", () => Fragmenter.Split(_polygons!.Tree, splitters, budgets.Fragments, workers));
            MeshBuilder.Marker? marker = meshes is null ? null : meshes.MarkOf;
            var mesh = MeshBuilder.Build(
                _polygons!, patches, illuminators, marker, options.Tolerance, budgets.MeshTriangles, workers,
                statistics);
            _baked = (options.Method, options.Tolerance, mesh);
            return mesh;
        }
    }

    /// <summary>What casts shadows, as a tree for rays.</summary>
    public Bvh Casters(Workers workers, RenderStatistics statistics)
    {
        lock (_building)
        {
            var soup = Soup(statistics, workers);
            return _casters ??= statistics.Time(
                "bvh", () => new Bvh(soup.Positions, soup.ShadowCasters(), soup.Bounds, workers));
        }
    }

    public BeamTracer Tracer(TriangleSoup soup, Workers workers, RenderStatistics statistics)
    {
        lock (_building)
        {
            if (_tracer?.Soup != soup)
                _tracer = (soup, statistics.Time("bvh", () => new BeamTracer(soup, workers)));
            return _tracer.Value.Tracer;
        }
    }

    private static Budgets BudgetsOf(RenderOptions options) => new(options.Method == ShadowMethod.Bsp ? "bsp" : "mesh");

    private SilhouetteScene UpdateSilhouettes(TriangleSoup soup, Workers workers, RenderStatistics statistics)
    {
        var lights = Windows(ShadowMethod.Exact, statistics).Emitters;
        _stillSoup ??= soup.Subset(animated: false);
        _stillCasters = new(_stillSoup, lights, _stillCasters, workers, statistics);
        var moving = soup.Subset(animated: true) is { Triangles.Length: > 0 } some
            ? new CasterGroup(some, lights, null, workers, statistics)
            : null;
        return new(lights, _stillCasters, moving, soup.Tolerance.Coplanar);
    }

    private MeshScene UpdateMeshes(TriangleSoup soup, TileMesher mesher)
    {
        // The scene's tree is shaped to suit the lights. Built without them, it is the same whichever frame comes
        // first.
        var polygons = _stillMeshes?.Polygons ?? PolygonScene.Of(
            [], _stillSoup ??= soup.Subset(animated: false), mesher.Budgets, mesher.Workers, mesher.Statistics);
        var lights = Windows(ShadowMethod.Mesh, mesher.Statistics).Emitters;
        _stillMeshes = new(polygons.LitBy(lights), _stillMeshes, mesher);
        return new(_stillMeshes, soup, mesher);
    }
}
