using Renderer.Core.Execution;

namespace Renderer.Shadows.LineSpace;

/// <summary>Counts the work of one query, which threads share. The total does not depend on their number.</summary>
/// <param name="limit">In steps. A step is about the work of splitting one polyhedron.</param>
/// <param name="cancellation">Looked at with every step.</param>
internal sealed class LineBudget(long limit, CancellationToken cancellation)
{
    public const long DefaultLimit = 50_000_000;

    private LineBudget? _whole;
    private long _spent;

    public long Spent => _spent;

    public static BudgetExceededException Exceeded(long most, string things) => new(FormattableString.Invariant(
        $"exact visibility from this region needs more than its budget of {most:N0} {things}; ")
        + "use a smaller region or light, or a simpler model");

    /// <summary>
    /// A budget that spends from this one, but whose count does not depend on what other threads spend.
    /// </summary>
    public LineBudget Share() => new(limit, cancellation) { _whole = this };

    public void Spend(long steps)
    {
        _whole?.Spend(steps);
        cancellation.ThrowIfCancellationRequested();
        if (Interlocked.Add(ref _spent, steps) > limit)
            throw Exceeded(limit, "steps");
    }
}
