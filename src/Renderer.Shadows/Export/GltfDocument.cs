using System.Buffers;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Export;

/// <summary>The JSON of a glTF 2.0 file, whose buffer holds each primitive's positions, colours and indices.</summary>
internal sealed class GltfDocument
{
    private const string Unlit = "KHR_materials_unlit";
    private const int UnsignedShort = 5123, UnsignedInt = 5125, Float = 5126;
    private const int ArrayBuffer = 34962, ElementArrayBuffer = 34963;

    private readonly JsonArray _nodes = [], _meshes = [], _accessors = [], _views = [];
    private readonly List<bool> _materials = [];

    public GltfDocument(BakedScene scene, Placement placement, Primitive[][] parts)
    {
        var root = Node("scene", placement.Root);
        root["children"] = Numbers(Enumerable.Range(1, parts.Length + 1).Select(child => (double)child));
        Append(_nodes, root);
        for (int part = 0; part < parts.Length; part++)
        {
            var node = Node(scene.Names[part], placement.OriginOf(part) - placement.Root);
            var primitives = new JsonArray([.. parts[part].Select(Describe)]);
            if (primitives.Count > 0)
                node["mesh"] = Append(_meshes, new() { ["name"] = scene.Names[part], ["primitives"] = primitives });
            Append(_nodes, node);
        }
        Append(_nodes, new() { ["name"] = "camera", ["camera"] = 0, ["matrix"] = CameraMatrix(scene, placement.Root) });
        Json = Serialize(Lens(scene));
    }

    public ReadOnlyMemory<byte> Json { get; }

    public long BufferBytes { get; private set; }

    private static int Append(JsonArray array, JsonObject item)
    {
        array.Add((JsonNode)item);
        return array.Count - 1;
    }

    private static JsonArray Numbers(params IEnumerable<double> values) => new([.. values.Select(v => (JsonNode)v)]);

    private static JsonObject Node(string name, Vec3 offset) => offset == default
        ? new() { ["name"] = name }
        : new() { ["name"] = name, ["translation"] = Numbers(offset.X, offset.Y, offset.Z) };

    private static JsonArray CameraMatrix(BakedScene scene, Vec3 root)
    {
        Vec3 z = (scene.Camera.Position - scene.Camera.LookAt).Normalized(), x = scene.Camera.Up.Cross(z).Normalized();
        Vec3 y = z.Cross(x), eye = scene.Camera.Position - root;
        return Numbers(x.X, x.Y, x.Z, 0, y.X, y.Y, y.Z, 0, z.X, z.Y, z.Z, 0, eye.X, eye.Y, eye.Z, 1);
    }

    private static JsonObject Lens(BakedScene scene)
    {
        var (camera, bounds) = (scene.Camera, scene.Mesh.Source.Bounds);
        double focus = (camera.LookAt - camera.Position).Length, size = bounds.Size > 0 ? bounds.Size : focus;
        double far = 2 * ((bounds.Center - camera.Position).Length + size);
        string type = camera.OrthographicHeight is null ? "perspective" : "orthographic";
        JsonObject lens = camera.OrthographicHeight is { } height
            ? new() { ["xmag"] = height * scene.AspectRatio / 2, ["ymag"] = height / 2, ["znear"] = 0 }
            : new()
            {
                ["aspectRatio"] = scene.AspectRatio,
                ["yfov"] = double.DegreesToRadians(camera.FieldOfViewAt(scene.AspectRatio)),
                ["znear"] = Math.Min(focus, size) / 200,
            };
        lens["zfar"] = far;
        return new() { ["name"] = "camera", ["type"] = type, [type] = lens };
    }

    private static JsonNode Material(bool isDoubleSided) => new JsonObject
    {
        ["name"] = isDoubleSided ? "baked, double-sided" : "baked, single-sided",
        ["doubleSided"] = isDoubleSided,
        // Matt, for viewers that do not know the extension.
        ["pbrMetallicRoughness"] = new JsonObject { ["metallicFactor"] = 0 },
        ["extensions"] = new JsonObject { [Unlit] = new JsonObject() },
    };

    private JsonNode Describe(Primitive primitive)
    {
        int vertices = primitive.Positions.Count;
        Vector3 min = primitive.Positions.Aggregate(Vector3.Min), max = primitive.Positions.Aggregate(Vector3.Max);
        var positions = Accessor(vertices, "VEC3", Float, 12, ArrayBuffer);
        (positions["min"], positions["max"]) = (Numbers(min.X, min.Y, min.Z), Numbers(max.X, max.Y, max.Z));
        var colors = Accessor(vertices, "VEC4", UnsignedShort, 8, ArrayBuffer);
        colors["normalized"] = true;
        var indices = Accessor(primitive.Indices.Count, "SCALAR", UnsignedInt, 4, ElementArrayBuffer);

        if (!_materials.Contains(primitive.IsDoubleSided))
            _materials.Add(primitive.IsDoubleSided);
        return new JsonObject
        {
            ["attributes"] = new JsonObject
            {
                ["POSITION"] = Append(_accessors, positions),
                ["COLOR_0"] = Append(_accessors, colors),
            },
            ["indices"] = Append(_accessors, indices),
            ["material"] = _materials.IndexOf(primitive.IsDoubleSided),
        };
    }

    private JsonObject Accessor(int count, string type, int componentType, long elementBytes, int target)
    {
        long length = count * elementBytes;
        int view = Append(
            _views,
            new() { ["buffer"] = 0, ["byteOffset"] = BufferBytes, ["byteLength"] = length, ["target"] = target });
        BufferBytes += length;
        return new() { ["bufferView"] = view, ["componentType"] = componentType, ["count"] = count, ["type"] = type };
    }

    private ReadOnlyMemory<byte> Serialize(JsonObject camera)
    {
        var document = new JsonObject
        {
            ["asset"] = new JsonObject { ["version"] = "2.0", ["generator"] = "Penumbra" },
            ["scene"] = 0,
            ["scenes"] = new JsonArray(new JsonObject { ["nodes"] = Numbers(0) }),
            ["nodes"] = _nodes,
            ["cameras"] = new JsonArray(camera),
        };
        // The format allows no empty list.
        if (_meshes.Count > 0)
        {
            document["extensionsUsed"] = new JsonArray((JsonNode)Unlit);
            document["materials"] = new JsonArray([.. _materials.Select(Material)]);
            (document["meshes"], document["accessors"], document["bufferViews"]) = (_meshes, _accessors, _views);
            document["buffers"] = new JsonArray(new JsonObject { ["byteLength"] = BufferBytes });
        }

        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
            document.WriteTo(json);
        return bytes.WrittenMemory;
    }
}
