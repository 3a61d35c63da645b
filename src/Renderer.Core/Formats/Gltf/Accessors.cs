using System.Numerics;
using Renderer.Core.Geometry;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Unpacks accessors, whether plain, interleaved, quantised or sparse.</summary>
internal static class Accessors
{
    /// <summary>The elements that <paramref name="rows"/> lists, or else all, filled out with zeros.</summary>
    public static T[] Read<T>(
        this GltfAsset asset, Accessor accessor, DimensionType type, int[]? rows, Func<Vector4, T> convert)
    {
        var place = asset.Of(accessor);
        if (accessor.Dimensions != type)
            throw place.Error($"expected {type} values, not {accessor.Dimensions}; {Remedy.Export}");
        if (rows is [.., var last] && last >= accessor.Count)
            throw place.Error($"there are {accessor.Count} values, too few for the mesh's vertices; {Remedy.Export}");
        int count = rows?.Length ?? accessor.Count;
        asset.Spend(4L * count);
        CheckSparse(asset, accessor);
        return count == 0 ? [] : GltfSchema.Guard(place, () =>
        {
            var element = Elements(accessor);
            var values = new T[count];
            for (int i = 0; i < count; i++)
                values[i] = convert(element(rows?[i] ?? i));
            return values;
        });
    }

    /// <summary>The same for values that must be finite.</summary>
    public static Vector4[] Finite(this GltfAsset asset, Accessor accessor, DimensionType type, int[]? rows = null) =>
        asset.Read(accessor, type, rows, value => asset.Finite(accessor, value));

    public static Vec3[] Points(this GltfAsset asset, Accessor accessor, int[]? rows = null) =>
        asset.Read(accessor, DimensionType.VEC3, rows, value => ToVec3(asset.Finite(accessor, value)));

    /// <summary>A normal that is not a number becomes zero, and leaves the shading to the face.</summary>
    public static Vec3[] Normals(this GltfAsset asset, Accessor accessor, int[] rows) =>
        asset.Read(accessor, DimensionType.VEC3, rows, value => IsFinite(value) ? ToVec3(value) : default);

    public static uint[] Indices(this GltfAsset asset, Accessor accessor)
    {
        asset.Spend(accessor.Count);
        // Sparse indices can be read only as single-precision numbers, which are exact up to 2^24.
        return accessor.IsSparse && accessor.Encoding != EncodingType.FLOAT
            ? asset.Read(accessor, DimensionType.SCALAR, null, value => value.X <= 1 << 24 ? (uint)value.X : ~0u)
            : GltfSchema.Guard(asset.Of(accessor), () =>
            {
                var stored = accessor.AsIndexArray();
                uint[] indices = new uint[accessor.Count];
                for (int i = 0; i < indices.Length; i++)
                    indices[i] = stored[i];
                return indices;
            });
    }

    public static bool IsFinite(Vector4 value) => Vector4.AllWhereAllBitsSet(Vector4.IsFinite(value));

    public static Vec3 ToVec3(Vector4 value) => new(value.X, value.Y, value.Z);

    private static Vector4 Finite(this GltfAsset asset, Accessor accessor, Vector4 value) =>
        IsFinite(value) ? value : throw asset.Of(accessor).Error($"a value is not a finite number; {Remedy.Export}");

    private static Func<int, Vector4> Elements(Accessor accessor)
    {
        return accessor.Dimensions switch
        {
            DimensionType.SCALAR => Widened(accessor.AsScalarArray(), value => new(value, 0, 0, 0)),
            DimensionType.VEC2 => Widened(accessor.AsVector2Array(), value => new(value, 0, 0)),
            DimensionType.VEC3 => Widened(accessor.AsVector3Array(), value => new(value, 0)),
            _ => Widened(accessor.AsVector4Array(), value => value),
        };

        static Func<int, Vector4> Widened<T>(IReadOnlyList<T> array, Func<T, Vector4> widen) => i => widen(array[i]);
    }

    /// <summary>SharpGLTF would pass over a replacement for an element that does not exist.</summary>
    private static void CheckSparse(GltfAsset asset, Accessor accessor)
    {
        if (!accessor.IsSparse)
            return;
        var sparse = asset.Of(accessor)["sparse"];
        var (part, count) = (sparse["indices"], (int)sparse["count"].Number(0));
        asset.Spend(count);
        var encoding = (IndexEncodingType)part["componentType"].Number(0);
        uint highest = count == 0 ? 0 : GltfSchema.Guard(part, () =>
            new IntegerArray(asset.View(part["bufferView"]), (int)part["byteOffset"].Number(0), count, encoding).Max());
        if (highest >= accessor.Count)
            throw part.OutOfRange(highest, accessor.Count, "values");
    }
}
