namespace Renderer.Shadows.Partitioning;

/// <summary>Adds up what all threads spend of a budget, and stops them past it or on cancellation.</summary>
internal sealed class Meter(Budget budget, CancellationToken cancellation)
{
    private long _spent;

    public long Spent => _spent;

    public void Spend(long amount)
    {
        cancellation.ThrowIfCancellationRequested();
        budget.Check(Interlocked.Add(ref _spent, amount));
    }
}
