using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Renderer.Core.Execution;

/// <summary>
/// A thread that is kept between tasks, since starting one takes as long as a short task. Unlike the runtime's pool,
/// which adds threads slowly while its own are blocked, this one grows at once.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as the process.")]
internal sealed class PooledThread
{
    private static readonly ConcurrentStack<PooledThread> Idle = new();

    private readonly SemaphoreSlim _offered = new(0), _done = new(0);
    private Action? _task;

    private PooledThread() => new Thread(Serve) { IsBackground = true }.UnsafeStart();

    /// <summary>Offers an idle thread a task, which must not throw. <see cref="Join"/> has to follow, once.</summary>
    public static PooledThread Start(Action task)
    {
        var thread = Idle.TryPop(out var idle) ? idle : new();
        Volatile.Write(ref thread._task, task);
        thread._offered.Release();
        return thread;
    }

    /// <summary>Waits for the task, or runs it if the thread has not woken yet.</summary>
    public void Join()
    {
        if (!TryRun())
            _done.Wait();
        Idle.Push(this);
    }

    private void Serve()
    {
        while (true)
        {
            _offered.Wait();
            if (TryRun())
                _done.Release();
        }
    }

    // In a frame of its own, so that an idle thread keeps nothing of its last task alive.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryRun()
    {
        var task = Interlocked.Exchange(ref _task, null);
        task?.Invoke();
        return task is not null;
    }
}
