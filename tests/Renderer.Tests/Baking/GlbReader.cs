using System.Text;
using System.Text.Json.Nodes;
using Renderer.Core.Geometry;

namespace Renderer.Tests.Baking;

/// <summary>Reads a GLB file, asserting the rules of glTF 2.0, and looks at it as viewers do.</summary>
internal sealed class GlbReader
{
    private readonly byte[] _buffer = [];

    public GlbReader(byte[] file)
    {
        int jsonBytes = BitConverter.ToInt32(file, 12), next = 20 + jsonBytes;
        Assert.Equal(("glTF", 2, file.Length), (Tag(0), BitConverter.ToInt32(file, 4), BitConverter.ToInt32(file, 8)));
        Assert.Equal(("JSON", 0), (Tag(16), jsonBytes % 4));
        Json = JsonNode.Parse(file.AsSpan(20, jsonBytes));
        if (next < file.Length)
        {
            _buffer = file[(next + 8)..];
            Assert.Equal(("BIN\0", _buffer.Length), (Tag(next + 4), BitConverter.ToInt32(file, next)));
            Assert.Equal(_buffer.Length, (int)Json["buffers"][0]["byteLength"]);
        }
        Visit((int)Json["scenes"][(int)Json["scene"]]["nodes"][0], default);

        string Tag(int at) => Encoding.ASCII.GetString(file, at, 4);
    }

    public JsonNode Json { get; }

    public List<Face> Faces { get; } = [];

    public static Vec3 Vector(JsonNode list, int first = 0) =>
        list is null ? default : new((double)list[first], (double)list[first + 1], (double)list[first + 2]);

    /// <summary>What a ray meets, nearest first. A rasteriser culls the backs of single-sided faces.</summary>
    public List<(double Distance, Vec3 Color)> Hits(Vec3 origin, Vec3 direction, bool culls)
    {
        List<(double Distance, Vec3 Color)> hits = [];
        foreach (var (_, isDoubleSided, points, colors) in Faces)
        {
            Vec3 ab = points[1] - points[0], ac = points[2] - points[0], from = origin - points[0];
            double facing = -ab.Cross(ac).Dot(direction), distance = ab.Cross(ac).Dot(from) / facing;
            double u = from.Dot(direction.Cross(ac)) / facing, v = direction.Dot(from.Cross(ab)) / facing;
            if (u >= 0 && v >= 0 && u + v <= 1 && distance > 0 && (facing > 0 || isDoubleSided || !culls))
                hits.Add((distance, colors[0] * (1 - u - v) + colors[1] * u + colors[2] * v));
        }
        return [.. hits.OrderBy(hit => hit.Distance)];
    }

    private void Visit(int index, Vec3 origin)
    {
        var node = Json["nodes"][index];
        origin += Vector(node["translation"]);
        foreach (var child in node["children"]?.AsArray() ?? [])
            Visit((int)child, origin);
        foreach (var primitive in node["mesh"] is { } mesh ? Json["meshes"][(int)mesh]["primitives"].AsArray() : [])
        {
            var material = Json["materials"][(int)primitive["material"]];
            Assert.NotNull(material["extensions"]["KHR_materials_unlit"]);
            var accessor = Json["accessors"][(int)primitive["attributes"]["POSITION"]];
            Vec3[] points = Vectors(accessor);
            Vec3[] colors = Vectors(Json["accessors"][(int)primitive["attributes"]["COLOR_0"]]);
            Assert.Equal(new Bounds(Vector(accessor["min"]), Vector(accessor["max"])), Bounds.Of(points));
            Assert.Equal(points.Length, colors.Length);
            var indices = Read(Json["accessors"][(int)primitive["indices"]]).Select(i => (int)i[0]);
            foreach (int[] corners in indices.Chunk(3))
            {
                Assert.Equal(3, corners.Distinct().Count());
                Faces.Add(new(
                    (string)node["name"],
                    (bool)material["doubleSided"],
                    [.. corners.Select(i => points[i] + origin)],
                    [.. corners.Select(i => colors[i])]));
            }
        }
    }

    private Vec3[] Vectors(JsonNode accessor) => [.. Read(accessor).Select(v => new Vec3(v[0], v[1], v[2]))];

    private IEnumerable<double[]> Read(JsonNode accessor)
    {
        var view = Json["bufferViews"][(int)accessor["bufferView"]];
        int width = (string)accessor["type"] switch { "SCALAR" => 1, "VEC3" => 3, _ => 4 };
        int type = (int)accessor["componentType"], size = type == 5123 ? 2 : 4, start = (int)view["byteOffset"];
        double scale = (bool?)accessor["normalized"] == true ? 65535 : 1;
        Assert.Equal((0, (int)accessor["count"] * width * size), (start % 4, (int)view["byteLength"]));
        return Enumerable.Range(0, (int)accessor["count"] * width).Select(i => type switch
        {
            5123 => BitConverter.ToUInt16(_buffer, start + i * size) / scale,
            5125 => BitConverter.ToUInt32(_buffer, start + i * size),
            _ => BitConverter.ToSingle(_buffer, start + i * size),
        }).Chunk(width);
    }

    public sealed record Face(string Node, bool IsDoubleSided, Vec3[] Points, Vec3[] Colors);
}
