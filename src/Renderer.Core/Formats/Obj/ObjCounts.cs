using Renderer.Core.Files;

namespace Renderer.Core.Formats.Obj;

/// <summary>How much a run of chunks holds. The counts before a chunk turn its numbering into the file's.</summary>
internal readonly record struct ObjCounts(long Lines, int Positions, int Normals, int TexCoords, int Triangles)
{
    public ObjCounts Including(ObjChunk chunk) => new(
        Lines + chunk.Lines, Positions + chunk.Positions.Length, Normals + chunk.Normals.Length,
        TexCoords + chunk.TexCoords.Length, Triangles + chunk.Triangles);

    /// <summary>The number in the file of a line of the next chunk.</summary>
    public int LineNumber(int inChunk) => int.CreateSaturating(Lines + inChunk + 1);

    /// <summary>Names the limit that these counts pass, if any.</summary>
    public string? Excess =>
        Triangles > Limits.Triangles ? $"{Limits.Triangles / 1_000_000} million triangles"
        : Positions > Limits.Vertices ? $"{Limits.Vertices / 1_000_000} million vertices"
        : Normals > Limits.Vertices ? $"{Limits.Vertices / 1_000_000} million normals"
        : TexCoords > Limits.Vertices ? $"{Limits.Vertices / 1_000_000} million texture coordinates"
        : null;
}
