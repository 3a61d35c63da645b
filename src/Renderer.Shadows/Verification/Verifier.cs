using System.Numerics.Tensors;
using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Verification;

/// <summary>Renders a scene by an analytic method and by the reference, at the same points.</summary>
internal sealed class Verifier
{
    /// <summary>Fewer replicates would each be better stratified, but would measure the variance poorly.</summary>
    public const int Replicates = 16;

    private readonly Scene _scene;
    private readonly SceneRenderer _renderer;
    private readonly CancellationToken _cancellation;

    /// <summary>The samples of <paramref name="options"/> are shared among the replicates, and rounded up.</summary>
    public Verifier(Scene scene, RenderOptions options, CancellationToken cancellation = default)
    {
        _scene = scene;
        _renderer = new(scene);
        _cancellation = cancellation;
        Options = options with
        {
            // With more coverage samples, the noise would decide which pixels are refined, and so move the points.
            Antialias = 1,
            // A dark surface would only hide a fault in the shadows.
            Pass = RenderPass.Irradiance,
            KeepsFacetShadows = options.Method.BuildsMesh(),
            Bounces = 0,
            Samples = (options.Samples + Replicates - 1) / Replicates * Replicates,
        };
    }

    public RenderOptions Options { get; }

    /// <summary>Holds the method to the reference, but for the error that it states.</summary>
    public Verdict Verify(IProgress<double>? progress = null)
    {
        bool reflects = _scene.Objects.Any(item => item.Material.IsGlossy || item.Material.IsGlass);
        var (first, second) = (ProgressPart.Of(progress, 0, 1, reflects ? 2 : 1), ProgressPart.Of(progress, 1, 1, 2));
        var (image, reference) = RenderBoth(Options, RenderPeaks(), first);
        var verdict = NoiseJudge.Judge(image, reference, StatedError(image));
        if (!reflects)
            return verdict;

        var picture = Options with { Pass = RenderPass.Beauty };
        var unlit = _renderer.RenderUnlit(picture, _cancellation);
        (image, reference) = RenderBoth(picture, unlit, second);
        return verdict with { GlossError = GlossJudge.Measure(image, reference, unlit) };
    }

    public Image RenderByMethod(IProgress<double>? progress = null) =>
        _renderer.Render(Options, progress, _cancellation).Image;

    public ReferenceEstimate Estimate(IProgress<double>? progress = null) => Estimate(Options, RenderPeaks(), progress);

    private (Image, ReferenceEstimate) RenderBoth(RenderOptions options, Image peaks, IProgress<double>? progress) => (
        _renderer.Render(options, ProgressPart.Of(progress, 0, 1, Replicates + 1), _cancellation).Image,
        Estimate(options, peaks, ProgressPart.Of(progress, 1, Replicates, Replicates + 1)));

    private ReferenceEstimate Estimate(RenderOptions options, Image peaks, IProgress<double>? progress)
    {
        options = options with { Method = ShadowMethod.Reference, Samples = options.Samples / Replicates };
        var estimate = new ReferenceEstimate(peaks, options.Samples);
        for (int i = 0; i < Replicates; i++)
        {
            var replicate = options with { Seed = unchecked(options.Seed * Replicates + i) };
            estimate.Add(_renderer.Render(replicate, ProgressPart.Of(progress, i, 1, Replicates), _cancellation).Image);
        }
        return estimate;
    }

    // A mesh is refined until probes on its edges are within the tolerance; between them the error can be twice that.
    private Allowance StatedError(Image image)
    {
        if (Options.Method != ShadowMethod.Bsp)
            return default;
        double share = 2 * Options.Tolerance;
        return new(Relative: share, Absolute: share * TensorPrimitives.Average<float>(image.Values), OfPeak: share);
    }

    private Image RenderPeaks()
    {
        var pipeline = new FramePipeline(_scene, new(_scene), new Workers(Options.Threads, _cancellation), new());
        return pipeline.Render(Options, new(() => new PeakIlluminator(_scene.Lights)), progress: null);
    }
}
