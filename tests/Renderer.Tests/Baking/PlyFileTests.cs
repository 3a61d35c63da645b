using System.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Tests.Baking;

public class PlyFileTests
{
    [Fact]
    public void A_vertex_has_the_light_of_both_sides_and_faces_the_brighter()
    {
        var (vertices, _) = Read(Baked.File(Baked.TwoSidedFloor, "out.ply"));

        Assert.True(vertices.Count > 20);
        Assert.All(vertices, v =>
        {
            double above = Baked.Falloff(v["x"], v["z"], 2), below = Baked.Falloff(v["x"], v["z"], 1);
            Assert.Equal((0, 0, 1, 0), (v["y"], v["nx"], v["ny"], v["nz"]));
            Assert.Equal(8 * above, v["irradiance_red"], 1e-5);
            Assert.Equal(above, v["irradiance_green"], 1e-5);
            Assert.Equal(below, v["back_irradiance_blue"], 1e-5);
            Assert.Equal((0, 0), (v["irradiance_blue"], v["back_irradiance_red"]));
            Assert.Equal(255 * Srgb.FromLinear(0.8 * (8 * above / Math.PI + 0.01)), v["red"], 0.51);
            Assert.Equal(255 * Srgb.FromLinear(0.4 * (below / Math.PI + 0.03)), v["back_blue"], 0.51);
        });
    }

    [Fact]
    public void Faces_cover_each_object_once_and_are_wound_about_their_normals()
    {
        const string Box = "  - {type: box, name: \"end_header\\n\", min: [3, 0, 0], max: [4, 2, 3]}";

        var (vertices, faces) = Read(Baked.File(Baked.TwoSidedFloor + Box, "out.PLY", "--tolerance", "0.05"));

        Assert.Equal([4, 22], faces.GroupBy(face => face[3]).Select(item => Math.Round(item.Sum(Area), 9)));

        double Area(int[] face) =>
            (At(face[1]) - At(face[0])).Cross(At(face[2]) - At(face[0])).Dot(At(face[0], "n")) / 2;

        Vec3 At(int i, string n = "") => new(vertices[i][n + "x"], vertices[i][n + "y"], vertices[i][n + "z"]);
    }

    /// <summary>Reads vertices by what the header says. A face is its three vertices and its object.</summary>
    private static (List<Dictionary<string, double>> Vertices, List<int[]> Faces) Read(byte[] file)
    {
        int end = file.AsSpan().IndexOf("end_header\n"u8) + 11;
        string[] header = Encoding.ASCII.GetString(file, 0, end).Split('\n');
        Assert.Equal(["ply", "format binary_little_endian 1.0"], header[..2]);
        Assert.Equal(["property list uchar int vertex_indices", "property int object"], header[^4..^2]);
        var properties = header[..^4].Select(line => line.Split(' ')).Where(words => words[0] == "property").ToList();

        using var reader = new BinaryReader(new MemoryStream(file[end..]));
        var vertices = Each("vertex", () => properties.ToDictionary(words => words[2], words => words[1] switch
        {
            "double" => reader.ReadDouble(),
            "float" => reader.ReadSingle(),
            _ => reader.ReadByte(),
        }));
        var faces = Each(
            "face", () => Enumerable.Range(0, reader.ReadByte() + 1).Select(_ => reader.ReadInt32()).ToArray());
        Assert.Equal(-1, reader.BaseStream.ReadByte());
        return (vertices, faces);

        List<T> Each<T>(string element, Func<T> read)
        {
            string count = header.Single(line => line.StartsWith($"element {element} ", StringComparison.Ordinal))
                .Split(' ')[2];
            return [.. Enumerable.Range(0, int.Parse(count, provider: null)).Select(_ => read())];
        }
    }
}
