using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;

namespace Renderer.Tests.Materials;

public class CompositingTests
{
    [Theory]
    [InlineData(ShadowMethod.Exact)]
    [InlineData(ShadowMethod.Bsp)]
    [InlineData(ShadowMethod.Mesh)]
    [InlineData(ShadowMethod.Reference)]
    public void Alpha_is_exactly_0_away_from_shadows_and_exactly_1_inside_objects(ShadowMethod method)
    {
        var image = Caught("transparent").Picture(20, o => o with { Method = method, Antialias = 9, Samples = 16 });
        Assert.Equal([0, 0, 0, 0], image.Row(1)[72..76].ToArray());
        Assert.Equal(1, image.Row(10)[4 * 12 + 3]);
        Assert.Equal([0, 0, 0, 1], image.Row(10)[24..28].ToArray());
    }

    [Fact]
    public void Laying_the_transparent_picture_over_a_background_gives_the_opaque_one()
    {
        var layer = Caught("transparent", ambient: 1).Picture(20, o => o with { Antialias = 4 });
        var whole = Caught("0.7", ambient: 1).Picture(20, o => o with { Antialias = 4 });
        Assert.Contains(layer.Values.ToArray().Where((_, i) => i % 4 == 3), alpha => alpha is > 0.05f and < 0.5f);
        for (int i = 0; i < 400; i++)
            Assert.Equal(whole.Values[3 * i], layer.Values[4 * i] + 0.7 * (1 - layer.Values[4 * i + 3]), 1e-6);
    }

    [Fact]
    public void An_edge_is_straight_in_PNG_and_premultiplied_in_EXR()
    {
        using var folder = new TemporaryFolder();
        var scene = Looks.Load($$"""
            {{Looks.FromAbove}}
            image: {width: 1, height: 1, background: transparent}
            ambient: 1
            lights: []
            objects: [{ {{Looks.Card}}, translate: [1, 0, 0], material: {color: 1} }]
            """);
        var result = new SceneRenderer(scene).Render();
        foreach (var (name, red) in new[] { ("a.png", 1), ("a.exr", 0.5) })
        {
            result.Save(folder.PathOf(name));
            var stored = ImageFile.Read(folder.PathOf(name)).Pixels.Values;
            Assert.Equal(red, stored[0], 0.005);
            Assert.Equal(0.5, stored[3], 0.005);
        }
    }

    private static Scene Caught(string background, int ambient = 0) => Looks.Load($$"""
        {{Looks.FromAbove}}
        image: {background: {{background}} }
        ambient: {{ambient}}
        lights: [{type: rect, center: [4, 4, 0], size: 0.5, look_at: [0, 0, 0], radiance: 300}]
        objects:
          - { {{Looks.Ground}}, shadow_catcher: true}
          - {type: box, min: [0, 0, -0.3], max: [0.5, 0.6, 0.3]}
        """);
}
