using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Geometry;

public class ConvexPolygonTests
{
    [Fact]
    public void The_halves_of_a_split_keep_to_their_sides_and_add_up_to_the_whole()
    {
        var random = new Random(1);
        var corners = Enumerable.Range(0, 20).Select(i => new Vec3(double.CosPi(i / 10.0), double.SinPi(i / 10.0), 0));
        var polygon = new ConvexPolygon([.. corners]);
        for (int i = 0; i < 500; i++)
        {
            // Half of the planes pass through a vertex.
            Vec3 point = i % 2 == 0 ? polygon.Vertices[i % 20] : random.InCube(0.5) with { Z = 0 };
            var plane = Plane.Through(point, random.InCube(1).Normalized());
            if (polygon.SideOf(plane, 1e-12) != Side.Both)
                continue;
            var (front, back) = polygon.Split(plane, 1e-12);

            Assert.Equal((Side.Front, Side.Back), (front.SideOf(plane, 1e-12), back.SideOf(plane, 1e-12)));
            Assert.Equal(polygon.Area, front.Area + back.Area, 1e-12);
        }
    }

    [Fact]
    public void A_turned_box_merges_into_six_quadrilaterals()
    {
        var box = Shapes.Box(default, new(1, 2, 3));
        var turn = Transform.Compose(new(1, 1, 1), new(10, 20, 30), new(5, 6, 7));
        Vec3[] positions = [.. box.Positions.Select(turn.Point)];
        var polygons = CoplanarMerger.Merge(positions, box.Triangles, 1e-10, (_, _) => true);

        Assert.Equal([4, 4, 4, 4, 4, 4], polygons.Select(polygon => polygon.Shape.Vertices.Length));
    }

    [Fact]
    public void A_grid_with_holes_merges_into_fewer_convex_polygons_that_cover_the_same_points()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            Vec3[] grid = [.. Enumerable.Range(0, 81).Select(i => new Vec3(i % 9, i / 9, 0))];
            Triangle[] triangles = [.. Enumerable.Range(0, 72).Where(i => i % 9 < 8)
                .SelectMany(i => new Triangle[] { new(i, i + 1, i + 10), new(i, i + 10, i + 9) })
                .Where(_ => random.Next(40) >= seed)];
            var polygons = CoplanarMerger.Merge(grid, triangles, 1e-10, (_, _) => true)
                .ConvertAll(polygon => polygon.Shape);

            Assert.InRange(polygons.Count, 1, triangles.Length * 0.7);
            Assert.Equal(triangles.Length / 2.0, polygons.Sum(polygon => polygon.Area), 1e-9);
            Assert.All(triangles, t => Assert.Single(polygons, polygon =>
                Enumerable.Range(0, polygon.Vertices.Length)
                    .All(i => polygon.Fence(i).Height(grid[t.A] * 0.3 + grid[t.B] * 0.3 + grid[t.C] * 0.4) < 0)));
        }
    }
}
