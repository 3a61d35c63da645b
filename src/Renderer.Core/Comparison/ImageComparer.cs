using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using static System.FormattableString;

namespace Renderer.Core.Comparison;

/// <summary>Judges an image against a reference. The result does not depend on the number of threads.</summary>
internal static class ImageComparer
{
    // Codes divided by 255 or 65535 are rounded, and must not fail a tolerance of a whole number of codes for that.
    private const double CodeRounding = 2e-7;

    public static ComparisonResult Compare(
        StoredImage image,
        StoredImage reference,
        Tolerances tolerances,
        Viewing viewing = default,
        Workers? workers = null)
    {
        var (a, b) = (new ComparedImage(image, reference, viewing), new ComparedImage(reference, image, viewing));
        if ((a.Width, a.Height) != (b.Width, b.Height))
            return new(false, $"the image is {a.Width}x{a.Height} but the reference is {b.Width}x{b.Height}");

        workers ??= Workers.All;
        var map = new HeatMap(a.Width, a.Height);
        bool hasCodes = !image.IsLinear || !reference.IsLinear;
        double tolerance = hasCodes ? tolerances.Fail + CodeRounding : (float)tolerances.Fail;
        var values = ValueDifferences.Measure(a, b, tolerance, map, workers);
        var (ssim, flip) = PerceivedDifferences.Measure(a, b, map, workers);

        int pixels = a.Width * a.Height;
        double rmse = Math.Sqrt(values.SumOfSquares / pixels / a.Channels);
        var figures = new Figures(
            rmse, values.Max, values.MaxAt, ssim, flip, pixels, values.FailingPixels, values.NanPixels);
        var (passed, reason) = Judge(figures, tolerances);
        return new(passed, reason, figures, map);
    }

    private static (bool Passed, string Reason) Judge(Figures figures, Tolerances tolerances)
    {
        if (figures.NanPixels > 0)
            return (false, $"NaN in {Pixels(figures.NanPixels)}, first at ({figures.MaxAt.X}, {figures.MaxAt.Y})");

        string failing = Invariant(
            $"{Pixels(figures.FailingPixels)} ({Percent(figures.FailingPercent)}) off by more than ")
            + FormattableString.Invariant($"{tolerances.Fail:G4}");
        string allowed = tolerances.FailPercent == 0 ? "" : Invariant($", where {tolerances.FailPercent}% may be");
        if (figures.FailingPercent > tolerances.FailPercent)
            return (false, failing + allowed);
        if (figures.Flip > tolerances.MaxFlip)
            return (false, Invariant($"the FLIP error of {figures.Flip:G4} is above {tolerances.MaxFlip}"));
        if (figures.FailingPixels > 0)
            return (true, failing + allowed);
        return (true, figures.Max == 0 ? "identical" : "within tolerance");
    }

    /// <summary>One pixel of a large image must not read as 0%.</summary>
    private static string Percent(double value) =>
        value < 0.1 ? Invariant($"{value:0.#######}%") : Invariant($"{value:0.##}%");

    private static string Pixels(int count) => count == 1 ? "1 pixel" : Invariant($"{count:N0} pixels");
}
