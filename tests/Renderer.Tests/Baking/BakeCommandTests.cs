using System.Text.Json.Nodes;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Baking;

public class BakeCommandTests
{
    [Theory]
    [InlineData("out.glb")]
    [InlineData("out.ply")]
    public void The_bytes_do_not_depend_on_the_threads(string name)
    {
        const string Scene = Baked.TwoSidedFloor + "  - {type: box, min: [0, 0, 0], max: [0.5, 0.5, 0.5]}";

        Assert.Equal(Baked.File(Scene, name, "--threads", "1"), Baked.File(Scene, name, "--threads", "3"));
    }

    [Theory]
    [InlineData("out.obj", "bsp", "end the name in .glb or .ply")]
    [InlineData("out.glb", "exact", "--method exact builds no mesh; use bsp")]
    public void A_wrong_format_or_method_is_refused_before_the_scene_is_read(string name, string method, string message)
    {
        var run = CommandRun.Of("bake", "missing.yaml", "-o", name, "--method", method);

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void An_input_is_not_written_over()
    {
        using var folder = new TemporaryFolder();
        string scene = folder.Write("scene.yaml", Baked.TwoSidedFloor);

        var run = CommandRun.Of("bake", scene, "-o", folder.PathOf("out.glb"), "--stats", scene);

        Assert.Equal((2, Baked.TwoSidedFloor), (run.Code, File.ReadAllText(scene)));
        Assert.Equal([scene], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_scene_whose_method_builds_no_mesh_is_baked_by_bsp()
    {
        using var folder = new TemporaryFolder();
        string scene = folder.Write("scene.yaml", Baked.TwoSidedFloor + "render: {method: reference}");

        var run = CommandRun.Of("bake", scene, "-o", folder.PathOf("out.glb"), "--stats", folder.PathOf("stats.json"));

        var stats = JsonNode.Parse(File.ReadAllText(folder.PathOf("stats.json")));
        int triangles = new GlbReader(File.ReadAllBytes(folder.PathOf("out.glb"))).Faces.Count;
        Assert.Equal(("bsp", triangles), ((string)stats["method"], (int)stats["counters"]["written_triangles"]));
        Assert.Matches("added a camera\nwrote ", run.Error);
    }
}
