using System.Runtime.CompilerServices;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Obj;

/// <summary>Reads the <c>v/vt/vn</c> words of a face.</summary>
internal static class ObjCornerSyntax
{
    /// <summary>The indices as they are written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Position, int TexCoord, int Normal) Read(ref LineScanner scanner)
    {
        var text = scanner.Rest;
        int end = 0, texCoord = 0, normal = 0;
        int position = ReadIndex(text, ref end);
        if (end < text.Length && text[end] == '/')
        {
            end++;
            texCoord = ReadIndex(text, ref end);
            if (end < text.Length && text[end] == '/')
            {
                end++;
                normal = ReadIndex(text, ref end);
            }
        }
        if (position == 0 || !scanner.WordEndsAt(end))
            throw NotACorner(scanner.QuoteWord());
        scanner.Advance(end);
        return (position, texCoord, normal);
    }

    private static LineException NotACorner(string word) =>
        new($"{word} is not a face's corner; write v, v/vt, v//vn or v/vt/vn, with indices that count from 1");

    /// <summary>Gives 0 for an index that is left out, which is also how some exporters write one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadIndex(ReadOnlySpan<byte> text, ref int position)
    {
        bool negative = position < text.Length && text[position] == '-';
        int start = negative || (position < text.Length && text[position] == '+') ? position + 1 : position;
        long index = 0;
        int end = DecimalNumber.ReadDigits(text, start, ref index);
        if (end - start > 18 || index > Limits.Vertices)
            throw new LineException($"index {LineScanner.Quote(text[position..end])} is out of range");
        if (end > start)
            position = end;
        return (int)(negative ? -index : index);
    }
}
