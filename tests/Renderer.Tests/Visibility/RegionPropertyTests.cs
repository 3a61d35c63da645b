using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Visibility;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;
using static Renderer.Tests.Visibility.Sights;

namespace Renderer.Tests.Visibility;

public class RegionPropertyTests
{
    [Theory]
    [InlineData("lattice")]
    [InlineData("soup")]
    public void A_box_sees_all_that_points_inside_it_see_along_rays_that_start_in_it(string kind)
    {
        var (random, visibility) = (new Random(3), Prepare(RandomScenes.Make(kind, 3).Scene));
        var box = new Bounds(new(-0.5, 1, -0.5), new(0.25, 1.5, 0.5));

        var set = visibility.From(ViewRegion.Of(new BoxCell("cell", box), visibility.Soup));

        foreach (var (from, to) in set.Select(polygon => polygon.Witness.Value))
            Assert.True(box.Including(from) == box && !IsBlocked(visibility.Polygons, from, to, 1e-8));
        for (int i = 0; i < 10; i++)
        {
            Vec3 point = new(random.Between(-0.5, 0.25), random.Between(1, 1.5), random.Between(-0.5, 0.5));
            foreach (var seen in visibility.From(point))
                Assert.Equal(seen.Sides, set.Single(polygon => polygon.Index == seen.Index).Sides & seen.Sides);
        }
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(0.9, true)]
    public void Objects_of_many_faces_see_each_other_only_past_a_wall_s_edge(double height, bool isSeen)
    {
        var visibility = Prepare(new()
        {
            Objects =
            [
                new("near", Shapes.Sphere(new(0, 0, -3), 1, 8)), new("far", Shapes.Sphere(new(0, 0, 3), 1, 8)),
                Face(Upright(-3, 3, -3, height, 0)),
            ],
        });
        ViewRegion Part(int part) => ViewRegion.BothSidesOf(
            visibility.Polygons.Where(p => visibility.Soup.Parts[p.Triangle] == part).Select(p => p.Shape));

        var sighting = visibility.Between(Part(0), Part(1));

        Assert.Equal(isSeen, sighting.IsVisible);
        Assert.Equal(
            isSeen,
            sighting.Witness is var (from, to) && from.Z < 0 && !IsBlocked(visibility.Polygons, from, to, 1e-8));
    }

    [Theory]
    [InlineData("soup", false)]
    [InlineData("soup", true)]
    [InlineData("turned lattice", false)]
    [InlineData("lattice", true)]
    public void Silhouettes_are_the_edges_that_a_free_ray_can_graze(string kind, bool isPoint)
    {
        var (random, scene) = (new Random(5), RandomScenes.Make(kind, 5).Scene);
        var visibility = Prepare(new() { Objects = [.. scene.Objects.Skip(1)] });
        Vec3[] source = isPoint ? [new(0.013, 0.027, -9)] : Upright(-0.31, 0.32, -0.23, 0.24, -9);

        var edges = visibility.Silhouettes(isPoint ? new([], source[0]) : new([new(source)]));

        Assert.True(edges.Length >= 8);
        foreach (var (shape, _, _) in visibility.Polygons)
        {
            for (int i = 0; i < shape.Vertices.Length; i++)
            {
                var edge = OutlineEdge.Of(0, shape.Vertices[i], shape.After(i));
                bool isGrazed = IsGrazed(shape, i, 300), isListed = edges.Any(one => one with { Polygon = 0 } == edge);
                // An edge may show for only a moment, or only from the side of its other polygon.
                Assert.True(isListed || !isGrazed);
                if (edges.Any(one => visibility.Polygons[one.Polygon].Shape == shape && one.From == edge.From
                    && one.To == edge.To))
                {
                    Assert.True(IsGrazed(shape, i, 200_000));
                }
            }
        }

        bool IsGrazed(ConvexPolygon shape, int edge, int rays) => Enumerable.Range(0, rays).Any(_ =>
        {
            Vec3 start = random.Inside(source), along = shape.After(edge) - shape.Vertices[edge];
            Vec3 beside =
                shape.Vertices[edge] + along * random.Between(1e-4, 1 - 1e-4) + shape.Fence(edge).Normal * 1e-7;
            return !IsBlocked(visibility.Polygons, start, start + (beside - start) * 10, 0);
        });
    }

    [Fact]
    public void Fused_boards_have_one_outline_and_what_stands_before_them_adds_nothing()
    {
        var visibility = Prepare(new()
        {
            Objects = [Face(Upright(-4, 0, -4, 4, 5)), Face(Upright(0, 4, -4, 4, 5)),
                Box(new(-0.5, -0.5, 3), new(0.5, 0.5, 4))],
        });

        var edges = visibility.Silhouettes(new([new(Upright(-1, 1, -1, 1, 0))]));

        Assert.Equal(6, edges.Length);
        Assert.Equal(32, edges.Sum(edge => (edge.To - edge.From).Length), 1e-12);
    }
}
