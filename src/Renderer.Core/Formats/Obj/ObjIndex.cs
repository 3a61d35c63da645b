namespace Renderer.Core.Formats.Obj;

/// <summary>
/// A reference to a vertex, or to nothing by default. A negative index counts back from its face, so it can only be
/// resolved once it is known how many vertices came before the chunk.
/// </summary>
internal readonly struct ObjIndex
{
    /// <summary>More than any count of vertices; taking it away marks a code as relative to the chunk.</summary>
    private const int Relative = 1 << 30;

    private readonly int _code;

    /// <summary>Holds an index as it is written, after <paramref name="seen"/> vertices of the same chunk.</summary>
    public ObjIndex(int written, int seen) => _code = written >= 0 ? written : seen + written - Relative;

    public bool IsNone => _code == 0;

    /// <summary>The place in the whole file's list, from 0. It may be out of range.</summary>
    public int Resolve(int beforeChunk) => _code >= 0 ? _code - 1 : _code + Relative + beforeChunk;
}
