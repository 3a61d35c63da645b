using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Ply;

/// <summary>The types of PLY's numbers, by rising size.</summary>
internal enum PlyType
{
    Char,
    UChar,
    Short,
    UShort,
    Int,
    UInt,
    Float,
    Long,
    ULong,
    Double,
}

internal static class PlyTypes
{
    public static int Bytes(this PlyType type) =>
        type <= PlyType.UChar ? 1 : type <= PlyType.UShort ? 2 : type <= PlyType.Float ? 4 : 8;

    public static PlyType Parse(string word) => word.ToLowerInvariant() switch
    {
        "char" or "int8" => PlyType.Char,
        "uchar" or "uint8" => PlyType.UChar,
        "short" or "int16" => PlyType.Short,
        "ushort" or "uint16" => PlyType.UShort,
        "int" or "int32" => PlyType.Int,
        "uint" or "uint32" => PlyType.UInt,
        "float" or "float32" => PlyType.Float,
        "int64" => PlyType.Long,
        "uint64" => PlyType.ULong,
        "double" or "float64" => PlyType.Double,
        _ => throw new LineException($"{Wording.Quote(word)} is not a type, such as uchar, int or float"),
    };
}
