using Renderer.Cli.Options;
using Renderer.Shadows.Verification;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>A convergence as CSV. The analytic method is the baseline, and so has neither rays nor an error.</summary>
internal static class ConvergenceTable
{
    public static string Csv(Convergence convergence) =>
        "method,samples,seconds,rmse\n"
        + Invariant($"{Flag.NameOf(convergence.Method)},,{convergence.Seconds:g4},\n")
        + string.Concat(convergence.Steps.Select(step =>
            Invariant($"reference,{step.Samples},{step.Seconds:g4},{step.Rmse:g6}\n")));
}
