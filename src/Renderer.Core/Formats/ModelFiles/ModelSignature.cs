using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Stl;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.ModelFiles;

/// <summary>Tells a model's format from its first bytes.</summary>
internal static class ModelSignature
{
    private const int HeadBytes = 16_384;

    /// <summary>The format's usual extension, or null. A pipe is left unread, as it can be read only once.</summary>
    public static string? Recognize(string path)
    {
        if (!File.Exists(path) || !AssetPath.IsRegular(path))
            return null;
        byte[] bytes = new byte[HeadBytes];
        using var stream = InputFile.Open(path);
        try
        {
            var head = bytes.AsSpan(0, stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
            if (OfBinary(head, stream.Length) is { } format)
                return format;
            stream.Position = 0;
        }
        catch (IOException error)
        {
            throw InputFile.Explain(path, error);
        }
        using var text = new TextFile(stream, path, Limits.ModelBytes);
        return OfText(bytes.AsSpan(0, text.Read(bytes)));
    }

    private static string? OfBinary(ReadOnlySpan<byte> head, long length) =>
        head.StartsWith("glTF"u8) ? "glb"
        : head.StartsWith("Kaydara FBX"u8) ? "fbx"
        : head.StartsWith("BLENDER"u8) ? "blend"
        : StlBinary.HasLengthOfCount(head, length) ? "stl"
        : head is [0x1F, 0x8B, ..] ? "gz"
        : head is [(byte)'P', (byte)'K', 3, 4, ..] ? "zip"
        : head.StartsWith("version https://git-lfs"u8) ? "lfs"
        : null;

    private static string? OfText(ReadOnlySpan<byte> head)
    {
        var scanner = new LineScanner(head);
        while (!scanner.Rest.IsEmpty && !scanner.FindWord())
            scanner.NextLine();
        if (scanner.Rest is [(byte)'{', ..])
            return head.IndexOf("\"asset\""u8) >= 0 || head.IndexOf("\"accessors\""u8) >= 0 ? "gltf" : null;
        return Encoding.ASCII.GetString(scanner.ReadWord()).ToLowerInvariant() switch
        {
            "ply" => "ply",
            "solid" => "stl",
            "v" or "vn" or "vt" or "f" or "o" or "g" or "s" or "mtllib" or "usemtl" => "obj",
            _ => null,
        };
    }
}
