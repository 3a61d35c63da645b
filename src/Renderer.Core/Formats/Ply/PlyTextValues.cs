using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Ply;

/// <summary>The numbers of a text PLY file. A record may run over several lines, but must end with one.</summary>
internal ref struct PlyTextValues(TextFile file, int headerLines, CancellationToken cancellation) : IPlyValues
{
    private WordReader _words = new(file, headerLines, cancellation);

    public readonly int Line => _words.Line;

    public double Read(PlyType type)
    {
        if (!_words.FindWord())
            throw new LineException("the file is cut short, or the count in its header is wrong");
        return _words.Scanner.TryReadNumber(out double value) ? value : ReadNonFinite();
    }

    public void EndRecord()
    {
        if (_words.Scanner.FindWord())
        {
            throw new LineException(
                $"{_words.Scanner.QuoteWord()} is left over: the values or counts do not match the header's");
        }
    }

    public bool HasMore() => _words.FindWord();

    /// <summary>Scanners write these where they have no normal or no confidence.</summary>
    private double ReadNonFinite() =>
        _words.Scanner.TrySkipNonFinite() ? double.NaN : _words.Scanner.ReadNumber("a property");
}
