using System.Numerics;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using SharpGLTF.Schema2;
using Mesh = Renderer.Core.Scenes.Mesh;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Turns the primitives of a file's meshes into triangles, each once however often it is placed.</summary>
internal sealed class PrimitiveReader(GltfAsset asset, GltfMaterials? materials)
{
    private readonly Dictionary<int, Primitive[]> _meshes = [];
    private int[] _renumbered = [];

    /// <summary>Whether any points or lines were left out.</summary>
    public bool MetPointsOrLines { get; private set; }

    public Primitive[] Read(int mesh)
    {
        if (_meshes.TryGetValue(mesh, out var known))
            return known;
        var places = asset.List("meshes")[mesh]["primitives"].Items();
        return _meshes[mesh] = [.. asset.Model.LogicalMeshes[mesh].Primitives.Zip(places, Read).OfType<Primitive>()];
    }

    private static Triangle[] Assemble(uint[] indices, PrimitiveType mode)
    {
        bool isList = mode == PrimitiveType.TRIANGLES;
        var triangles = new Triangle[isList ? indices.Length / 3 : Math.Max(0, indices.Length - 2)];
        int count = 0;
        for (int i = 0; i < triangles.Length; i++)
        {
            var (a, b, c) = mode switch
            {
                PrimitiveType.TRIANGLES => (3 * i, 3 * i + 1, 3 * i + 2),
                PrimitiveType.TRIANGLE_STRIP => (i, i + 1 + i % 2, i + 2 - i % 2),
                _ => (0, i + 1, i + 2),
            };
            var triangle = new Triangle((int)indices[a], (int)indices[b], (int)indices[c]);
            // Repeated indices are how one strip is joined to the next.
            if (isList || (triangle.A != triangle.B && triangle.B != triangle.C && triangle.C != triangle.A))
                triangles[count++] = triangle;
        }
        return count < triangles.Length ? triangles[..count] : triangles;
    }

    private Primitive? Read(MeshPrimitive source, GltfValue place)
    {
        if (ReadTriangles(source, place) is not [_, ..] triangles)
            return null;
        var colors = materials is null ? null : source.GetVertexAccessor("COLOR_0");
        var look = materials?.Of(place["material"], colors is not null);
        if (look is { IsClear: true })
            return null;

        var positions = source.GetVertexAccessor("POSITION");
        int[] rows = Compact(triangles, positions.Count);
        var mesh = new Mesh(asset.Points(positions, rows), triangles);
        if (source.GetVertexAccessor("NORMAL") is { } normals)
            mesh = mesh with { Normals = asset.Normals(normals, rows), NormalTriangles = triangles };
        if (colors is not null)
            mesh = mesh with { Colors = ReadColors(colors, rows, look is { UsesAlpha: true } ? place : null) };

        // A scene that replaces the materials may bring textures of its own.
        if (source.GetVertexAccessor($"TEXCOORD_{look?.TexCoordSet ?? 0}") is { } texCoords)
        {
            var flipped = asset.Read(texCoords, DimensionType.VEC2, rows, uv =>
                Accessors.IsFinite(uv) ? new Vec2(uv.X, 1.0 - uv.Y) : default);
            mesh = mesh with { TexCoords = flipped, TexCoordTriangles = triangles };
        }
        else if (look?.TexCoordSet is { } set)
        {
            asset.Warnings.Add(place, $"its textures are not shown, as it has no TEXCOORD_{set}");
            look = look.WithoutTextures();
        }
        return new(mesh, look?.Material ?? Scenes.Material.Default, new(asset, source, place, rows));
    }

    private Triangle[] ReadTriangles(MeshPrimitive source, GltfValue place)
    {
        var mode = source.DrawPrimitiveType;
        if (!Enum.IsDefined(mode))
            throw place["mode"].Error($"this is not a mode that glTF has; {Remedy.Export}");
        if (mode is not (PrimitiveType.TRIANGLES or PrimitiveType.TRIANGLE_STRIP or PrimitiveType.TRIANGLE_FAN))
        {
            MetPointsOrLines = true;
            asset.Warnings.Add(place, "points and lines have no surface, and are left out");
            return [];
        }
        if (source.GetVertexAccessor("POSITION") is not { } positions)
        {
            asset.Warnings.Add(place, "this has no positions, and is left out");
            return [];
        }
        if (place.Extension(GltfExtensions.Draco).Exists && !positions.TryGetBufferView(out _))
            throw place.Error(GltfExtensions.Compressed(GltfExtensions.Draco));

        asset.Spend(source.IndexAccessor is null ? positions.Count : 0);
        uint[] indices = source.IndexAccessor is { } accessor
            ? asset.Indices(accessor)
            : [.. Enumerable.Range(0, positions.Count).Select(index => (uint)index)];
        if (indices.Length > 0 && indices.Max() is var highest && highest >= positions.Count)
            throw place.OutOfRange(highest, positions.Count, "vertices");
        if (mode == PrimitiveType.TRIANGLES ? indices.Length % 3 > 0 : indices.Length < 3)
            asset.Warnings.Add(place, "the last triangle lacks a corner, and is left out");
        return Assemble(indices, mode);
    }

    /// <summary>
    /// Renumbers triangles over the vertices that they use, and lists those in order. Hundreds of primitives may each
    /// take a little from one accessor.
    /// </summary>
    private int[] Compact(Triangle[] triangles, int vertices)
    {
        if (_renumbered.Length < vertices)
            _renumbered = new int[Math.Max(vertices, _renumbered.Length / 2 * 3)];
        List<int> rows = [];
        foreach (var (a, b, c) in triangles)
        {
            foreach (int vertex in (ReadOnlySpan<int>)[a, b, c])
            {
                if (_renumbered[vertex]++ == 0)
                    rows.Add(vertex);
            }
        }
        rows.Sort();
        for (int i = 0; i < rows.Count; i++)
            _renumbered[rows[i]] = i;
        foreach (ref var triangle in triangles.AsSpan())
            triangle = new(_renumbered[triangle.A], _renumbered[triangle.B], _renumbered[triangle.C]);
        rows.ForEach(row => _renumbered[row] = 0);
        return [.. rows];
    }

    private Rgb[] ReadColors(Accessor accessor, int[] rows, GltfValue? userOfAlpha)
    {
        bool hasAlpha = accessor.Dimensions == DimensionType.VEC4;
        var colors = asset.Finite(accessor, hasAlpha ? DimensionType.VEC4 : DimensionType.VEC3, rows);
        // Whole numbers are fractions of their range here, even where the writer forgot to say so.
        float scale = accessor.Normalized ? 1
            : accessor.Encoding == EncodingType.UNSIGNED_BYTE ? byte.MaxValue
            : accessor.Encoding == EncodingType.UNSIGNED_SHORT ? ushort.MaxValue
            : 1;
        if (hasAlpha && userOfAlpha is { } place && Array.Exists(colors, color => color.W < scale))
            asset.Warnings.Add(place, "the alpha of its vertex colours is ignored");
        return Array.ConvertAll(colors, color =>
        {
            color = Vector4.Clamp(color / scale, Vector4.Zero, Vector4.One);
            return new Rgb(color.X, color.Y, color.Z);
        });
    }
}
