using Renderer.Core.Formats;
using Renderer.Core.Scenes;
using Renderer.Shadows.Verification;

namespace Renderer.Tests.Materials;

public class TerminatorTests
{
    private const string Ball = """
        camera: {position: [0, 0, 9], look_at: [0, 0, 0], orthographic: 1.2}
        objects: [{type: sphere, radius: 1, segments: 12}]
        """;

    [Theory]
    [InlineData("{type: point, position: [1000, 300, 200], intensity: 1130000}")]
    [InlineData("{type: rect, center: [1000, 300, 200], size: 20, look_at: [0, 0, 0], radiance: 2825}")]
    [InlineData("{type: sun, direction: [-10, -3, -2], irradiance: 1}")]
    public void A_coarse_ball_is_lit_as_its_normals_say_right_up_to_the_terminator(string light)
    {
        var scene = Looks.Load($"{Ball}\nlights: [{light}]");
        var normals = scene.Picture(48, options => options with { Pass = RenderPass.Normal });
        double[] expected = [.. Enumerable.Range(0, 48 * 48).Select(i => normals[i % 48, i / 48])
            .Select(n => Math.Max(0, (10 * n.R + 3 * n.G + 2 * n.B) / Math.Sqrt(113)))];

        Assert.InRange(WorstError(keepsFacetShadows: false), 0, 0.02);
        Assert.InRange(WorstError(keepsFacetShadows: true), 0.15, 1);

        double WorstError(bool keepsFacetShadows) => scene
            .Picture(48, o => o with { Pass = RenderPass.Irradiance, KeepsFacetShadows = keepsFacetShadows })
            .Reds().Zip(expected, (a, b) => Math.Abs(a - b)).Max();
    }

    [Fact]
    public void The_shadow_of_what_stands_on_a_coarse_ball_does_not_move()
    {
        var scene = Looks.Load("""
            camera: {position: [0, 9, 0], look_at: [0, 0, 0], up: [0, 0, -1], orthographic: 0.8}
            lights: [{type: rect, center: [5, 5, 1], size: 0.5, look_at: [0, 0, 0], radiance: 100}]
            objects:
              - {type: sphere, radius: 1, segments: 8}
              - {type: box, min: [0.1, 0.8, 0], max: [0.2, 1.1, 0.1]}
            """);
        double[] Shadow(bool keeps) =>
            scene.Picture(32, o => o with { Pass = RenderPass.Shadow, KeepsFacetShadows = keeps }).Reds();
        Assert.Contains(0, Shadow(false));
        Assert.Equal(Shadow(true), Shadow(false));
    }

    [Fact]
    public void No_light_enters_a_closed_room_through_which_a_raised_point_would_rise()
    {
        // A sheet whose normals lean far out, as on the top of a cube that was smoothed by mistake.
        using var folder = new TemporaryFolder();
        folder.Write("top.obj", """
            v -1 0 1
            v 1 0 1
            v 1 0 -1
            v -1 0 -1
            vn -1 1 1
            vn 1 1 1
            vn 1 1 -1
            vn -1 1 -1
            f 1//1 2//2 3//3 4//4
            """);
        var scene = SceneFile.Load(folder.Write("scene.yaml", """
            version: 1
            camera: {position: [0, 0.15, 0], look_at: [0, 0, 0], up: [0, 0, -1], orthographic: 2}
            lights: [{type: rect, center: [20, -2, 0], size: 10, look_at: [0, 0, 0], radiance: 9}]
            objects: [{type: mesh, file: top.obj}, {type: box, min: [-1.1, -0.1, -1.1], max: [1.1, 0.2, 1.1]}]
            """));
        Assert.All(scene.Picture(24).Reds(), value => Assert.Equal(0, value));
    }

    [Theory]
    [InlineData("{type: rect, center: [3, 1, 0], size: 3, look_at: [0, 0, 0], radiance: 2}")]
    [InlineData("{type: sphere, center: [3, 1, 0], radius: 1, radiance: 2}")]
    public void The_reference_finds_the_same_light_in_the_wedge(string light)
    {
        var options = new RenderOptions { Width = 24, Height = 24, Samples = 512 };
        Assert.True(new Verifier(Looks.Load($"{Ball}\nlights: [{light}]"), options).Verify().Passed);
    }
}
