namespace Renderer.Core.Comparison;

/// <summary>How two images of one size differ. A NaN in either makes the first three figures NaN.</summary>
/// <param name="Rmse">The root of the mean squared difference, over all stored values.</param>
/// <param name="Max">The largest difference between two stored values.</param>
/// <param name="MaxAt">The first place with that difference, from the top left; channels run R, G, B, A.</param>
/// <param name="Ssim">Mean structural similarity: 1 for equal images.</param>
/// <param name="Flip">Mean LDR-FLIP error: 0 for equal images, and at most 1.</param>
/// <param name="Pixels">The number of pixels in each image.</param>
/// <param name="FailingPixels">Pixels that differ by more than the tolerance, or hold a NaN.</param>
/// <param name="NanPixels">Pixels that hold a NaN in either image.</param>
internal sealed record Figures(
    double Rmse,
    double Max,
    (int X, int Y, int Channel) MaxAt,
    double Ssim,
    double Flip,
    int Pixels,
    int FailingPixels,
    int NanPixels)
{
    /// <summary>The peak signal-to-noise ratio in decibels, for a peak of 1; infinite for equal images.</summary>
    public double Psnr => -20 * Math.Log10(Rmse);

    public double FailingPercent => 100.0 * FailingPixels / Pixels;
}
