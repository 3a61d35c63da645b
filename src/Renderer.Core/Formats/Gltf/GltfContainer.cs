using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Renderer.Core.Files;

namespace Renderer.Core.Formats.Gltf;

/// <summary>The JSON of a .gltf or .glb file, and the binary chunk of the latter.</summary>
internal sealed record GltfContainer(GltfValue Root, ArraySegment<byte>? Binary)
{
    private const uint JsonChunk = 0x4E4F534A, BinaryChunk = 0x004E4942;

    public static GltfContainer Read(string path)
    {
        byte[] bytes = InputFile.ReadAllBytes(path, "a glTF file");
        return bytes.AsSpan().StartsWith("glTF"u8) ? ReadChunks(bytes, path) : new(Parse(bytes, path), null);
    }

    private static GltfContainer ReadChunks(byte[] bytes, string path)
    {
        if (Word(4) != 2)
            throw new InputException(path, $"this is GLB version {Word(4)}; export the model as glTF 2.0");

        // Some writers get the total wrong, so only the lengths of the chunks are held against the file.
        ArraySegment<byte>? json = null, binary = null;
        long end = Math.Min(Word(8), bytes.Length);
        for (long start = 12; start == 12 || (start + 8 <= end && binary is null); start += 8L + Word(start))
        {
            Require(start + 8 + Word(start));
            var chunk = new ArraySegment<byte>(bytes, (int)start + 8, (int)Word(start));
            if (Word(start + 4) == JsonChunk)
                json ??= chunk;
            else if (Word(start + 4) == BinaryChunk)
                binary = chunk;
        }
        if (binary is null)
            Require(Word(8));
        return json is { } text
            ? new(Parse(text, path), binary)
            : throw new InputException(path, $"there is no JSON chunk; {Remedy.Export}");

        uint Word(long offset)
        {
            Require(offset + 4);
            return BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan((int)offset));
        }

        void Require(long length)
        {
            if (length > bytes.Length)
            {
                throw new InputException(
                    path, $"the file is truncated: it has {bytes.Length} bytes of at least {length}; {Remedy.Copy}");
            }
        }
    }

    private static GltfValue Parse(ArraySegment<byte> bytes, string path)
    {
        var text = ToUtf8(bytes, path).TrimEnd("\0 \t\r\n"u8);
        MendSurrogates(text.Span);
        if (text.IsEmpty)
            throw new InputException(path, "the file is empty");
        if (text.Span.StartsWith("version https://git-lfs"u8))
            throw new InputException(path, "this is a Git LFS pointer, not a model; run 'git lfs pull'");
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            return new(JsonElement.Parse(text.Span, options), path, "");
        }
        catch (JsonException error)
        {
            string cause = text.Span.TrimStart(" \t\r\n"u8).StartsWith("{"u8) && text.Span[^1] != '}'
                ? $"the file is truncated: its JSON does not end; {Remedy.Copy}"
                : $"this is not valid JSON: {error.Message.Split(" LineNumber")[0].TrimEnd('.')}";
            throw new InputException(
                path, (int)(error.LineNumber ?? -1) + 1, (int)(error.BytePositionInLine ?? -1) + 1, cause, error);
        }
    }

    /// <summary>A name that was cut short may end in half a character, which System.Text.Json cannot read.</summary>
    private static void MendSurrogates(Span<byte> text)
    {
        while (text.IndexOf((byte)'\\') is >= 0 and int start)
        {
            text = text[start..];
            bool isPair = char.IsSurrogatePair(Escaped(text), Escaped(text[Math.Min(6, text.Length)..]));
            if (!isPair && char.IsSurrogate(Escaped(text)))
                "FFFD"u8.CopyTo(text[2..]);
            text = text[Math.Min(isPair ? 12 : 2, text.Length)..];
        }

        static char Escaped(ReadOnlySpan<byte> text) => text is [(byte)'\\', (byte)'u', _, _, _, _, ..]
            && ushort.TryParse(text[2..6], NumberStyles.AllowHexSpecifier, null, out ushort code) ? (char)code : ' ';
    }

    private static Memory<byte> ToUtf8(ArraySegment<byte> bytes, string path)
    {
        if (bytes is [(byte)'{', > 0, ..] && Utf8.IsValid(bytes))
            return bytes;
        using var file = new TextFile(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), path, int.MaxValue);
        var text = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (file.Read(block) is > 0 and int count)
            text.Write(block, 0, count);
        // Names written in a local code page are spoiled, but the model is not.
        byte[] utf8 = text.ToArray();
        return Utf8.IsValid(utf8) ? utf8 : Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(utf8));
    }
}
