using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Obj;
using Renderer.Core.Formats.Ply;
using Renderer.Core.Formats.Stl;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

/// <summary>A damaged model is sound or refused, and takes little memory either way.</summary>
public sealed class ModelMutationTests : IDisposable
{
    private const string Obj =
        "# sample\r\ng a \\\n b\nv 0 0 0\nv 2 1 -.5 1\nv 4e0 0 0 1 .5 0\nv 2 3 0\nvt 0 1\nusemtl x\n"
        + "vn 0 0 1\nf 1/1/1 2/1/1 3/1/1 4/1/1\nv 1 1 1\no c\nf -1//1 -2//1 \\\r\n -3//1\nl 1 2\ns 1\nf 1 2 3 4 5\n";

    private const string Mtl =
        "# Blender 4.0 MTL File\nnewmtl a\nKd .5 .4 .3\nKs 1\nNs 30\nNi 1.4\nillum 3\nd 1\nKe xyz 1 2 3\nPr .5\n"
        + "map_Kd -s 2 2 -o 1 t.png\nbump t.png -bm 2 -imfchan g\nnewmtl b\nillum 7\nTf .2 .9 1\nNi 2\nTr .5\n";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_obj_file_is_also_alike_in_blocks_of_any_size()
    {
        var outcomes = Mutations.Of(Obj, 1000).Select((bytes, i) =>
        {
            var whole = Read(bytes, 4096, i % 2 == 0);
            Assert.Equal(whole, Read(bytes, 9, i % 2 == 0));
            return whole;
        });
        Assert.InRange(outcomes.Count(outcome => outcome.Refused), 100, 900);

        (bool Refused, string Text) Read(byte[] bytes, int blockBytes, bool withMaterials) => Outcome(context =>
        {
            using var file = new TextFile(new MemoryStream(bytes), _folder.PathOf("m.obj"), 4096);
            return ObjFile.Read(file, context, withMaterials, blockBytes);
        });
    }

    [Fact]
    public void An_mtl_file_never_stops_its_model()
    {
        _folder.Write("t.png", Meshes.Png((x, _) => [x / 8f, x / 8f, x / 8f]));
        string path = _folder.Write(
            "m.obj", "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\nusemtl b\nf 1 2 3");
        foreach (byte[] bytes in Mutations.Of(Mtl, 400))
        {
            _folder.Write("m.mtl", bytes);
            Assert.False(Outcome(context => ObjFile.Read(path, context, withMaterials: true)).Refused);
        }
    }

    [Theory]
    [InlineData("ascii")]
    [InlineData("binary_little_endian")]
    [InlineData("binary_big_endian")]
    public void A_ply_file(string format) => AssertSomeRefused(PlyFile.Read, PlyFileTests.Sample(format));

    [Fact]
    public void A_binary_stl_file() => AssertSomeRefused(StlFile.Read, StlFileTests.Binary("COLOR=abcd", 1, 0x8000));

    [Fact]
    public void A_text_stl_file() =>
        AssertSomeRefused(StlFile.Read, Encoding.UTF8.GetBytes(StlFileTests.Text + StlFileTests.Text));

    private static void AssertSomeRefused(Func<Stream, string, ModelContext, bool, Model> read, byte[] sample)
    {
        var outcomes = Mutations.Of(_ => sample, 1000)
            .Select((bytes, i) => Outcome(context => read(new MemoryStream(bytes), "m", context, i % 4 > 0)));
        Assert.InRange(outcomes.Count(outcome => outcome.Refused), 100, 990);
    }

    private static (bool Refused, string Text) Outcome(Func<ModelContext, Model> read)
    {
        List<string> warnings = [];
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            var objects = read(new(warnings, new(1, default))).Objects;
            return (false, string.Join('\n', objects.Select(Describe).Concat(warnings)));
        }
        catch (InputException error)
        {
            return (true, error.Message);
        }
        finally
        {
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
        }
    }

    private static string Describe(SceneObject item)
    {
        var (mesh, material) = (item.Mesh, item.Material);
        Assert.NotEmpty(mesh.Triangles);
        Assert.All(mesh.Positions, p => Assert.True(p.IsFinite && p.MaxNorm <= Limits.Coordinate));
        Assert.All(mesh.Normals, normal => Assert.True(normal.IsFinite));
        Assert.All(mesh.TexCoords, place => Assert.True(double.IsFinite(place.X + place.Y)));
        Assert.Contains(mesh.NormalTriangles.Length, new[] { 0, mesh.Triangles.Length });
        Assert.Contains(mesh.TexCoordTriangles.Length, new[] { 0, mesh.Triangles.Length });
        Assert.Contains(mesh.Colors.Length, new[] { 0, mesh.Positions.Length });
        Assert.All(
            mesh.Colors.Append(material.Color).SelectMany(c => new[] { c.R, c.G, c.B })
                .Concat([material.Roughness, material.Metallic, material.Specular, material.Ior / 10]),
            share => Assert.InRange(share, 0, 1));
        Assert.InRange(material.Emission.Mean, 0, Limits.Radiance);
        return string.Join(' ', [
            item.Name, .. Meshes.Corners(mesh), .. Meshes.Corners(mesh.Normals, mesh.NormalTriangles),
            .. Meshes.Corners(mesh.TexCoords, mesh.TexCoordTriangles), .. mesh.Colors]);
    }
}
