using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Obj;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

public class ObjFileTests
{
    private const string Corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData("f 1 2 3")]
    [InlineData("f -3 -2 -1\n")]
    [InlineData("vt 0 0\nf 1/1 2/1 3/1")]
    [InlineData("f 1// 2// 3/")]
    [InlineData("f 1/0/0 2/0/0 3/0/0")]
    [InlineData("  F\t+1  2 3  # a comment")]
    [InlineData("f 1 \\\n 2\\  \r\n3")]
    [InlineData("# C:\\models\\\nf 1 2 3")]
    [InlineData("usemtl C:\\models\\\nf 1 2 3")]
    [InlineData("g one \\\n two\no 日本\ns off\nmtllib a b.mtl\nf 1 2 3")]
    [InlineData("\uFEFFf 1\u00A02 3\n\u001A")]
    public void Every_spelling_of_a_face_gives_the_same_flat_triangle(string face)
    {
        var mesh = Read(Corners + face);

        Assert.Equal([new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)], mesh.Positions);
        Assert.Equal([new(0, 1, 2)], mesh.Triangles);
        Assert.Empty(mesh.NormalTriangles);
        Assert.Empty(_warnings);
    }

    [Fact]
    public void A_face_is_smooth_only_if_every_corner_has_a_normal()
    {
        var mesh = Read(Corners + "vn 0 0 1\nvn 0 2 0\nf 1//2 2//1 3//-1\nf 1 2 3\nf 1/9/1 2/9/1 3");

        Assert.Equal([new(0, 0, 1), new(0, 2, 0)], mesh.Normals);
        Assert.Equal([new(1, 0, 1), Mesh.Flat, Mesh.Flat], mesh.NormalTriangles);
    }

    [Fact]
    public void Faces_whose_normals_were_all_stripped_are_flat_with_a_warning()
    {
        Assert.Empty(Read(Corners + "f 1//1 2//2 3//3").NormalTriangles);
        Assert.Contains("shaded flat", Assert.Single(_warnings));
    }

    [Fact]
    public void Weights_and_colours_after_a_position_are_passed_over() => Assert.Equal(
        [new(1, 2, 3), new(4, 5, 6), new(-70, 0.5, 9)],
        Read("v 1 2 3 0.5\nv 4 5 6 1 0 0\nv -.7e+02 .5 9. 1 0 0 1\nf 1 2 3").Positions);

    [Fact]
    public void A_face_may_come_before_its_vertices() =>
        Assert.Equal([new(2, 1, 0)], Read("f 3 2 1\n" + Corners).Triangles);

    [Fact]
    public void A_concave_face_keeps_its_area_and_its_corners_normals()
    {
        var mesh = Read("v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\n" + "vn 0 0 1\nvn 0 0 2\nvn 0 0 3\nvn 0 0 4\n"
            + "f 1//1 2//2 3//3 4//4");

        Assert.Equal(4, SceneSummary.Of(new Scene { Objects = [new("dart", mesh)] }).Area);
        Assert.Equal(mesh.Triangles, mesh.NormalTriangles);
    }

    [Fact]
    public void What_is_not_drawn_gives_one_warning_of_each_kind()
    {
        var mesh = Read(Corners + "l 1 2\np 1\nf 1 2\nf 1 2 3\nsurf 0 1 0 1 1 2 3\nvw 0 0 1");

        Assert.Single(mesh.Triangles);
        Assert.Equal(
            [
                "m.obj:4: lines, points and free-form surfaces are not drawn: 'l' and 3 more",
                "m.obj:9: unknown statements have no effect: 'vw'",
            ],
            _warnings);
    }

    [Theory]
    [InlineData("v 1 2", "the line ends before z")]
    [InlineData("v 1 2 3.1+e2", "for z, but found '3.1+e2'")]
    [InlineData("v 1,5 2 3", "write decimals with a point")]
    [InlineData("v nan 2 3", "for x, but found 'nan'")]
    [InlineData("v 1 2 -1.#IND00", "for z, but found '-1.#IND00'")]
    [InlineData("vn 1 1e999 3", "for y, but found '1e999'")]
    [InlineData("v 1 2 3e12", "beyond the limit")]
    [InlineData("v 1 2 3 v 4 5 6", "a column after z")]
    [InlineData("v1 2 3", "'v1' does not start an OBJ statement")]
    [InlineData("f 0 1 2", "count from 1")]
    [InlineData("f 1 2 3.0", "'3.0' is not a face's corner")]
    [InlineData("f 1 2 3/1/1/1", "'3/1/1/1' is not a face's corner")]
    [InlineData("f 1 2 7", "vertex 7 is out of range: the file has 6")]
    [InlineData("f -1 -2 -4", "counts back past the first vertex")]
    [InlineData("f 1//1 2//1 3//2\nvn 0 0 1", "normal 2 is out of range")]
    [InlineData("f 1 2 18446744073709551617", "out of range")]
    public void A_fault_is_named_with_its_line(string line, string cause)
    {
        var error = Assert.Throws<InputException>(() => Read($"{Corners}{line}\n{Corners}f 1 2 3\n"));

        Assert.Equal(("m.obj", 4), (error.File, error.Line));
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("")]
    [InlineData(Corners)]
    [InlineData(Corners + "l 1 2 3")]
    public void A_file_without_faces_is_refused(string text) =>
        Assert.Contains("no faces", Assert.Throws<InputException>(() => Read(text)).Cause);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Blocks_and_threads_change_neither_the_mesh_nor_the_first_fault(string lineBreak)
    {
        var random = new Random(1);
        List<string> lines = [];
        List<Vec3> positions = [];
        List<Triangle> triangles = [];
        while (positions.Count < 300)
        {
            positions.Add(new(random.NextDouble(), -random.Next(1000) / 8.0, random.NextDouble() * 1e-9));
            lines.Add(FormattableString.Invariant($"v {positions[^1].X} {positions[^1].Y} {positions[^1].Z}"));
            triangles.Add(new(random.Next(positions.Count), random.Next(positions.Count), positions.Count - 1));
            lines.AddRange([$"f {triangles[^1].A + 1} \\", $"{triangles[^1].B - positions.Count} -1"]);
        }

        foreach (var (threads, blockBytes) in new[] { (1, 1 << 20), (1, 1), (4, 7), (3, 100), (8, 1000) })
        {
            var mesh = Read(string.Join(lineBreak, lines), threads, blockBytes);
            Assert.Equal(positions, mesh.Positions);
            Assert.Equal(triangles, mesh.Triangles);

            foreach (string fault in new[] { "v x", "f 1 2 999" })
            {
                string text = string.Join(lineBreak, [.. lines[..450], fault, .. lines[450..], fault]);
                Assert.Equal(451, Assert.Throws<InputException>(() => Read(text, threads, blockBytes)).Line);
            }
        }
    }

    [Fact]
    public void Texture_coordinates_follow_their_corners_through_a_concave_face()
    {
        var mesh = Read("v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\nvt 2 3\nvt 4\nvt 2 1 0\nvt 0 0\n"
            + "f 1/1 2/2\nf 1 2 3\nf 1/4 2/3 3/-3 4/1\nf 1/1 2/2 3");

        Assert.Equal((Mesh.Flat, Mesh.Flat), (mesh.TexCoordTriangles[0], mesh.TexCoordTriangles[3]));
        Assert.Equal(
            Meshes.Corners(mesh.Positions, mesh.Triangles[1..3]).Select(p => new Vec2(p.X, p.Y)),
            Meshes.Corners(mesh.TexCoords, mesh.TexCoordTriangles[1..3]));
    }

    [Theory]
    [InlineData("vt nan nan\nf 1/1 2/1 3/1", "m.obj:4: texture coordinates that are not numbers")]
    [InlineData("vt 1.#QNAN0 1.#QNAN0\nf 1/1 2/1 3/1", "m.obj:4: texture coordinates that are not numbers")]
    [InlineData("vn nan -nan(ind) inf\nf 1//1 2//1 3//1", "m.obj:4: normals that are not numbers")]
    [InlineData("vn -1.#IND00 1.#INF 1.#note\nf 1//1 2//1 3//1", "m.obj:4: normals that are not numbers")]
    [InlineData("vt 0 0\nf 1/1 2/1 3/2", "m.obj:5: a texture coordinate is out of range")]
    [InlineData("s round\nf 1 2 3", "m.obj:4: a smoothing group that is not a number")]
    public void A_fault_that_leaves_the_shape_whole_is_a_warning(string lines, string warning)
    {
        Assert.Single(Read(Corners + lines).Triangles);
        Assert.StartsWith(warning, Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("s 1", "", 1)]
    [InlineData("s on", "s 1", 1)]
    [InlineData("s 1", "s 2", 0)]
    [InlineData("s 4294967296", "s off", 0)]
    public void Faces_share_normals_within_a_smoothing_group(string first, string second, double lean)
    {
        // The floor's two triangles meet at the origin, where it must not outweigh the wall's one.
        var mesh = Read($"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 5\n{first}\nf 1 2 3 4\n{second}\nf 1 4 5");

        var normal = mesh.Normals[mesh.NormalTriangles[0].A];
        Assert.Equal(lean, normal.X / normal.Z, 1e-12);
        Assert.Equal(second == "s off", mesh.NormalTriangles[2] == Mesh.Flat);
    }

    [Fact]
    public void A_smoothing_group_leaves_given_normals_alone_and_makes_none_of_faces_that_cancel()
    {
        var mesh = Read(Corners + "vn 1 2 3\ns 1\nf 1//1 2//1 3//1\nf 1 2 3\nf 3 2 1");

        Assert.Equal(
            [.. Enumerable.Repeat(new Vec3(1, 2, 3), 3), .. new Vec3[6]],
            Meshes.Corners(mesh.Normals, mesh.NormalTriangles));
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("m.obj", Corners + "f 1 2 3");

        Assert.Throws<OperationCanceledException>(
            () => ObjFile.Read(path, new(_warnings, new(0, new(canceled: true))), withMaterials: true));
    }

    private Mesh Read(string text, int threads = 1, int blockBytes = LineBlocks.DefaultBytes)
    {
        using var file = new TextFile(new MemoryStream(Encoding.UTF8.GetBytes(text)), "m.obj", Limits.ModelBytes);
        return ObjFile.Read(file, new(_warnings, new(threads, default)), false, blockBytes).Objects.Single().Mesh;
    }
}
