using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Scenes;

public class SceneSummaryTests
{
    [Fact]
    public void Surfaces_count_as_placed_without_stray_vertices_or_faces_that_have_no_area()
    {
        var mesh = new Mesh(
            [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(50, 0, 0), new(9, 9, 9)], [new(0, 1, 2), new(0, 1, 3)]);
        var moved = Transform.Compose(new(2, -3, 7), new(0, 90, 0), new(10, 0, 0));

        var summary = SceneSummary.Of(new Scene { Objects = [new("a", mesh), new("b", mesh) { Transform = moved }] });

        Assert.Equal(new(2, 0.5 + 3, new(new(0, -3, -2), new(10, 1, 0))) { Degenerate = 2 }, summary);
    }
}
