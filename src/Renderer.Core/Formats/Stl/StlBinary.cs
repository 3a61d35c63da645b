using System.Buffers.Binary;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Stl;

/// <summary>Reads binary STL: a title, a count, and per facet a normal, three corners and two spare bytes.</summary>
internal static class StlBinary
{
    private const int TitleBytes = 80, HeaderBytes = 84, FacetBytes = 50, BatchFacets = 2048;

    /// <summary>The surest sign of the format, which has no signature.</summary>
    public static bool HasLengthOfCount(ReadOnlySpan<byte> head, long length) =>
        head.Length >= HeaderBytes && length == HeaderBytes + FacetBytes * Declared(head);

    public static SceneObject Read(Stream stream, string path, ModelContext context, bool withMaterials)
    {
        if (stream.Length < HeaderBytes)
            throw new InputException(path, $"the file is cut short: binary STL starts with {HeaderBytes} bytes");
        byte[] header = new byte[HeaderBytes], batch = new byte[BatchFacets * FacetBytes];
        stream.ReadExactly(header);
        int count = CountFacets(Declared(header), stream.Length, path, context.Warnings);
        var facets = new StlFacets(count);
        ushort[] spares = new ushort[withMaterials ? count : 0];
        try
        {
            while (facets.Count < count)
            {
                context.Workers.Cancellation.ThrowIfCancellationRequested();
                var bytes = batch.AsSpan(0, Math.Min(BatchFacets, count - facets.Count) * FacetBytes);
                for (stream.ReadExactly(bytes); !bytes.IsEmpty; bytes = bytes[FacetBytes..])
                {
                    if (withMaterials)
                        spares[facets.Count] = BinaryPrimitives.ReadUInt16LittleEndian(bytes[48..]);
                    facets.Add(Corner(bytes[12..]), Corner(bytes[24..]), Corner(bytes[36..]));
                }
            }
        }
        catch (LineException fault)
        {
            throw new InputException(path, $"in facet {facets.Count + 1} of {count}: {fault.Message}");
        }
        var plain = new SceneObject(Path.GetFileNameWithoutExtension(path), facets.Build());
        return withMaterials ? StlColors.Apply(plain, header.AsSpan(0, TitleBytes), spares, context.Workers) : plain;
    }

    private static long Declared(ReadOnlySpan<byte> header) =>
        BinaryPrimitives.ReadUInt32LittleEndian(header[TitleBytes..]);

    private static Vec3 Corner(ReadOnlySpan<byte> bytes) => new(
        BinaryPrimitives.ReadSingleLittleEndian(bytes), BinaryPrimitives.ReadSingleLittleEndian(bytes[4..]),
        BinaryPrimitives.ReadSingleLittleEndian(bytes[8..]));

    private static int CountFacets(long declared, long length, string path, ICollection<string> warnings)
    {
        var (room, rest) = Math.DivRem(length - HeaderBytes, FacetBytes);
        if (declared > room)
        {
            throw new InputException(path, $"the header counts {declared} facets, but there is room for {room}: "
                + "the file is cut short, or is not STL");
        }
        // A program that writes to a pipe cannot go back to fill in the count.
        long count = declared == 0 && rest == 0 ? room : declared;
        if (count == 0)
            throw new InputException(path, "the file has no facets");
        if (count > Limits.Triangles)
            throw new InputException(path, LineException.TooManyTriangles().Message);
        if (count != declared)
            warnings.Add($"{path}: the header counts no facets; reading the {count} that follow it");
        else if (room > count)
            warnings.Add($"{path}: the header counts {count} facets; what follows them is left out");
        return (int)count;
    }
}
