using Renderer.Core.Execution;

namespace Renderer.Shadows.LineSpace;

/// <summary>Counts the work of one query, which threads share. The total does not depend on their number.</summary>
/// <param name="limit">In steps. A step is about the work of splitting one polyhedron.</param>
/// <param name="cancellation">Looked at with every step.</param>
internal sealed class LineBudget(long limit, CancellationToken cancellation)
{
    public const long DefaultLimit = 200_000_000;

    private long _spent;

    public long Spent => _spent;

    public static BudgetExceededException Exceeded(string budget) => new(
        $"exact visibility from this region needs more than its budget of {budget}; "
        + "use a smaller region or light, or a simpler model");

    public void Spend(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Interlocked.Add(ref _spent, steps) > limit)
            throw Exceeded(FormattableString.Invariant($"{limit:N0} steps"));
    }
}
