using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Renderer.Core.Files;

namespace Renderer.Core.Formats.Text;

/// <summary>Takes a <see cref="LineScanner"/> from line to line through a whole file, a block at a time.</summary>
internal ref struct WordReader(TextFile file, long linesBefore, CancellationToken cancellation)
{
    private readonly LineBlocks _blocks = new(file);
    private byte[] _buffer = [];
    private long _linesBefore = linesBefore;
    private LineScanner _scanner;

    [UnscopedRef]
    public ref LineScanner Scanner => ref _scanner;

    /// <summary>The number of the line that has been reached, from 1.</summary>
    public readonly int Line => int.CreateSaturating(_linesBefore + _scanner.Line + 1);

    /// <summary>Passes blanks and line breaks, and says whether the file has another word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool FindWord() => _scanner.FindWord() || FindWordOnLaterLine();

    private bool FindWordOnLaterLine()
    {
        do
        {
            if (!_scanner.Rest.IsEmpty)
            {
                _scanner.NextLine();
                continue;
            }
            if (_blocks.Ended)
                return false;
            cancellation.ThrowIfCancellationRequested();
            _linesBefore += _scanner.Line;
            _scanner = new(_blocks.Next(ref _buffer));
        }
        while (!_scanner.FindWord());
        return true;
    }
}
