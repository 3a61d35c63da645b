using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Formats.Models;

namespace Renderer.Core.Formats.Stl;

/// <summary>Reads an STL file, text or binary. Its normals are passed over: they only repeat the corners.</summary>
internal static class StlFile
{
    private const int HeadBytes = 512;

    public static Model Read(string path, ModelContext context, bool withMaterials) =>
        Read(SeekableFile.Open(path), path, context, withMaterials);

    /// <summary>Takes over a stream that can seek.</summary>
    public static Model Read(Stream stream, string path, ModelContext context, bool withMaterials)
    {
        using var text = new TextFile(stream, path, Limits.ModelBytes);
        try
        {
            byte[] head = new byte[HeadBytes];
            Array.Resize(ref head, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
            stream.Position = 0;
            return new(StlBinary.HasLengthOfCount(head, stream.Length) || !IsText(head, path)
                ? [StlBinary.Read(stream, path, context, withMaterials)]
                : StlText.Read(text, context, withMaterials));
        }
        catch (IOException error)
        {
            throw InputFile.Explain(path, error);
        }
    }

    /// <summary>Many binary files begin with "solid" too, but their count of facets holds a control code.</summary>
    private static bool IsText(byte[] head, string path)
    {
        if (IsPrintable(head))
            return true;
        using var file = new TextFile(new MemoryStream(head), path, HeadBytes);
        Span<byte> decoded = stackalloc byte[HeadBytes];
        decoded = decoded[..file.Read(decoded)];
        return IsPrintable(decoded)
            && Encoding.ASCII.GetString(decoded).Contains("solid", StringComparison.OrdinalIgnoreCase);

        static bool IsPrintable(ReadOnlySpan<byte> text) => text.IsEmpty || !text[..^1].ContainsAnyInRange<byte>(0, 8);
    }
}
