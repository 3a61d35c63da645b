using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Visibility;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Visibility.Sights;

namespace Renderer.Tests.Visibility;

public class FineMeshTests
{
    [Theory]
    [InlineData("holed")]
    [InlineData("crumpled")]
    [InlineData("pierced")]
    [InlineData("round the source")]
    public void Parity_hides_nothing_that_a_ray_finds(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(1); seed++)
        {
            var random = new Random(seed);
            var ball = Shapes.Sphere(new(0, 0, kind == "round the source" ? 0.9 : 3), 1, 12);
            // Crumpling pushes the surface through itself, so that some of its inside shows.
            Vec3[] points = [.. ball.Positions.Select(p => p + random.InCube(kind == "crumpled" ? 0.4 : 0.02))];
            var faces = ball.Triangles.Where(_ => kind != "holed" || random.Next(30) > 0)
                .Select(face => random.Next(2) == 0 ? face : new(face.A, face.C, face.B));
            double size = kind == "pierced" ? 1 : 0.2;
            var shards = Enumerable.Range(0, 30).Select(_ => random.InCube(1.2) + new Vec3(0, 0, 4))
                .Select(middle => Stage.Face([.. Enumerable.Range(0, 3).Select(_ => middle + random.InCube(size))]));
            var visibility = Prepare(new() { Objects = [new("ball", new(points, [.. faces])), .. shards] });
            var source = Upright(-0.5, 0.5, -0.4, 0.4, 0);

            AssertExact(visibility, source, visibility.From(new ConvexPolygon(source)), 10);
        }
    }

    [Fact]
    public void The_inside_of_a_ball_costs_a_few_steps_for_each_face()
    {
        var visibility = Prepare(new() { Objects = [new("ball", Shapes.Sphere(new(0, 0, 5), 1, 32))] });
        var budget = visibility.NewBudget();

        var set = visibility.From(
            new Source(new ConvexPolygon(Upright(-0.5, 0.5, -0.5, 0.5, 0)), visibility.Soup), budget);

        Assert.All(set, polygon => Assert.Equal(Side.Front, polygon.Sides));
        Assert.InRange(budget.Spent, 0, 40 * visibility.Polygons.Length);
    }

    [Fact]
    public void A_box_on_the_floor_does_not_see_under_a_pillar()
    {
        var pillars = Enumerable.Range(0, 8).Select(i => new SceneObject(
            "pillar", Shapes.Cylinder(new(7 * Math.Cos(i), 1.5, 7 * Math.Sin(i)), 0.5, 3, 11)));
        var visibility = Prepare(new() { Objects = [.. pillars, Stage.Face(Stage.Level(-12, 12, 0, -12, 12))] });
        var cell = new BoxCell("cell", new(new(-1, 0, -1), new(1, 2, 1)));

        var set = visibility.From(ViewRegion.Of(cell, visibility.Soup));

        Assert.Equal(visibility.Polygons.Length - 1, set[^1].Index);
        Assert.All(set[..^1], polygon => Assert.Equal((Side.Front, true), (polygon.Sides, polygon.Witness.HasValue)));
    }
}
