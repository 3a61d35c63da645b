using System.Runtime.CompilerServices;

namespace Renderer.Core.Execution;

/// <summary>Keeps many short lists, from any thread, in a few large arrays that the collector never copies.</summary>
internal sealed class Slabs<T>
{
    private const int MostBytes = 8 << 20, Growth = 64;

    private readonly Lock _turn = new();
    private Memory<T> _free;
    private long _kept;

    /// <summary>Moves the items out of a list.</summary>
    public ReadOnlyMemory<T> Keep(List<T> items)
    {
        var kept = Take(items.Count);
        items.CopyTo(kept.Span);
        items.Clear();
        return kept;
    }

    private Memory<T> Take(int count)
    {
        lock (_turn)
        {
            // The first list is often the only one.
            int usual = (int)Math.Min(Growth * _kept, MostBytes / Unsafe.SizeOf<T>());
            if (_free.Length < count)
                _free = LargeArray.Uninitialized<T>(Math.Max(count, usual));
            _kept += count;
            var taken = _free[..count];
            _free = _free[count..];
            return taken;
        }
    }
}
