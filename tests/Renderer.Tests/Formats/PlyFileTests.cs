using System.Globalization;
using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Ply;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

public class PlyFileTests
{
    private const string Start = "ply\nformat ascii 1.0\n";
    private const string Vertices = "element vertex 3\nproperty float x\nproperty float y\nproperty float z\n";
    private const string Faces = "element face 1\nproperty list uchar int vertex_indices\n";
    private const string Corners = "end_header\n0 0 0\n1 0 0\n0 1 0\n";

    private readonly List<string> _warnings = [];

    /// <summary>A concave face, before its vertices, in numbers of every size.</summary>
    internal static byte[] Sample(string format, string lineBreak = "\n")
    {
        string header = $"ply\nformat {format} 1.0\ncomment a dart\nelement face 1\nproperty char flags\n"
            + "property list ushort uint vertex_index\nproperty list uchar float texcoord\nelement vertex 4\n"
            + "property double z\nproperty short x\nproperty float y\nproperty uchar red\nproperty uchar green\n"
            + "property uchar blue\nproperty int nx\nproperty int ny\nproperty int nz\nend_header\n";
        (short X, float Y)[] dart = [(-2, 0), (0, 1), (2, 0), (0, 3)];
        object[][] records =
        [
            [(sbyte)10, (ushort)4, 0u, 1u, 2u, 3u, (byte)8, .. dart.SelectMany(p => new[] { p.X, p.Y })],
            .. dart.Select(p => new object[] { 0.1, p.X, p.Y, (byte)255, (byte)128, (byte)0, 0, (int)p.X, -1 }),
        ];
        var body = records.SelectMany(record => format == "ascii"
            ? Encoding.ASCII.GetBytes(
                string.Join(' ', record.Select(n => Convert.ToString(n, CultureInfo.InvariantCulture))) + lineBreak)
            : record.SelectMany(n => format == "binary_big_endian" ? Enumerable.Reverse(Bytes(n)) : Bytes(n)));
        return [.. Encoding.ASCII.GetBytes(header.Replace("\n", lineBreak)), .. body];

        static byte[] Bytes(object number) => number switch
        {
            sbyte n => [(byte)n],
            byte n => [n],
            short n => BitConverter.GetBytes(n),
            ushort n => BitConverter.GetBytes(n),
            int n => BitConverter.GetBytes(n),
            uint n => BitConverter.GetBytes(n),
            float n => BitConverter.GetBytes(n),
            _ => BitConverter.GetBytes((double)number),
        };
    }

