using System.Runtime.ExceptionServices;

namespace Renderer.Core.Execution;

/// <summary>
/// Runs numbered jobs on several threads. Callers cut work into jobs without regard to the thread count, so that
/// results never depend on it.
/// </summary>
internal sealed class Workers(int threads, CancellationToken cancellation)
{
    /// <summary>One thread per core, and no cancellation.</summary>
    public static Workers All => new(0, default);

    public int Threads { get; } = threads > 0 ? threads : Environment.ProcessorCount;

    public CancellationToken Cancellation => cancellation;

    public void For(int count, Action<int> job) => For(count, () => 0, (_, index) => job(index));

    /// <summary>Covers 0 to <paramref name="count"/> with calls to <paramref name="job"/>(start, end).</summary>
    public void ForRanges(int count, Action<int, int> job)
    {
        const int Size = 16_384;
        For((count + Size - 1) / Size, range => job(range * Size, Math.Min(count, (range + 1) * Size)));
    }

    /// <summary>Gives each thread a state of its own, and returns the states when all jobs are done.</summary>
    public TState[] For<TState>(int count, Func<TState> createState, Action<TState, int> job)
    {
        var states = new TState[Math.Min(Threads, count)];
        ExceptionDispatchInfo? failure = null;
        int next = -1;

        var helpers = new PooledThread[Math.Max(0, states.Length - 1)];
        for (int i = 0; i < helpers.Length; i++)
        {
            int thread = i + 1;
            helpers[i] = PooledThread.Start(() => Work(thread));
        }
        if (count > 0)
            Work(0);
        foreach (var helper in helpers)
            helper.Join();
        failure?.Throw();
        return states;

        void Work(int thread)
        {
            try
            {
                states[thread] = createState();
                for (int index; failure is null && (index = Interlocked.Increment(ref next)) < count;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    job(states[thread], index);
                }
            }
            catch (Exception error)
            {
                // The object-space methods check their stack as they recurse through their trees.
                if (error is InsufficientExecutionStackException)
                    error = new BudgetExceededException("the scene makes too deep a tree; use --method exact");
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
