using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;
using Renderer.Tests.Shadows;
using Renderer.Tests.Visibility;
using static Renderer.Tests.Plans.Towns;

namespace Renderer.Tests.Plans;

public class CityPropertyTests
{
    public static TheoryData<string> Kinds => Towns.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_exact_set_is_that_of_the_3D_solver_and_the_conservative_set_contains_it(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(1); seed++)
        {
            var random = new Random(seed);
            var town = Make(kind, random);
            var (city, space) = (City(town), Sights.Prepare(new() { Objects = town }));
            // The 3D solver takes most of the time, so each town gets every other kind of region.
            var regions = Regions(random, space.Soup).Index().Where(one => (one.Index + seed + kind.Length) % 2 == 1);
            foreach (var (index, region) in regions)
            {
                var exact = city.From(region, FunnelTest.Exact);

                AssertSame(space.From(region), exact, $"seed {seed}, region {index}");
                Assert.Empty(exact.Indices().Except(city.From(region, FunnelTest.Conservative).Indices()));
                Assert.All(exact, polygon => AssertClear(space, region, polygon));
            }
        }
    }

    [Theory]
    [InlineData("blocks")]
    [InlineData("lattice")]
    public void What_does_not_stand_on_the_ground_is_seen_but_hides_nothing(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(1); seed++)
        {
            var random = new Random(seed + 1000);
            var town = Make(kind, random);
            // Tilted, because a level face that is buried in a building does stand, and then hides nothing anyway.
            SceneObject[] floating = [.. Enumerable.Range(0, 6).Select(_ => Stage.Box(default, new(3, 0.4, 1)) with
            {
                Transform = Transform.Compose(new(1, 1, 1), random.InCube(180), random.InCube(7) with { Y = 3.5 }),
            })];
            var space = Sights.Prepare(
                new() { Objects = [.. town, .. floating.Select(item => item with { CastsShadow = false })] });
            var city = City([.. town, .. floating]);
            var region = Regions(random, space.Soup).ElementAt((seed + 3) % 6);

            AssertSame(space.From(region), city.From(region, FunnelTest.Exact), $"seed {seed}");
        }
    }

    [Theory]
    [InlineData("lattice")]
    [InlineData("roofs")]
    [InlineData("hills")]
    public void A_region_that_reaches_into_buildings_loses_nothing(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(1); seed++)
        {
            var random = new Random(seed + 2000);
            var town = Make(kind, random);
            var space = Sights.Prepare(new() { Objects = town });
            Vec3 corner = new(random.Next(-6, 4), random.Next(3), random.Next(-6, 4));
            var region = ViewRegion.Of(new BoxCell("cell", new(corner, corner + new Vec3(2, 1, 2))), space.Soup);

            int[] lost = [.. space.From(region).Indices().Except(City(town).From(region, FunnelTest.Exact).Indices())];

            Assert.True(lost.Length == 0, $"seed {seed} loses {string.Join(' ', lost)}");
        }
    }

    [Theory]
    [InlineData("lattice", 1e-6, 0)]
    [InlineData("lattice", 1e6, 3)]
    [InlineData("roofs", 1, 1e5)]
    public void A_set_survives_turning_scaling_and_moving(string kind, double scale, double offset)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(1); seed++)
        {
            var random = new Random(seed);
            var town = new Scene { Objects = Make(kind, random) }.Triangles().ToArray();
            var motion = Transform.Compose(
                new(scale, scale, scale), new(0, random.Between(0, 360), 0), random.InCube(offset * scale));

            Assert.Equal(Seen(Transform.Identity), Seen(motion));

            int[] Seen(Transform place)
            {
                var objects = town.Select(face => Stage.Face([.. face.Select(place.Point)]));
                var (soup, polygons) = Flatten(objects);
                var cell = new PolygonCell("cell", [.. Stage.Level(-0.7, 0.9, 2.3, -0.8, 0.6).Select(place.Point)]);
                return [.. new CityVisibility(soup, polygons, null, Threads(1))
                    .From(ViewRegion.Of(cell, soup), FunnelTest.Exact).Select(seen => polygons[seen.Index].Triangle)];
            }
        }
    }

    [Fact]
    public void Neither_threads_nor_halved_shafts_change_a_set()
    {
        var random = new Random(5);
        var (soup, polygons) = Flatten(Make("roofs", random));
        var region = Regions(random, soup).First();

        var set = new CityVisibility(soup, polygons, null, Threads(1)).From(region, FunnelTest.Exact);

        Assert.Equal<VisiblePolygon>(
            set, new CityVisibility(soup, polygons, null, Threads(5)).From(region, FunnelTest.Exact));
        Assert.Equal(set.Indices(), new CityVisibility(soup, polygons, null, Threads(1)) { MaxVertices = 200 }
            .From(region, FunnelTest.Exact).Indices());
    }

    private static void AssertSame(VisiblePolygon[] expected, VisiblePolygon[] actual, string where) => Assert.True(
        expected.Indices().SequenceEqual(actual.Indices()),
        $"{where}: lacks [{string.Join(' ', expected.Indices().Except(actual.Indices()))}] "
            + $"and adds [{string.Join(' ', actual.Indices().Except(expected.Indices()))}]");

    private static void AssertClear(RegionVisibility space, ViewRegion region, VisiblePolygon polygon)
    {
        var (from, to) = polygon.Witness.Value;
        Assert.True(region.Bounds.Grown(1e-7).Contains(from) && space.Polygons[polygon.Index].Shape.Holds(to, 1e-7));
        Assert.False(Sights.IsBlocked(space.Polygons, from, to, 1e-7), $"{from} to {to} is blocked");
    }
}
