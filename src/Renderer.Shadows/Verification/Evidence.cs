namespace Renderer.Shadows.Verification;

/// <summary>
/// One channel summed over a block of pixels. Each pixel counts in units of its own heaviest ray, so that no ray adds
/// more than 1, and a few wild pixels beside a light cannot drown the rest. Pixels have independent rays, so their
/// variances add.
/// </summary>
/// <param name="Light">The reference's sum.</param>
/// <param name="Difference">The image's sum, less the reference's.</param>
/// <param name="Variance">The measured variance of the reference's sum.</param>
/// <param name="SquaredVariances">The sum of the squares of the pixels' variances.</param>
/// <param name="Slack">The difference that rounding and the method's allowance excuse.</param>
internal readonly record struct Evidence(
    double Light, double Difference, double Variance, double SquaredVariances, double Slack)
{
    public static Evidence operator +(in Evidence a, in Evidence b) => new(
        a.Light + b.Light,
        a.Difference + b.Difference,
        a.Variance + b.Variance,
        a.SquaredVariances + b.SquaredVariances,
        a.Slack + b.Slack);

    /// <summary>What noise exceeds with a probability of at most about exp(-<paramref name="surprise"/>).</summary>
    public double Limit(double surprise, int replicates)
    {
        // A sliver that n rays should hit is missed by them all with probability exp(-n), and leaves no variance.
        double unseen = surprise;
        if (SquaredVariances == 0)
            return unseen + Slack;

        // Welch and Satterthwaite's degrees of freedom; then Student's t from its tail bound, (1 + t²/ν)^(-ν/2).
        double freedom = (replicates - 1) * Variance * Variance / SquaredVariances;
        double tSquared = freedom * (Math.Exp(2 * surprise / freedom) - 1);
        return Math.Sqrt(tSquared * Variance) + unseen + Slack;
    }
}
