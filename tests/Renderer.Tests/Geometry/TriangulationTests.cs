using Renderer.Core.Geometry;

namespace Renderer.Tests.Geometry;

public class TriangulationTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-8, 0)]
    [InlineData(1e8, 0)]
    [InlineData(1, 1e6)]
    public void A_convex_polygon_is_fanned_despite_collinear_repeated_and_warped_vertices(double scale, double offset)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            var place = Outlines.Placement(random, scale, offset);
            double warp = trial % 2 * 0.01;
            Vec3[] polygon = [.. Outlines.Of(0, 0, 1, 0, 2, 0, 3, 0, 3, 2, 3, 2, 1, 3, 0, 2, 0, 1)
                .Select(p => place.Point(new(p.X, p.Y, warp * Math.Sin(trial + p.X + 5 * p.Y))))];

            Assert.Equal(Enumerable.Range(1, 7).Select(i => new Triangle(0, i, i + 1)), Triangulate(polygon));
        }
    }

    [Fact]
    public void Fanning_allocates_nothing()
    {
        Vec3[] quad = [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)];
        var triangles = new List<Triangle>(4);
        Triangulation.Triangulate(quad, triangles);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Triangulation.Triangulate(quad, triangles);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-8, 0)]
    [InlineData(1e8, 0)]
    [InlineData(1, 1e6)]
    public void A_simple_polygon_is_covered_exactly_once(double scale, double offset)
    {
        var random = new Random(2);
        for (int trial = 0; trial < 300; trial++)
            AssertCovered(Outlines.Simple(random), Outlines.Placement(random, scale, offset), random);
    }

    [Theory]
    [InlineData(0, 0, 6, 0, 6, 6, 0, 6, 0, 0, 2, 2, 2, 4, 4, 4, 4, 2, 2, 2)] // A bridged hole.
    [InlineData(0, 0, 9, 0, 9, 5, 8, 4, 8, 1, 5, 1, 8, 4, 9, 5, 0, 5, 0, 0, 1, 1, 1, 4, 4, 4, 1, 1)] // Two of them.
    [InlineData(0, 0, 6, 0, 6, 6, 0, 6, 0, 0, 2, 4, 4, 2)] // A hole that touches a corner.
    [InlineData(0, 0, 2, 0, 2, 2, 4, 2, 4, 4, 2, 4, 2, 2, 0, 2)] // Squares that share a corner.
    [InlineData(0, 0, 5, 0, 5, 1, 0, 0, 1, 5, 0, 5)] // Two narrow petals.
    [InlineData(0, 0, 4, 0, 4, 4, 6, 4, 6, 6, 6, 4, 4, 4, 2, 1, 0, 4)] // A bent whisker.
    [InlineData(0, 0, 6, 0, 6, 4, 3, 0, 0, 4)] // A vertex on an edge.
    public void An_outline_that_touches_itself_is_covered_exactly_once_from_any_start(params int[] coordinates)
    {
        var random = new Random(3);
        var outline = Outlines.Of(coordinates);
        for (int start = 0; start < outline.Length; start++)
        {
            AssertCovered([.. outline[start..], .. outline[..start]], Transform.Identity, random);
            AssertCovered([.. outline[start..], .. outline[..start]], Outlines.Placement(random, 1, 0), random);
        }
    }

    [Fact]
    public void Any_list_of_points_gives_triangles_that_share_its_outline()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 3000; trial++)
        {
            Vec3[] polygon = [.. Enumerable.Range(0, random.Next(14))
                .Select(_ => new Vec3(random.Next(4), random.Next(4), random.Next(1 + trial % 3)))];

            var triangles = Triangulate(polygon);

            Assert.Equal(Math.Max(0, polygon.Length - 2), triangles.Count);
            Assert.Equal(
                Polygon.VectorArea(polygon),
                triangles.Aggregate(default(Vec3), (sum, t) => sum + VectorArea(polygon, t)));
        }
    }

    [Fact]
    public void A_comb_of_forty_thousand_vertices_keeps_its_area()
    {
        const int Teeth = 20_000;
        Vec3[] comb =
        [
            new(0, -1, 0), new(2 * Teeth, -1, 0),
            .. Enumerable.Range(0, 2 * Teeth + 1).Select(i => new Vec3(2 * Teeth - i, i % 2 * 5, 0)),
        ];

        Assert.Equal(7.0 * Teeth, Triangulate(comb).Sum(t => VectorArea(comb, t).Length));
    }

    private static List<Triangle> Triangulate(Vec3[] polygon)
    {
        List<Triangle> triangles = [];
        Triangulation.Triangulate(polygon, triangles);
        return triangles;
    }

    private static Vec3 VectorArea(Vec3[] polygon, Triangle t) =>
        Polygon.VectorArea([polygon[t.A], polygon[t.B], polygon[t.C]]);

    private static void AssertCovered(Vec2[] outline, Transform place, Random random)
    {
        var triangles = Triangulate([.. outline.Select(p => place.Point(new(p.X, p.Y, 0)))]);

        Assert.Equal(outline.Length - 2, triangles.Count);
        Assert.All(triangles, t => Assert.True(
            (outline[t.B] - outline[t.A]).Cross(outline[t.C] - outline[t.A]) >= 0, string.Join(" ", outline)));
        for (int i = 0; i < 30; i++)
        {
            var point = new Vec2(random.NextDouble() * 9, random.NextDouble() * 9);
            int layers = triangles.Count(t => Outlines.Contains([outline[t.A], outline[t.B], outline[t.C]], point));
            Assert.Equal(Outlines.Contains(outline, point) ? 1 : 0, layers);
        }
    }
}
