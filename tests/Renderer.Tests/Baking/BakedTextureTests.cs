using Renderer.Core.Geometry;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Baking;

public class BakedTextureTests
{
    private const string Floor = """
        version: 1
        ambient: 0.5
        lights: [{type: point, position: [0, 0.5, 0], intensity: 0.2}]
        objects:
          - type: polygon
            name: floor
            vertices: [[-1, 0, 1], [1, 0, 1], [1, 0, -1], [-1, 0, -1]]
            material: {texture: {checker: [[1, 0, 0], [0, 0, 1]], size: 0.5}, metallic: 1}
        """;

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Both_the_lit_and_the_dark_side_take_their_colours_from_the_texture(int side)
    {
        var glb = Baked.Glb(Floor);
        Vec3 ColorAt(double x) => glb.Hits(new(x, side, 0.51), new(0, -side, 0), culls: true)[0].Color;

        var (red, blue) = (ColorAt(-0.47), ColorAt(0.47));
        Assert.True(red.X > 0.49 && blue.Z > 0.49);
        Assert.Equal(0, red.Y + red.Z + blue.X + blue.Y, 0.01);
    }

    [Fact]
    public void What_vertex_colours_cannot_hold_is_warned_of()
    {
        using var folder = new TemporaryFolder();
        var run = CommandRun.Of("bake", folder.Write("scene.yaml", Floor), "-o", folder.PathOf("out.ply"), "-q");

        Assert.Contains("only as finely as the mesh's vertices, on 'floor'", run.Error);
        Assert.Contains("baked as opaque and diffuse, on 'floor'", run.Error);
    }
}
