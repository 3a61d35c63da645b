using Renderer.Core.Imaging;

namespace Renderer.Shadows.Verification;

/// <summary>Measures how far a picture with gloss is from the reference's, which samples the true lobe.</summary>
internal static class GlossJudge
{
    /// <summary>The bound on the closed form's mean error that docs/materials.md states.</summary>
    public const double StatedError = 0.03;

    private const int Side = 4;
    private const double StandardErrors = 4;

    /// <summary>
    /// The mean absolute difference that noise does not explain, as a share of the mean direct light. Emission and
    /// ambient light, which are in <paramref name="unlit"/>, would only dilute it. A NaN makes it infinite.
    /// </summary>
    public static double Measure(Image image, ReferenceEstimate reference, Image unlit)
    {
        int across = (image.Width + Side - 1) / Side, down = (image.Height + Side - 1) / Side;
        var blocks = new (double Difference, double Variance)[3 * across * down];
        double light = 0;
        for (int pixel = 0; pixel < image.Width * image.Height; pixel++)
        {
            var (y, x) = Math.DivRem(pixel, image.Width);
            for (int channel = 0, i = pixel * image.Channels; channel < 3; channel++, i++)
            {
                ref var block = ref blocks[3 * (y / Side * across + x / Side) + channel];
                block.Difference += image.Values[i] - reference.Mean(i);
                block.Variance += reference.VarianceOfMean(i);
                light += Math.Max(image.Values[i], reference.Mean(i)) - unlit.Values[i];
            }
        }
        double excess = blocks.Sum(b => Math.Max(0, Math.Abs(b.Difference) - StandardErrors * Math.Sqrt(b.Variance)));
        return excess == 0 ? 0 : excess / light is >= 0 and var share ? share : double.PositiveInfinity;
    }
}
