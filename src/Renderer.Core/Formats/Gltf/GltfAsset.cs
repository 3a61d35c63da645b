using Renderer.Core.Files;
using SharpGLTF.Schema2;

namespace Renderer.Core.Formats.Gltf;

/// <summary>An open glTF file, whose views and accessors are known to lie within its data.</summary>
internal sealed class GltfAsset
{
    /// <summary>Sparse and shared data unpacks to more than its size, but not without bound.</summary>
    private const long FreeValues = 32_000_000, ValuesPerByte = 256;

    private readonly Dictionary<string, GltfValue[]> _lists = [];
    private readonly long _allowance;
    private long _valuesRead;

    public GltfAsset(GltfContainer container, GltfData data, GltfWarnings warnings)
    {
        (Root, Warnings) = (container.Root, warnings);
        var views = List("bufferViews");
        var buffers = new ArraySegment<byte>[List("buffers").Length];
        Array.Fill(buffers, new byte[4]);
        HashSet<int> loaded = [];
        foreach (var view in views)
        {
            int index = view["buffer"].Index(buffers.Length, "buffers");
            if (loaded.Add(index))
                buffers[index] = data.Buffer(List("buffers")[index], index == 0 ? container.Binary : null);
            Require(view, view["byteOffset"].Number(0), view["byteLength"].Number(0), buffers[index].Count, "buffer");
        }

        long size = buffers.DistinctBy(buffer => buffer.Array).Sum(buffer => (long)buffer.Count);
        _allowance = Math.Min(Limits.ModelValues, FreeValues + ValuesPerByte * size);
        foreach (var accessor in List("accessors"))
            CheckAccessor(accessor, size);
        CheckLinks();
        Model = GltfSchema.Load(Root, buffers);
    }

    public GltfValue Root { get; }

    public ModelRoot Model { get; }

    public GltfWarnings Warnings { get; }

    /// <summary>One of the lists at the top of the file.</summary>
    public GltfValue[] List(string name) =>
        _lists.TryGetValue(name, out var items) ? items : _lists[name] = Root[name].Items();

    public GltfValue Of(Accessor accessor) => List("accessors")[accessor.LogicalIndex];

    public Accessor Accessor(GltfValue index) =>
        Model.LogicalAccessors[index.Index(Model.LogicalAccessors.Count, "accessors")];

    public ArraySegment<byte> View(GltfValue index) =>
        Model.LogicalBufferViews[index.Index(Model.LogicalBufferViews.Count, "buffer views")].Content;

    /// <summary>Counts numbers about to be decoded: a small file can use one accessor a million times.</summary>
    public void Spend(long values)
    {
        if ((_valuesRead += values) > _allowance)
            throw Root.Error($"it unpacks to over {_allowance:N0} numbers, the limit for its size; export a part");
    }

    private static void Require(GltfValue place, double offset, double length, double room, string within)
    {
        if (offset < 0 || length < 0 || offset + length > room)
        {
            string range = $"bytes {offset:F0} to {offset + length:F0}";
            throw place.Error($"this needs {range} of a {within} that has {room:F0}; {Remedy.Export}");
        }
    }

    private static int SizeOf(GltfValue componentType) => componentType.Number(0) switch
    {
        5120 or 5121 => 1,
        5122 or 5123 => 2,
        5125 or 5126 => 4,
        _ => throw componentType.Error($"this is not a type of number that glTF has; {Remedy.Export}"),
    };

    /// <summary>SharpGLTF checks some of these too, but does not say where in the file the fault is.</summary>
    private void CheckLinks()
    {
        foreach (var node in List("nodes"))
        {
            Check(node["mesh"], "meshes");
            Check(node["skin"], "skins");
            Check(node["camera"], "cameras");
        }
        foreach (var skin in List("skins"))
        {
            Check(skin["inverseBindMatrices"], "accessors");
            Array.ForEach(skin["joints"].Items(), joint => Check(joint, "nodes"));
        }
        foreach (var primitive in List("meshes").SelectMany(mesh => mesh["primitives"].Items()))
        {
            Check(primitive["indices"], "accessors");
            foreach (var attributes in primitive["targets"].Items().Prepend(primitive["attributes"]))
            {
                foreach (string key in attributes.Keys)
                    Check(attributes[key], "accessors");
            }
        }

        void Check(GltfValue index, string list)
        {
            if (index.Exists)
                index.Index(List(list).Length, list);
        }
    }

    private void CheckAccessor(GltfValue accessor, long fileSize)
    {
        int size = SizeOf(accessor["componentType"]) * accessor["type"].Text() switch
        {
            "SCALAR" => 1,
            "VEC2" => 2,
            "VEC3" => 3,
            "VEC4" or "MAT2" => 4,
            "MAT3" => 9,
            "MAT4" => 16,
            _ => throw accessor["type"].Error($"this is not a type that glTF has; {Remedy.Export}"),
        };
        // With no view it is zeros, which need no room, but they stand beside real data of the same count.
        if (accessor["count"].Number(0) is var count && (count < 0 || count > Math.Max(fileSize, 1 << 16)))
            throw accessor.Error($"its count of {count:F0} is more than the file can hold; {Remedy.Export}");
        if (accessor["bufferView"].Exists)
            RequireInView(accessor, count, size);
        if (accessor["sparse"] is { Exists: true } sparse)
        {
            RequireInView(sparse["indices"], sparse["count"].Number(0), SizeOf(sparse["indices"]["componentType"]));
            RequireInView(sparse["values"], sparse["count"].Number(0), size);
        }
    }

    private void RequireInView(GltfValue part, double count, int size)
    {
        var view = List("bufferViews")[part["bufferView"].Index(List("bufferViews").Length, "buffer views")];
        double stride = Math.Max(size, view["byteStride"].Number(0));
        double length = count == 0 ? 0 : (count - 1) * stride + size;
        Require(part, part["byteOffset"].Number(0), length, view["byteLength"].Number(0), "buffer view");
    }
}
