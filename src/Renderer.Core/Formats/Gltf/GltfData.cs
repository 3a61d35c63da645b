using System.Buffers.Text;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Gives the bytes that a URI names: embedded in it, or in a local file. It never reaches further.</summary>
internal sealed class GltfData(ModelContext context)
{
    private readonly Dictionary<string, byte[]> _files = [];

    public static bool IsEmbedded(string uri) => uri.StartsWith("data:", StringComparison.OrdinalIgnoreCase);

    /// <summary>Many writers do not escape names, so one with a per cent sign may mean what it says.</summary>
    public static bool TryFind(
        GltfValue owner, string uri, [NotNullWhen(true)] out string? path, [NotNullWhen(false)] out string? cause) =>
        AssetPath.TryFind(owner.File, Uri.UnescapeDataString(uri), out path, out cause)
        || AssetPath.TryFind(owner.File, uri, out path, out _);

    public static byte[] Decode(GltfValue owner, string uri)
    {
        int comma = uri.IndexOf(',');
        if (comma < 0 || !uri.AsSpan(0, comma).EndsWith(";base64", StringComparison.OrdinalIgnoreCase))
            throw owner.Error($"the embedded data is not in base64; {Remedy.Export}");
        try
        {
            var digits = new StringBuilder(Uri.UnescapeDataString(uri.AsSpan(comma + 1)));
            return Base64Url.DecodeFromChars(digits.Replace('+', '-').Replace('/', '_').ToString());
        }
        catch (FormatException error)
        {
            throw owner.Error($"the embedded data is damaged; {Remedy.Export}", error);
        }
    }

    /// <summary>The content of one of the file's <c>buffers</c>.</summary>
    public ArraySegment<byte> Buffer(GltfValue buffer, ArraySegment<byte>? chunk)
    {
        string? uri = buffer["uri"].Text();
        var bytes = string.IsNullOrEmpty(uri) ? chunk ?? throw buffer.Error($"there is no data; {Remedy.Export}")
            : IsEmbedded(uri) ? Decode(buffer, uri)
            : TryFind(buffer, uri, out string? path, out string? cause) ? Read(path)
            : throw buffer.Error($"{cause}; a .gltf file needs the files that came with it");

        // The length may count padding that was never written.
        if (buffer["byteLength"].Number(0) is var length && length > bytes.Count + 3L)
        {
            string data = string.IsNullOrEmpty(uri) || IsEmbedded(uri) ? "the data" : Wording.Quote(uri);
            throw buffer.Error($"{data} is truncated: it has {bytes.Count} bytes of {length:F0}; {Remedy.Copy}");
        }
        return bytes;
    }

    private byte[] Read(string path)
    {
        if (!_files.TryGetValue(Path.GetFullPath(path), out byte[]? bytes))
        {
            _files[Path.GetFullPath(path)] = bytes = InputFile.ReadAllBytes(path, "a glTF buffer");
            context.AddSource(path);
        }
        return bytes;
    }
}
