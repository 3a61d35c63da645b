using Renderer.Core.Imaging;
using Renderer.Core.Raster;

namespace Renderer.Shadows.Verification;

/// <summary>
/// Decides whether the reference's noise explains its difference from an image. It tests each channel of every block
/// of a quadtree: large blocks find a slight bias, and small ones a local fault. docs/verify.md has the reasoning.
/// </summary>
internal sealed class NoiseJudge
{
    /// <summary>The chance that a correct image fails, which all the tests share equally (Bonferroni).</summary>
    public const double FalseAlarmRate = 1e-6;

    private const int Colours = 3;

    // Both images were rounded to single precision, each by up to half of this.
    private static readonly Allowance Rounding = new(Math.ScaleB(1, -23), float.Epsilon);

    private readonly Image _image;
    private readonly ReferenceEstimate _reference;
    private readonly Allowance _allowance;
    private readonly int _rootSide = 1;
    private readonly long _tests = Colours;
    private readonly double _surprise;
    private readonly List<Disagreement> _failures = [];
    private Disagreement _worst;
    private double _sensitivity = double.PositiveInfinity;

    private NoiseJudge(Image image, ReferenceEstimate reference, Allowance allowance)
    {
        (_image, _reference, _allowance) = (image, reference, allowance);
        for (; _rootSide < Math.Max(image.Width, image.Height); _rootSide *= 2)
            _tests += Colours * (long)Blocks(image.Width) * Blocks(image.Height);
        // A difference can have either sign.
        _surprise = Math.Log(2 * _tests / FalseAlarmRate);
        _worst = new(Whole, 0, 0, false);

        int Blocks(int pixels) => (pixels + _rootSide - 1) / _rootSide;
    }

    private PixelRect Whole => new(0, 0, _image.Width, _image.Height);

    public static Verdict Judge(Image image, ReferenceEstimate reference, Allowance allowance = default) =>
        new NoiseJudge(image, reference, allowance).Judge();

    private Verdict Judge()
    {
        for (int channel = 0; channel < Colours; channel++)
            Test(0, 0, _rootSide, channel);

        var whole = Average(Whole, 0, Colours);
        return new()
        {
            Image = _image,
            Tests = _tests,
            Failures = _failures,
            Worst = _worst,
            WorstMeans = Average(_worst.Block, _worst.Channel, _worst.Channel + 1).Means,
            Means = whole.Means,
            Rmse = Math.Sqrt(whole.SquaredError),
            Noise = Math.Sqrt(whole.Variance),
            Sensitivity = _sensitivity,
        };
    }

    /// <summary>Tests a square, cut to the image, after all the smaller ones in it.</summary>
    private Evidence Test(int x, int y, int side, int channel)
    {
        if (x >= _image.Width || y >= _image.Height)
            return default;

        int half = side / 2, earlierFailures = _failures.Count;
        var evidence = side == 1
            ? Weigh(IndexOf(x, y, channel))
            : Test(x, y, half, channel) + Test(x + half, y, half, channel)
                + Test(x, y + half, half, channel) + Test(x + half, y + half, half, channel);

        double limit = evidence.Limit(_surprise, _reference.Replicates), ratio = Math.Abs(evidence.Difference) / limit;
        var block = new PixelRect(x, y, Math.Min(x + side, _image.Width), Math.Min(y + side, _image.Height));
        var found = new Disagreement(
            block, channel, double.IsNaN(ratio) ? double.PositiveInfinity : ratio, evidence.Difference > 0);
        if (found.Ratio > _worst.Ratio)
            _worst = found;
        if (found.Fails && _failures.Count == earlierFailures)
            _failures.Add(found);
        if (limit < _sensitivity * evidence.Light)
            _sensitivity = limit / evidence.Light;
        return evidence;
    }

    private Evidence Weigh(int value)
    {
        // An absolute allowance must not become a great many rays where there is next to no light.
        double mean = _reference.Mean(value), rays = 1 / Math.Max(_reference.RayWeight(value), _allowance.Absolute);
        double variance = _reference.VarianceOfMean(value) * rays * rays;
        double difference = _image.Values[value] - mean;
        // A pixel that agrees exactly, as black ones do, has no error to excuse, and lends its slack to no other.
        double peak = _reference.RayWeight(value) * _reference.Samples;
        double slack = difference == 0 ? 0 : Rounding.At(mean) + _allowance.At(mean, peak);
        return new(mean * rays, difference * rays, variance, variance * variance, slack * rays);
    }

    private ((double Image, double Reference) Means, double SquaredError, double Variance) Average(
        PixelRect block, int firstChannel, int endChannel)
    {
        double image = 0, reference = 0, squaredError = 0, variance = 0, count = 0;
        for (int y = block.Top; y < block.Bottom; y++)
        {
            for (int x = block.Left; x < block.Right; x++)
            {
                for (int i = IndexOf(x, y, firstChannel); i < IndexOf(x, y, endChannel); i++, count++)
                {
                    double value = _image.Values[i], mean = _reference.Mean(i);
                    (image, reference) = (image + value, reference + mean);
                    squaredError += (value - mean) * (value - mean);
                    variance += _reference.VarianceOfMean(i);
                }
            }
        }
        return ((image / count, reference / count), squaredError / count, variance / count);
    }

    private int IndexOf(int x, int y, int channel) => (y * _image.Width + x) * _image.Channels + channel;
}
