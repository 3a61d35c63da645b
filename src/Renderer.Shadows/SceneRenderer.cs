using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Baking;

namespace Renderer.Shadows;

/// <summary>
/// Renders and probes one scene. What a method builds for the scene is built on first use and kept, so later calls are
/// quicker. Threads may share an instance.
/// </summary>
public sealed class SceneRenderer
{
    private readonly Scene _scene;
    private readonly SolutionCache _solutions;

    /// <summary>Makes a renderer. Nothing is built until it is needed.</summary>
    public SceneRenderer(Scene scene)
        : this(scene ?? throw new ArgumentNullException(nameof(scene)), new(scene))
    {
    }

    internal SceneRenderer(Scene scene, SolutionCache solutions) => (_scene, _solutions) = (scene, solutions);

    /// <summary>Renders an image.</summary>
    /// <param name="options">By default, the scene's own.</param>
    /// <param name="progress">Hears the share that is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">An option is out of its range.</exception>
    /// <exception cref="BudgetExceededException">The scene is too complex for the method.</exception>
    public RenderResult Render(
        RenderOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Render(options ?? _scene.Options, memory: null, moved: null, progress, cancellation);

    /// <summary>Measures the direct irradiance at each sensor.</summary>
    /// <param name="sensors">Where to measure.</param>
    /// <param name="options">By default, the scene's own. Those that describe an image are not used.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// An option is out of its range, or a sensor is not finite or has no direction.
    /// </exception>
    public Rgb[] Probe(
        IReadOnlyList<Sensor> sensors, RenderOptions? options = null, CancellationToken cancellation = default) =>
        Probe(sensors, withRegions: false, options, cancellation).Irradiance;

    /// <summary>
    /// Whether light is interpolated over a baked mesh. The mesh method needs one only to draw its edges.
    /// </summary>
    internal static bool DrawsMesh(RenderOptions options) =>
        options.Method == ShadowMethod.Bsp
            ? PassShader.NeedsLight(options.Pass)
            : options is { Method: ShadowMethod.Mesh, Pass: RenderPass.Wireframe };

    /// <summary>
    /// Renders over the last frame of an animation, from which it differs by <paramref name="moved"/> alone, if that is
    /// not null.
    /// </summary>
    internal RenderResult Render(
        RenderOptions options,
        FrameMemory? memory,
        IReadOnlyList<SceneObject>? moved,
        IProgress<double>? progress,
        CancellationToken cancellation)
    {
        var workers = new Workers(Validated(options).Threads, cancellation);
        var statistics = new RenderStatistics();
        var (soup, lighting) = new Staging(_scene, _solutions, options, workers, statistics).Build();
        // A mirror or a bounce can show a change anywhere.
        moved = lighting?.Tracer is not null && moved is not [] ? null : moved;
        // The mesh is renewed in the motion volumes of the windows, which reach further than those of their lights.
        var lights = options.Method == ShadowMethod.Mesh
            ? [.. _scene.Lights.Union(_solutions.Windows(options.Method, statistics).Emitters)]
            : _scene.Lights;
        var motion = moved is null ? null : new Motion(moved, lights, soup.Tolerance);
        var pipeline = new FramePipeline(_scene, soup, workers, statistics)
        {
            // A frame that redraws only a few tiles has little to gain.
            Cull = moved is null ? projected => _solutions.Culler.Cull(projected, workers, statistics) : null,
        };
        var image = pipeline.Render(options, lighting, progress, memory, motion);
        return new(image, options, statistics);
    }

    /// <summary>The picture without direct light: what is emitted, ambient or background.</summary>
    internal Image RenderUnlit(RenderOptions options, CancellationToken cancellation)
    {
        var (workers, statistics) = (new Workers(options.Threads, cancellation), new RenderStatistics());
        var (soup, lighting) = new Staging(_scene, _solutions, options, workers, statistics).Build();
        var pipeline = new FramePipeline(_scene, soup, workers, statistics);
        return pipeline.Render(options, lighting! with { Direct = () => Illuminators.None }, progress: null);
    }

    /// <summary>Also gives, if asked, each sensor's region for each light.</summary>
    internal (Rgb[] Irradiance, Region[,] Regions) Probe(
        IReadOnlyList<Sensor> sensors, bool withRegions, RenderOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(sensors);
        options = Validated(options ?? _scene.Options);
        var workers = new Workers(options.Threads, cancellation);
        var statistics = new RenderStatistics();
        var soup = _solutions.Soup(statistics, workers);
        int regions = withRegions ? _scene.Lights.Count : 0;
        var illuminators = _solutions.Illuminators(options, forPixels: false, workers, statistics);
        return SensorPipeline.Measure(sensors, regions, soup.Tolerance, illuminators, workers);
    }

    /// <summary>The lit mesh of <see cref="RenderOptions.Method"/>, which must be one that builds a mesh.</summary>
    internal LitMesh Bake(RenderOptions options, RenderStatistics statistics, CancellationToken cancellation) =>
        _solutions.Bake(Validated(options), new Workers(options.Threads, cancellation), statistics);

    private static RenderOptions Validated(RenderOptions options)
    {
        Require(options.Width, 1, Limits.ImageSide, nameof(options.Width));
        Require(options.Height, 1, Math.Min(Limits.ImageSide, Limits.Pixels / options.Width), nameof(options.Height));
        Require(options.Antialias, 1, Limits.Antialias, nameof(options.Antialias));
        Require(options.Samples, 1, Limits.Samples, nameof(options.Samples));
        Require(options.Bounces, 0, Limits.Bounces, nameof(options.Bounces));
        Require(options.Threads, 0, Limits.Threads, nameof(options.Threads));
        if (options.Tolerance is not (>= Limits.FinestTolerance and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(options), options.Tolerance, $"Tolerance must be from {Limits.FinestTolerance} to 1.");
        }
        if (!Enum.IsDefined(options.Method) || !Enum.IsDefined(options.Pass))
            throw new ArgumentOutOfRangeException(nameof(options), "The method or the pass is not one that exists.");
        return options;

        static void Require(int value, int least, int most, string name)
        {
            if (value < least || value > most)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(options), value, $"{name} must be from {least} to {most}.");
            }
        }
    }
}
