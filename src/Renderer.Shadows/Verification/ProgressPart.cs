namespace Renderer.Shadows.Verification;

/// <summary>Reports the progress of one part of a job as progress of the whole.</summary>
internal sealed class ProgressPart(IProgress<double> whole, double start, double share) : IProgress<double>
{
    /// <summary>The part that follows what is done. The three amounts are in any one unit.</summary>
    public static ProgressPart? Of(IProgress<double>? whole, double done, double size, double total) =>
        whole is null ? null : new(whole, done / total, size / total);

    public void Report(double value) => whole.Report(start + share * value);
}
