using System.Diagnostics;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Verification;

/// <summary>How the reference approaches an analytic image as its rays double, and what each render costs.</summary>
/// <param name="Method">The analytic method.</param>
/// <param name="Seconds">Its time.</param>
/// <param name="Steps">The reference's renders, from one ray up.</param>
internal sealed record Convergence(ShadowMethod Method, double Seconds, IReadOnlyList<Convergence.Step> Steps)
{
    /// <summary>Every render starts afresh, so that each time includes what its method builds.</summary>
    public static Convergence Measure(
        Scene scene,
        RenderOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var (analytic, analyticSeconds) = Time(options, null);
        List<Step> steps = [];
        int most = 1 << int.Log2(options.Samples);
        for (int samples = 1; samples <= most; samples *= 2)
        {
            var (image, seconds) = Time(
                options with { Method = ShadowMethod.Reference, Samples = samples },
                ProgressPart.Of(progress, samples - 1, samples, 2 * most - 1));
            steps.Add(new(samples, seconds, Rmse(image.Values, analytic.Values)));
        }
        return new(options.Method, analyticSeconds, steps);

        (Image Image, double Seconds) Time(RenderOptions timed, IProgress<double>? part)
        {
            long start = Stopwatch.GetTimestamp();
            var image = new SceneRenderer(scene).Render(timed, part, cancellation).Image;
            return (image, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
    }

    private static double Rmse(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += Math.Pow((double)a[i] - b[i], 2);
        return Math.Sqrt(sum / a.Length);
    }

    /// <summary>A render with so many rays per light, and its difference from the analytic image.</summary>
    internal readonly record struct Step(int Samples, double Seconds, double Rmse);
}
