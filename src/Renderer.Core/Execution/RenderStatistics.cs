using System.Diagnostics;

namespace Renderer.Core.Execution;

/// <summary>
/// Where a render's time went. The names of phases and counters follow the algorithms, and may change with them.
/// </summary>
public sealed class RenderStatistics
{
    private readonly SortedDictionary<string, double> _seconds = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, long> _counters = new(StringComparer.Ordinal);
    private readonly Lock _lock = new();

    internal RenderStatistics()
    {
    }

    /// <summary>Elapsed time by phase. Some phases run side by side.</summary>
    public IReadOnlyDictionary<string, double> Seconds => _seconds;

    /// <summary>Amounts of work by name.</summary>
    public IReadOnlyDictionary<string, long> Counters => _counters;

    internal T Time<T>(string phase, Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        var result = work();
        lock (_lock)
            _seconds[phase] = _seconds.GetValueOrDefault(phase) + Stopwatch.GetElapsedTime(start).TotalSeconds;
        return result;
    }

    /// <summary>Adds the times and counts of a render that has finished.</summary>
    internal void Add(RenderStatistics other)
    {
        lock (_lock)
        {
            foreach (var (phase, seconds) in other._seconds)
                _seconds[phase] = _seconds.GetValueOrDefault(phase) + seconds;
            foreach (var (counter, amount) in other._counters)
                Count(counter, amount);
        }
    }

    internal void Count(string counter, long amount)
    {
        lock (_lock)
            _counters[counter] = _counters.GetValueOrDefault(counter) + amount;
    }
}
