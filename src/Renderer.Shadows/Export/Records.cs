using System.Runtime.InteropServices;

namespace Renderer.Shadows.Export;

/// <summary>Writes structures that are laid out as a little-endian file has them.</summary>
internal static class Records
{
    public static void WriteRecords<T>(this Stream stream, List<T> records)
        where T : unmanaged
    {
        if (!BitConverter.IsLittleEndian)
            throw new PlatformNotSupportedException("Meshes can be written only on a little-endian machine.");

        // A span of bytes cannot reach 2 GB.
        const int Batch = 1 << 16;
        var all = CollectionsMarshal.AsSpan(records);
        for (int first = 0; first < all.Length; first += Batch)
            stream.Write(MemoryMarshal.AsBytes(all.Slice(first, Math.Min(Batch, all.Length - first))));
    }
}