    [Theory]
    [InlineData("ascii", "\n")]
    [InlineData("ascii", "\r")]
    [InlineData("binary_little_endian", "\n")]
    [InlineData("binary_little_endian", "\r")]
    [InlineData("binary_big_endian", "\r\n")]
    public void Every_format_gives_the_same_concave_face(string format, string lineBreak)
    {
        var item = Read(Sample(format, lineBreak)).Objects.Single();

        var (mesh, corners) = (item.Mesh, Meshes.Corners(item.Mesh));
        Assert.Equal([new(-2, 0, 0.1), new(0, 1, 0.1), new(2, 0, 0.1), new(0, 3, 0.1)], mesh.Positions);
        Assert.Equal(4, Meshes.Area(mesh));
        Assert.Equal(corners.Select(p => new Vec2(p.X, p.Y)), Meshes.Corners(mesh.TexCoords, mesh.TexCoordTriangles));
        Assert.Equal(corners.Select(p => new Vec3(0, p.X, -1)), Meshes.Corners(mesh.Normals, mesh.NormalTriangles));
        Assert.Equal(Enumerable.Repeat(new Rgb(1, Srgb.ToLinear(128 / 255.0), 0), 4), mesh.Colors);
        Assert.Equal(Rgb.Grey(1), item.Material.Color);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void Text_in_utf16_is_read_and_is_flat_without_normals()
    {
        var item = Read(Encoding.Unicode.GetBytes(Start + Vertices + Faces + Corners + "3 0\n 1 2.0")).Objects.Single();

        Assert.Equal([new(0, 1, 2)], item.Mesh.Triangles);
        Assert.Empty(item.Mesh.NormalTriangles);
        Assert.Equal(Material.Default, item.Material);
    }

    [Fact]
    public void Strips_keep_one_winding()
    {
        var mesh = Read(Start + Vertices.Replace('3', '4') + Faces.Replace("face", "tristrips") + Corners
            + "1 1 0\n9 0 1 2 3 -1 0 0 2 1").Objects[0].Mesh;

        Assert.Equal([new(0, 1, 2), new(2, 1, 3), new(2, 0, 1)], mesh.Triangles);
    }

    [Fact]
    public void Faces_may_have_colours()
    {
        var mesh = Read(Start + Vertices + Faces.Replace('1', '2') + "property float r\nproperty float g\n"
            + "property float b\n" + Corners + "3 0 1 2 1 0 0\n3 2 1 0 0 0 1").Objects[0].Mesh;

        Assert.Equal([1, 1, 1, 0, 0, 0], Meshes.Corners(mesh.Colors, mesh.Triangles).Select(color => color.R));
        Assert.Equal([0, 1, 0, 0, 1, 0], Meshes.Corners(mesh).Select(corner => corner.X));
    }

    [Fact]
    public void Faces_take_the_texture_of_their_number_and_a_missing_one_is_a_warning()
    {
        using var folder = new TemporaryFolder();
        folder.Write("my skin.png", Meshes.Png((_, _) => [1, 0, 0]));
        string path = folder.Write("m.ply", Start + "comment TextureFile lost.png\ncomment TextureFile My Skin.png\n"
            + Vertices + "property float s\nproperty float t\n" + Faces.Replace('1', '2') + "property int texnumber\n"
            + "end_header\n0 0 0 -1.#IND00 0\n1 0 0 1 nan\n0 1 0 0 1\n3 0 1 2 1\n3 2 1 0 0\n");

        var objects = PlyFile.Read(path, new(_warnings, new(1, default)), withMaterials: true).Objects;

        Assert.Equal([true, false], objects.Select(item => item.Material.ColorMap is not null));
        Assert.Equal([default, default, new(0, 1)], objects[0].Mesh.TexCoords);
        Assert.Equal($"{path}:3: the texture is left out: cannot find 'lost.png'", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("element edge 1\nproperty int a\n", "3 0 1 2\n7", "m.ply:9: these elements are unused: 'edge'")]
    [InlineData("", "3 0 1 2\n3 2 1 0", "m.ply:14: what follows the last element is left out")]
    [InlineData("Made by me\nelement none 9999999999\n", "3 0 1 2", "m.ply:9: unknown lines of the header")]
    public void What_is_left_out_is_a_warning(string header, string body, string warning)
    {
        Assert.Single(Read(Start + Vertices + Faces + header + Corners + body).Objects[0].Mesh.Triangles);
        Assert.StartsWith(warning, Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData("solid\n", 1, "not a PLY file")]
    [InlineData(Start + Vertices, 7, "no 'end_header'")]
    [InlineData(Start + "element vertex -1\n", 3, "element NAME COUNT")]
    [InlineData(Start + Vertices + "property half w\n", 7, "'half' is not a type")]
    [InlineData(Start + Vertices + Corners, 0, "point cloud")]
    [InlineData(Start + Vertices + "element face 1\nproperty int a\n" + Corners + "1", 7, "vertex_indices")]
    [InlineData(Start + "element vertex 100000000\nproperty int x\n" + Faces + Corners, 3, "cannot fit")]
    [InlineData(Start + Vertices + Faces + Corners + "3 0 1", 13, "cut short")]
    [InlineData(Start + Vertices + Faces + Corners + "100000000 0 1 2", 13, "cut short")]
    [InlineData(Start + Vertices + Faces + Corners + "3 1 2 3", 13, "in 'face' 1 of 1: vertex 3 is out of range")]
    [InlineData(Start + Vertices + Faces + Corners + "3 0 1 2 9", 13, "'9' is left over")]
    [InlineData(Start + Vertices + Faces + Corners + "2 0 1", 0, "no faces")]
    [InlineData(Start + Vertices + Faces + "end_header\n0 0 0\n0,5 0 0\n0 1 0\n3 0 1 2", 11, "with a point")]
    [InlineData(Start + Vertices + Faces + "end_header\n0 0 0\n0 nan 0\n0 1 0\n3 0 1 2", 11, "not a finite")]
    public void A_fault_is_named_with_its_line(string text, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => Read(text));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void A_binary_file_that_lacks_its_last_byte_is_cut_short() => Assert.Contains(
        "in 'vertex' 4 of 4: the file is cut short",
        Assert.Throws<InputException>(() => Read(Sample("binary_big_endian")[..^1])).Cause);

    [Fact]
    public void Records_are_whole_across_the_buffers_of_a_long_file()
    {
        const int Count = 30_000;
        var numbers = Enumerable.Range(0, Count);
        string header = Start + Vertices.Replace("3", $"{Count}") + "property uchar q\n" + Faces + "end_header\n";
        string text = header + string.Concat(numbers.Select(i => $"{i} {i} {i} 0\n")) + "3 0 0 0";
        byte[] binary =
        [
            .. Encoding.ASCII.GetBytes(header.Replace("ascii", "binary_little_endian")),
            .. numbers.Select(i => BitConverter.GetBytes((float)i)).SelectMany(b => (byte[])[.. b, .. b, .. b, 0]),
            3, .. new byte[12],
        ];

        Assert.Equal(numbers.Select(i => new Vec3(i, i, i)), Read(text).Objects[0].Mesh.Positions);
        Assert.Equal(numbers.Select(i => new Vec3(i, i, i)), Read(binary).Objects[0].Mesh.Positions);
        Assert.Equal(Count + 11, Assert.Throws<InputException>(() => Read(text + "x")).Line);
    }

    private Model Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private Model Read(byte[] bytes) =>
        PlyFile.Read(new MemoryStream(bytes), "m.ply", new(_warnings, new(1, default)), withMaterials: true);
}
