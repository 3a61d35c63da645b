using Renderer.Core.Imaging;

namespace Renderer.Shadows.Verification;

/// <summary>The mean and measured variance of independent reference renders, indexed as an image's values.</summary>
/// <param name="peaks">The most that each value could be if it came from one ray.</param>
/// <param name="samples">Rays per light and pixel in each replicate.</param>
internal sealed class ReferenceEstimate(Image peaks, int samples)
{
    private readonly double[] _means = new double[peaks.Values.Length];
    private readonly double[] _squaredDeviations = new double[peaks.Values.Length];

    public int Replicates { get; private set; }

    /// <summary>Rays per light and pixel, in all the replicates together.</summary>
    public int Samples => samples * Replicates;

    /// <summary>Welford's update, which keeps a tiny variance about a large mean.</summary>
    public void Add(Image replicate)
    {
        Replicates++;
        var values = replicate.Values;
        for (int i = 0; i < _means.Length; i++)
        {
            double deviation = values[i] - _means[i];
            _means[i] += deviation / Replicates;
            _squaredDeviations[i] += deviation * (values[i] - _means[i]);
        }
    }

    public double Mean(int value) => _means[value];

    public double VarianceOfMean(int value) => _squaredDeviations[value] / (Replicates * (Replicates - 1.0));

    /// <summary>The most that one ray can add to the mean. It is never zero, so that it can be a unit.</summary>
    public double RayWeight(int value) => Math.Max(peaks.Values[value], float.Epsilon) / (double)Samples;
}
