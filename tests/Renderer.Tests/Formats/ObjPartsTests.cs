using System.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using static Renderer.Tests.Formats.ModelFolder;

namespace Renderer.Tests.Formats;

/// <summary>How an OBJ file becomes objects, and how those find their materials.</summary>
public sealed class ObjPartsTests : IDisposable
{
    private readonly ModelFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_name_and_material_has_its_own_faces_in_order_and_only_their_vertices()
    {
        var random = new Random(1);
        var text = new StringBuilder()
            .AppendJoin("", Enumerable.Range(1, 50).Select(i => $"v {i} 0 0\nvn {i} 0 0\nvt {i}\n"));
        var expected = new OrderedDictionary<(string, double), List<int>>();
        for (int face = 0; face < 200; face++)
        {
            var (name, grey) = ($"part {random.Next(5)}", random.Next(2));
            int[] corners = [.. Enumerable.Range(0, 9).Select(_ => random.Next(1, 51))];
            expected.TryAdd((name, grey), []);
            expected[(name, grey)].AddRange(corners);
            text.Append("g " + name + "\nusemtl " + grey + "\nf ")
                .AppendJoin(' ', corners.Chunk(3).Select(corner => string.Join('/', corner))).Append('\n');
        }
        _folder.Files.Write("m.mtl", "newmtl 0\nKd 0\nnewmtl 1\nKd 1");

        var objects = _folder.Read(text.ToString());

        Assert.Equal(expected.Keys, objects.Select(item => (item.Name, item.Material.Color.R)));
        foreach (var (mesh, corners) in objects.Select(item => item.Mesh).Zip(expected.Values))
        {
            var found = Meshes.Corners(mesh).Zip(
                Meshes.Corners(mesh.TexCoords, mesh.TexCoordTriangles),
                Meshes.Corners(mesh.Normals, mesh.NormalTriangles));
            Assert.Equal(corners, found.SelectMany(c => new[] { (int)c.First.X, (int)c.Second.X, (int)c.Third.X }));
            Assert.Equal(Meshes.Corners(mesh).Distinct(), mesh.Positions);
        }
    }

    [Fact]
    public void An_object_is_named_by_its_o_and_g_or_else_by_its_file() => Assert.Equal(
        ["m", "leg", "chair", "chair/leg", "table"],
        _folder.Read($"{Corners}{Face}g leg{Face}o chair{Face}g leg{Face}o table\ng default{Face}o none")
            .Select(item => item.Name));

    [Fact]
    public void Without_materials_there_is_one_mesh_with_its_texture_coordinates_and_no_other_file_is_read()
    {
        var item = _folder.Read($"mtllib lost.mtl\n{Corners}v 1 1 1 1 0 0\ng a{Face}usemtl b{Face}", false).Single();

        Assert.Equal(
            (2, 2, 0), (item.Mesh.Triangles.Length, item.Mesh.TexCoordTriangles.Length, item.Mesh.Colors.Length));
        Assert.Empty(_folder.Warnings);
    }

    [Theory]
    [InlineData("1 0.4 0")]
    [InlineData("255 102 0 255")]
    public void Vertex_colours_are_srgb_over_white(string orange)
    {
        var item = _folder.Read($"v 0 0 0\nv 1 0 0 {orange}\nv 0 1 0 1\nf 1 2 3").Single();

        Assert.Equal([Rgb.Grey(1), new(1, Srgb.ToLinear(0.4), 0), Rgb.Grey(1)], item.Mesh.Colors);
        Assert.Equal(new Vec3(1, 0, 0), item.Mesh.Positions[1]);
        Assert.Equal(Rgb.Grey(1), item.Material.Color);
    }

    [Theory]
    [InlineData("my lib.mtl", "Material #2")]
    [InlineData("\"MY LIB.MTL\" # comment", "Material #2 # comment")]
    [InlineData("my\\ lib.mtl  other.mtl", "material_#2")]
    [InlineData("other.mtl C:\\Users\\me\\my lib.mtl", "\tMaterial   #2 ")]
    public void Names_are_found_however_they_are_spelled(string library, string name)
    {
        _folder.Files.Write("my lib.mtl", "newmtl Material #2\nKd 1 0 0\nnewmtl Material #3\nKd 0 1 0");
        _folder.Files.Write("other.mtl", "newmtl Material\nKd 0 0 1");

        Assert.Equal(new(1, 0, 0), _folder.Read($"{Corners}usemtl {name}{Face}mtllib {library}")[0].Material.Color);
        Assert.Contains("my lib.mtl", _folder.Sources);
        Assert.Empty(_folder.Warnings);
    }

    [Theory]
    [InlineData("latin1")]
    [InlineData("utf-16")]
    public void The_two_files_may_differ_in_encoding(string encoding)
    {
        _folder.Files.Write("m.mtl", Encoding.GetEncoding(encoding).GetBytes("newmtl grün\rKd 0 1 0\rnewmtl grön"));

        Assert.Equal(new(0, 1, 0), _folder.Read($"{Corners}usemtl gru\u0308n{Face}")[0].Material.Color);
    }

    [Theory]
    [InlineData("lost.mtl", "m.obj:1: the materials are left out: cannot find 'lost.mtl'")]
    [InlineData("a.mtl", "m.obj:6: undefined materials are left out: 'x', 'y'")]
    [InlineData("b.mtl", "m.obj:1: the materials are left out: b.mtl: this is not a text file")]
    public void Missing_materials_are_grey_with_one_warning(string library, string warning)
    {
        _folder.Files.Write("a.mtl", "newmtl unused\nKd what\nmap_Kd lost.png");
        _folder.Files.Write("b.mtl", "newmtl x\0\0\0");

        var objects = _folder.Read($"mtllib {library}\n{Corners}usemtl x{Face}usemtl y{Face}");

        Assert.Equal([Material.Default, Material.Default], objects.Select(item => item.Material));
        Assert.Equal([warning], _folder.Warnings);
    }

    [Fact]
    public void A_renamed_library_is_found_and_its_last_definition_counts()
    {
        _folder.Files.Write("m.mtl", "newmtl x\nKd 0\nnewmtl x\nKd 1");

        Assert.Equal(Rgb.Grey(1), _folder.Read($"mtllib old.mtl\n{Corners}usemtl x{Face}")[0].Material.Color);
        Assert.Equal(
            [
                "m.obj:1: cannot find 'old.mtl'; reading 'm.mtl' in its place",
                "m.mtl:3: the last of several materials of one name is used: 'x'",
            ],
            _folder.Warnings);
    }
}
