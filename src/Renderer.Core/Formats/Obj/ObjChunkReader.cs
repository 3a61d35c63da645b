using Renderer.Core.Execution;
using Renderer.Core.Files;

namespace Renderer.Core.Formats.Obj;

/// <summary>Parses an OBJ file's blocks on several threads that take turns to read, never holding it whole.</summary>
internal sealed class ObjChunkReader(LineBlocks blocks, bool withMaterials, bool withTexCoords)
{
    private readonly Lock _turn = new();
    private readonly List<ObjChunk> _chunks = [];
    private readonly ObjStore _store = new();
    private ObjCounts _total;
    private InputException? _failure;
    private bool _stopped;

    /// <summary>The chunks in the file's order, at least up to the first fault or limit.</summary>
    public IEnumerable<ObjChunk> Read(Workers workers)
    {
        // Most files are one block, and need no other thread.
        var cancellation = workers.Cancellation;
        Work(1, cancellation);
        if (!blocks.Ended)
            workers.For(workers.Threads, _ => Work(int.MaxValue, cancellation));
        cancellation.ThrowIfCancellationRequested();

        foreach (var chunk in _chunks)
            yield return chunk;
        // Only now, so that an earlier fault is reported however far the threads had read ahead.
        if (_failure is not null)
            throw _failure;
    }

    private void Work(int most, CancellationToken cancellation)
    {
        var parser = new ObjParser(_store, withMaterials, withTexCoords);
        byte[] buffer = [];
        for (int i = 0; i < most && !cancellation.IsCancellationRequested; i++)
        {
            if (!TryTake(ref buffer, out var text, out int place))
                return;
            Store(place, parser.Parse(text));
        }
    }

    private bool TryTake(ref byte[] buffer, out ReadOnlySpan<byte> text, out int place)
    {
        lock (_turn)
        {
            text = [];
            place = _chunks.Count;
            if (_stopped || blocks.Ended)
                return false;
            try
            {
                text = blocks.Next(ref buffer);
            }
            catch (InputException failure)
            {
                (_failure, _stopped) = (failure, true);
                return false;
            }
            _chunks.Add(new());
            return true;
        }
    }

    private void Store(int place, ObjChunk chunk)
    {
        lock (_turn)
        {
            _chunks[place] = chunk;
            _total = _total.Including(chunk);
            _stopped |= chunk.Fault is not null || _total.Excess is not null;
        }
    }
}
