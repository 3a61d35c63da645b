using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Bsp;
using Renderer.Shadows.Partitioning;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Bsp;

public class BspTests
{
    private static readonly RenderOptions Bsp = new() { Method = ShadowMethod.Bsp };
    private static readonly Budgets Usual = new("bsp");
    private static readonly Workers Workers = new(1, default);

    public static TheoryData<string> Kinds => RandomScenes.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void Fragments_tile_their_polygon(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(3); seed++)
        {
            var trees = Build(WithBulb(RandomScenes.Make(kind, seed).Scene, seed));
            var faces = Classify(trees)
                .SelectMany(patch => patch.Faces.Select(face => (patch.Triangle, face.Shape)))
                .ToLookup(f => f.Triangle, f => f.Shape);
            var random = new Random(seed);
            foreach (var polygon in trees.Polygons.Tree.Polygons)
            {
                Vec3 point = random.Inside(polygon.Shape);
                Assert.Equal(polygon.Shape.Area, faces[polygon.Triangle].Sum(face => face.Area), 1e-8);
                Assert.Single(
                    faces[polygon.Triangle],
                    face => Enumerable.Range(0, face.Vertices.Length).All(i => face.Fence(i).Height(point) < 0));
            }
        }
    }

    [Theory, MemberData(nameof(Kinds))]
    public void Lit_and_umbra_are_never_claimed_wrongly(string kind)
    {
        List<Region> seen = [];
        for (int seed = 0; seed < RandomScenes.Seeds(14); seed++)
        {
            // Crowded scenes leave hardly anything lit, so some are thinned out.
            var scene = RandomScenes.Make(kind, seed).Scene;
            var random = new Random(seed);
            scene = seed % 2 == 0 ? scene : Of(scene.Lights[0], scene.Objects.Take(6));
            var faces = Classify(Build(scene)).SelectMany(patch => patch.Faces).Where(face => face.Shape.Area > 1e-8);
            var sides = faces.SelectMany(face => new[]
            {
                (Region: face.Front, Sensor: new Sensor(random.Inside(face.Shape), face.Shape.Plane.Normal)),
                (Region: face.Back, Sensor: new Sensor(random.Inside(face.Shape), -face.Shape.Plane.Normal)),
            }).ToArray();
            Sensor[] sensors = [.. sides.Select(side => side.Sensor)];
            var unshadowed = Of(scene.Lights[0], scene.Objects.Select(o => o with { CastsShadow = false }));
            double[] truth = scene.Probe(sensors), open = unshadowed.Probe(sensors);
            for (int i = 0; i < sides.Length; i++)
            {
                double error = sides[i].Region switch
                {
                    Region.Lit => open[i] - truth[i],
                    Region.Umbra => truth[i],
                    _ => 0,
                };
                Assert.True(error < 1e-7, $"seed {seed}: {sides[i]} gets {truth[i]} of {open[i]}");
            }
            seen.AddRange(sides.Select(side => side.Region));
        }
        Assert.All(
            [Region.Lit, Region.Penumbra, Region.Umbra],
            region => Assert.InRange(seen.Count(r => r == region), 20, int.MaxValue));
    }

    [Theory, MemberData(nameof(Kinds))]
    public void Sensors_get_what_the_exact_method_gives(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(10); seed++)
        {
            var (scene, sensors) = RandomScenes.Make(kind, seed);
            scene = WithBulb(scene, seed);
            sensors = Array.FindAll(sensors, sensor => new TriangleSoup(scene).Bounds.Contains(sensor.Position));

            var (values, regions) = new SceneRenderer(scene).Probe(sensors, true, Bsp, default);
            foreach (var (i, exact) in scene.Probe(sensors).Index())
            {
                Assert.True(
                    Math.Abs(values[i].R - exact) <= 1e-7,
                    $"seed {seed}, {sensors[i]}: {values[i].R} in {regions[i, 0]}, not {exact}");
            }
        }
    }

    // Chin and Feiner's figures 6 and 7. Taking volumes only from the second blocker's lit fragments, and ending them
    // at the first volume's planes, as is right for a point light, leaves a gap between the two penumbrae on the floor.
    [Fact]
    public void A_penumbra_is_continued_across_the_planes_of_an_earlier_one()
    {
        // On the floor, the first penumbra ends at x = -0.2 and z = 1.6. The second blocker is wholly lit and beyond
        // the first one's plane x = -0.5 + 0.1 (3 - y), yet its penumbra starts at x = -0.4 and reaches out to z = 2.5.
        SceneObject first = Face(Level(-1, -0.35, 1.5, -0.55, 0.55)), second = Face(Level(-0.1, 1, 1, -1.5, 1.5));
        Vec3[] gap = [new(-0.3, 0, 2), new(-0.39, 0, -2.2), new(-0.21, 0, 1.7)];

        Assert.All(gap, point => Assert.Equal(Region.Lit, RegionAt(Of(Lamp, Floor, first), point)));
        Assert.All(gap, point => Assert.Equal(Region.Penumbra, RegionAt(Of(Lamp, Floor, first, second), point)));
        Assert.Equal(Region.Lit, RegionAt(Of(Lamp, Floor, first, second), new(-0.41, 0, 2)));
    }

    [Fact]
    public void One_blocker_gives_the_true_regions()
    {
        var scene = Of(Lamp, Floor, Face(Level(-0.5, 0.5, 1, -0.5, 0.5)));
        var floor = Classify(Build(scene))
            .SelectMany(patch => patch.Faces)
            .Where(face => face.Shape.Vertices[0].Y == 0)
            .ToList();

        // The floor faces down, so its back is lit. The umbra is 1 wide and the penumbra 2.
        Region[] regions = [Region.Lit, Region.Penumbra, Region.Umbra];
        var areas = regions.Select(region => floor.Where(face => face.Back == region).Sum(face => face.Shape.Area));
        Assert.Equal([60, 3, 1], areas.Select(area => Math.Round(area, 9)));
        Assert.All(floor, face => Assert.Equal(Region.Umbra, face.Front));
    }

    [Fact]
    public void Planes_that_meet_in_a_point_do_not_multiply_the_work()
    {
        var rim = Enumerable.Range(0, 64).Select(i => new Vec3(double.CosPi(i / 32.0), 3, double.SinPi(i / 32.0)));
        var shelf = Box(new(-1, 0.5, -1), new(0.3, 0.7, 0));
        var scene = Of(Light([.. rim]), Floor, Box(default, new(1, 1, 1)), shelf);

        Assert.NotEmpty(Classify(Build(scene, Usual with { Steps = Usual.Steps with { Most = 50_000_000 } })));
    }

    [Fact]
    public void Past_a_budget_it_stops_and_recommends_the_exact_method()
    {
        var scene = RandomScenes.Make("solids", 0).Scene;
        var all = Usual;
        Budgets[] tight =
        [
            all with { Triangles = all.Triangles with { Most = 9 } },
            all with { Polygons = all.Polygons with { Most = 9 } },
            all with { Pieces = all.Pieces with { Most = 9 } },
            all with { Nodes = all.Nodes with { Most = 9 } },
            all with { Steps = all.Steps with { Most = 9 } },
            all with { Fragments = all.Fragments with { Most = 9 } },
        ];

        Assert.All(tight, budgets => Assert.Matches(
            "budget of 9 .* render with --method exact",
            Assert.Throws<BudgetExceededException>(() => Classify(Build(scene, budgets), budgets)).Message));
    }

    [Fact]
    public void A_sensor_far_from_every_surface_is_refused() =>
        Assert.Contains(
            "on no surface",
            Assert.ThrowsAny<ArgumentException>(() => Of(Lamp, Floor).Probe([new(new(9, 0, 0), Up)], Bsp)).Message);

    private static BspScene Build(Scene scene, Budgets budgets = null)
    {
        budgets ??= Usual;
        return new(PolygonScene.Of(scene.Lights, new(scene), budgets, Workers, new()), budgets, Workers, new());
    }

    private static Patch[] Classify(BspScene trees, Budgets budgets = null) => Fragmenter.Split(
        trees.Polygons.Tree, [.. trees.Trees.SelectMany(pieces => pieces)], (budgets ?? Usual).Fragments, Workers);

    private static Scene WithBulb(Scene scene, int seed) => new()
    {
        Objects = scene.Objects,
        Lights = [.. scene.Lights, new PointLight("bulb", new Random(seed).InCube(1) + Up * 2, Rgb.Grey(0.01))],
    };

    private static Region RegionAt(Scene scene, Vec3 point) =>
        new SceneRenderer(scene).Probe([new(point, Up)], true, Bsp, default).Regions[0, 0];
}
