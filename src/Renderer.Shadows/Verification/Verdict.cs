using Renderer.Core.Imaging;

namespace Renderer.Shadows.Verification;

/// <summary>What a <see cref="NoiseJudge"/> finds.</summary>
internal sealed record Verdict
{
    public bool Passed => !Worst.Fails && GlossError is not > GlossJudge.StatedError;

    /// <summary>What <see cref="GlossJudge"/> measures; null for a scene with no gloss and no glass.</summary>
    public double? GlossError { get; init; }

    /// <summary>The image that was judged.</summary>
    public required Image Image { get; init; }

    /// <summary>The number of blocks tested, once for each channel.</summary>
    public required long Tests { get; init; }

    /// <summary>The failing blocks that hold no smaller failing block of their channel.</summary>
    public required IReadOnlyList<Disagreement> Failures { get; init; }

    public required Disagreement Worst { get; init; }

    /// <summary>The mean values in the block and channel of <see cref="Worst"/>.</summary>
    public required (double Image, double Reference) WorstMeans { get; init; }

    /// <summary>The mean values of the whole image.</summary>
    public required (double Image, double Reference) Means { get; init; }

    /// <summary>The root of the mean squared difference.</summary>
    public required double Rmse { get; init; }

    /// <summary>The <see cref="Rmse"/> that the reference's variance predicts for a correct image.</summary>
    public required double Noise { get; init; }

    /// <summary>The share by which all the light must be off to reach a limit. Infinite if nothing is lit.</summary>
    public required double Sensitivity { get; init; }
}
