using System.Runtime.InteropServices;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Formats.Obj;

/// <summary>What one block of an OBJ file's lines holds. Its line numbers count from 0 at the block's start.</summary>
internal sealed record ObjChunk
{
    public ReadOnlyMemory<Vec3> Positions { get; init; }

    /// <summary>As written, for the positions up to the last that has one. Not a number for the others.</summary>
    public ReadOnlyMemory<Rgb> Colors { get; init; }

    public ReadOnlyMemory<Vec3> Normals { get; init; }

    public ReadOnlyMemory<Vec2> TexCoords { get; init; }

    public ReadOnlyMemory<ObjFace> Faces { get; init; }

    /// <summary>The corners of all the faces, one face after another.</summary>
    public ReadOnlyMemory<ObjCorner> Corners { get; init; }

    /// <summary>The texture coordinates of the <see cref="Corners"/>, up to the last that has any.</summary>
    public ReadOnlyMemory<ObjIndex> TexCorners { get; init; }

    public ObjSetting[] Settings { get; init; } = [];

    public int Lines { get; init; }

    /// <summary>The lines, points and free-form geometry.</summary>
    public ObjOmission NotPolygons { get; init; }

    /// <summary>The statements whose keywords are not part of the format.</summary>
    public ObjOmission Unknown { get; init; }

    /// <summary>The texture coordinates that are not numbers.</summary>
    public ObjOmission BadTexCoords { get; init; }

    /// <summary>The normals that are not numbers.</summary>
    public ObjOmission BadNormals { get; init; }

    /// <summary>Why parsing stopped, after <see cref="Lines"/> lines.</summary>
    public string? Fault { get; init; }

    public int Triangles => Corners.Length - 2 * Faces.Length;

    public bool RefersToNormals => MemoryMarshal.ToEnumerable(Corners).Any(corner => !corner.Normal.IsNone);
}

/// <summary>A polygon of three or more corners, and the line on which it starts.</summary>
internal readonly record struct ObjFace(int Corners, int Line);

/// <summary>One <c>v/vt/vn</c> group of a face.</summary>
internal readonly record struct ObjCorner(ObjIndex Position, ObjIndex Normal);

/// <summary>A statement that holds from a triangle on: <c>o g s usemtl mtllib</c>, in lower case.</summary>
internal readonly record struct ObjSetting(string Keyword, string Text, int Triangle, int Line);

/// <summary>How many statements of some kind were left out, and the first of them.</summary>
internal readonly record struct ObjOmission(int Count, int Line, string? Keyword);
