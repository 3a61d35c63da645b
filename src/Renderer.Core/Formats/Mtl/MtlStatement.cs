using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Mtl;

/// <summary>One line of an MTL file: its first word as written, and the rest.</summary>
internal sealed record MtlStatement(string Keyword, string Text, int Line)
{
    public string[] Words => Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static double? Number(string word)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(word);
        return DecimalNumber.Read(bytes, out double value) == bytes.Length
            && Math.Abs(value) <= Limits.Radiance ? value : null;
    }

    public override string ToString() => $"{Keyword} {Text}".TrimEnd();
}
