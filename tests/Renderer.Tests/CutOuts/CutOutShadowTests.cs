using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using static Renderer.Tests.CutOuts.Cards;

namespace Renderer.Tests.CutOuts;

public class CutOutShadowTests
{
    private static readonly SceneObject Wall =
        new("wall", new([new(-9, -9, 0), new(9, -9, 0), new(0, 9, 0)], [new(0, 1, 2)]));

    private static readonly AreaLight Lamp =
        new("lamp", [new(0.4, 0.4, 2), new(0.4, 0.6, 2), new(0.6, 0.6, 2), new(0.6, 0.4, 2)], Rgb.Grey(100));

    [Theory]
    [InlineData(ShadowMethod.Exact)]
    [InlineData(ShadowMethod.Bsp)]
    [InlineData(ShadowMethod.Mesh)]
    [InlineData(ShadowMethod.Reference)]
    public void Every_method_casts_the_shadow_of_the_outline_and_not_of_the_card(ShadowMethod method)
    {
        Sensor[] sensors = [new(new(0.5, 0.5, 0), new(0, 0, 1)), new(new(0.1, 0.1, 0), new(0, 0, 1))];
        Rgb[] Probe(params SceneObject[] objects) =>
            new SceneRenderer(new() { Objects = objects, Lights = [Lamp] }).Probe(sensors, new() { Method = method });

        var light = Probe(Wall, Card(Disk(16)), Card(Mask(1, 1, (_, _) => 0)));

        Assert.Equal(0, light[0].R);
        Assert.Equal(Probe(Wall)[1].R, light[1].R, 1e-9);
    }

    [Fact]
    public void The_camera_sees_through_a_card_whose_summary_is_still_whole()
    {
        var scene = new Scene
        {
            Objects = [Card(Disk(16))],
            Camera = new(new(0.5, 0.5, 3), new(0.5, 0.5, 0), new(0, 1, 0)) { OrthographicHeight = 1 },
            Ambient = Rgb.Grey(1),
        };

        var image = new SceneRenderer(scene).Render(new() { Width = 8, Height = 8 }).Image;

        Assert.Equal((0, 0.5), (image[0, 0].R, image[4, 4].R));
        Assert.Equal(1, SceneSummary.Of(scene).Area);
    }
}
