using Renderer.Core.Execution;
using Renderer.Core.Geometry.Exact;
using static System.FormattableString;

namespace Renderer.Shadows.FromPoint;

/// <summary>Stops the work on a tree when it is cancelled or passes one of its limits.</summary>
/// <param name="limits">The limits.</param>
/// <param name="kernel">Counts the exact arithmetic.</param>
/// <param name="subject">What is being made, for the message.</param>
/// <param name="remedy">What the user can do about a limit.</param>
/// <param name="cancellation">Is polled at every check.</param>
internal class TreeBudget(
    TreeLimits limits, ExactKernel kernel, string subject, string remedy, CancellationToken cancellation)
{
    private long _roughSteps;

    /// <summary>A measure of the time so far that is the same on every machine.</summary>
    public long Steps => kernel.Steps + _roughSteps;

    /// <summary>Counts tests that are made in doubles, outside the kernel.</summary>
    public void Spend(int steps)
    {
        _roughSteps += steps;
        CheckWork();
    }

    public void CheckSplits(int count) => Check(count, limits.Splits, "splits of the view");

    public void CheckWork()
    {
        cancellation.ThrowIfCancellationRequested();
        if (Steps > limits.Steps)
            throw Exceeded(limits.Steps, "steps of arithmetic");
        if (kernel.IntegerBytes > limits.IntegerBytes)
            throw Exceeded(limits.IntegerBytes, "bytes of exact coordinates");
    }

    protected void Check(int count, int limit, string what)
    {
        if (count > limit)
            throw Exceeded(limit, what);
        CheckWork();
    }

    private BudgetExceededException Exceeded(long limit, string what) =>
        new(Invariant($"{subject} is over its budget of {limit:N0} {what}; {remedy}"));
}
