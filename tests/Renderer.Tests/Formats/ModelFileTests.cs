using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.ModelFiles;
using Renderer.Core.Formats.Models;

namespace Renderer.Tests.Formats;

public sealed class ModelFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_model_without_an_extension_is_known_by_its_content()
    {
        byte[][] models =
        [
            Encoding.Unicode.GetBytes("# by hand\n\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"),
            Encoding.UTF8.GetBytes(StlFileTests.Text), StlFileTests.Binary("", 0),
            PlyFileTests.Sample("binary_big_endian"),
        ];

        Assert.Equal(
            [0.5, 0.5, 0.5, 4], models.Select(bytes => Meshes.Area(Read(_folder.Write("m", bytes)).Objects[0].Mesh)));
        Assert.False(ModelFile.IsModel(_folder.Write("scene", "version: 1\nobjects: []")));
    }

    [Theory]
    [InlineData("a.FBX", "", "FBX models are not read; export it as glTF")]
    [InlineData("a.step", "", "CAD surfaces")]
    [InlineData("a.mtl", "newmtl a", "name the OBJ file")]
    [InlineData("a.obj", StlFileTests.Text, "this is STL; end its name in .stl")]
    [InlineData("a.ply", "version https://git-lfs.github.com/spec/v1\n", "git lfs pull")]
    [InlineData("a.stl", "PK\u0003\u0004", "unpack it")]
    public void Another_kind_of_file_is_refused_with_a_remedy(string name, string text, string remedy)
    {
        string path = _folder.Write(name, text);

        Assert.True(ModelFile.IsModel(path));
        Assert.Contains(remedy, Assert.Throws<InputException>(() => Read(path)).Cause);
    }

    [Theory]
    [InlineData("..\\Shared\\WOOD.png", "shared/wood.png")]
    [InlineData("D:\\work\\chair\\maps\\oak.png", "model/maps/oak.png")]
    [InlineData("/no/such/folder/oak.png", "model/oak.png")]
    [InlineData("//maps/oak.png", "model/maps/oak.png")]
    [InlineData("e\u0301rable.png", "model/Textures/Érable.png")]
    public void A_named_file_is_found_though_its_path_is_stale(string name, string expected)
    {
        string[] files = ["shared/wood.png", "model/maps/oak.png", "model/oak.png", "model/Textures/Érable.png"];
        foreach (string file in files)
            _folder.Write(file, file);

        Assert.True(AssetPath.TryFind(_folder.PathOf("model/m.obj"), name, out string path, out _));
        Assert.Equal(expected, File.ReadAllText(path));
    }

    [UnixFact]
    public void Neither_a_url_a_network_path_nor_a_device_is_followed()
    {
        // On Unix a path that starts with two slashes is local, so only the rule keeps this file from being found.
        string file = _folder.Write("elsewhere/a.png", "x"), owner = _folder.Write("model/m.obj", "x");
        File.CreateSymbolicLink(_folder.PathOf("model/device.png"), "/dev/null");

        Assert.Null(Cause(file));
        Assert.Contains("network", Cause($"/{file}"));
        Assert.Contains("network", Cause($"scheme://{file}"));
        Assert.Contains("not a regular file", Cause("device.png"));
        Assert.Contains("cannot find", Cause("a\0.png"));

        string Cause(string name) => AssetPath.TryFind(owner, name, out _, out string cause) ? null : cause;
    }

    private static Model Read(string path) => ModelFile.Read(path, new([], new(1, default)), withMaterials: true);
}
