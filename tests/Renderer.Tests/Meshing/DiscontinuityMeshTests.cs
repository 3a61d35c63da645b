using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows;
using Renderer.Shadows.Meshing;
using Renderer.Shadows.Partitioning;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Meshing;

public class DiscontinuityMeshTests
{
    // As a share of what a sensor that faced the open light would get. The chords of conics set it.
    private const double Tolerance = 1e-5;

    private static readonly Budgets Usual = new("mesh");
    private static readonly Workers Workers = new(0, default);

    public static TheoryData<string> Kinds => RandomScenes.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void Backprojections_give_what_the_exact_method_does_at_a_random_point_of_every_face(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(3); seed++)
            AssertExact(Thinned(RandomScenes.Make(kind, seed).Scene, kind), seed);
    }

    [Fact]
    public void So_they_do_with_a_light_that_stands_on_the_floor_and_with_a_point_light()
    {
        for (int seed = 0; seed < RandomScenes.Seeds(3); seed++)
        {
            var random = new Random(seed);
            var boxes = Enumerable.Range(0, 3).Select(i => Box(new(-0.1, -0.3, -0.2), new(0.1, 0.5, 0.2)) with
            {
                Transform = Transform.Compose(
                    new(1, 1, 1),
                    random.InCube(seed % 2 * 30),
                    (random.InCube(0.3) with { Y = 0 }) + new Vec3(0.6 * i, 0, 0)),
            });
            SceneObject[] objects = [Floor, .. boxes];
            var upright = Light(new(-1, -0.5, -0.5), new(-1, 1, -0.5), new(-1, 1, 0.5), new(-1, -0.5, 0.5));
            AssertExact(Of(upright, objects), seed);
            AssertExact(Of(new PointLight("bulb", new(-1, 1, 0.2), Rgb.Grey(1)), objects), seed);
        }
    }

    [Fact]
    public void What_is_behind_a_point_light_hides_no_event()
    {
        for (int seed = 0; seed < RandomScenes.Seeds(10); seed++)
        {
            var random = new Random(seed);
            var shards = Enumerable.Range(0, 4)
                .Select(_ => Face(Up + random.InCube(0.5), Up + random.InCube(0.5), Up + random.InCube(0.5)));
            AssertExact(Of(new PointLight("bulb", Up, Rgb.Grey(1)), [Floor, .. shards]), seed);
        }
    }

    [Theory, MemberData(nameof(Kinds))]
    public void Sensors_on_events_and_with_tilted_normals_get_what_the_exact_method_gives(string kind)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(3); seed++)
        {
            var (scene, sensors) = RandomScenes.Make(kind, seed);
            scene = Thinned(scene, kind);
            var polygons = ScenePolygon.Of(new(scene));
            sensors = Array.FindAll(
                sensors, sensor => polygons.Any(polygon => polygon.Shape.Holds(sensor.Position, 1e-12)));

            Assert.NotEmpty(sensors);
            Assert.All(
                scene.Probe(sensors).Zip(scene.Probe(sensors, new() { Method = ShadowMethod.Mesh })),
                pair => Assert.Equal(pair.First, pair.Second, 1e-6));
        }
    }

    [Theory, InlineData("ThreeEdges"), InlineData("EdgeVertex")]
    public void Leaving_out_a_kind_of_event_gives_wrong_light(string kind)
    {
        var scene = ThreeSkewEdges();

        Assert.InRange(Worst(scene, Build(scene), 0).Error, 0, Tolerance);
        var incomplete = Build(scene, leftOut: Enum.Parse<EdgeMark>(kind));
        Assert.InRange(Worst(scene, incomplete, 0).Error, 100 * Tolerance, double.MaxValue);
    }

    [Fact]
    public void It_finds_the_umbra_that_blockers_make_only_together()
    {
        var renderer = new SceneRenderer(
            Of(Lamp, Floor, Face(Level(-1, 0.125, 1, -1, 1)), Face(Level(-0.125, 1, 1.5, -1, 1))));

        Assert.Equal(Region.Umbra, RegionBy(ShadowMethod.Mesh));
        Assert.Equal(Region.Penumbra, RegionBy(ShadowMethod.Bsp));

        Region RegionBy(ShadowMethod method) =>
            renderer.Probe([new(new(0.1, 0, 0), Up)], true, new() { Method = method }, default).Regions[0, 0];
    }

    [Fact]
    public void The_baked_mesh_has_edges_along_each_kind_of_event()
    {
        var wall = Face(new(3, 0, -1), new(3, 4, -1), new(3, 4, 1), new(3, 0, 1));
        var scene = Of(Lamp, [.. ThreeSkewEdges().Objects, Box(new(2, 0, 2), new(2.5, 0.5, 2.5)), wall]);
        var mesh = new SceneRenderer(scene).Bake(new() { Method = ShadowMethod.Mesh, Tolerance = 1 }, new(), default);

        var marks = mesh.Triangles.SelectMany(t => new[] { t.Marks.AB, t.Marks.BC, t.Marks.CA });
        Assert.Equal(Enum.GetValues<EdgeMark>(), marks.Distinct().Order());
    }

    [Fact]
    public void Past_a_budget_it_stops_and_recommends_the_exact_method() => Assert.All(
        [Usual with { Events = Usual.Events with { Most = 9 } }, Usual with { Faces = Usual.Faces with { Most = 9 } }],
        budgets => Assert.Matches(
            "mesh .* budget of 9 .* render with --method exact",
            Assert.Throws<BudgetExceededException>(() => Build(ThreeSkewEdges(), budgets)).Message));

    [Fact]
    public void A_sensor_just_beside_a_box_is_on_the_floor_and_not_on_the_boxs_hidden_bottom()
    {
        var scene = Of(Lamp, Box(new(1, 0, -1), new(2, 1, 1)), Floor);
        Sensor[] sensors = [new(new(1 - 3e-7, 0, 0), Up)];

        Assert.Equal(scene.Probe(sensors)[0], scene.Probe(sensors, new() { Method = ShadowMethod.Mesh })[0], 1e-9);
    }

    [Fact]
    public void A_sensor_on_no_surface_is_refused() => Assert.Contains(
        "on no surface",
        Assert.ThrowsAny<ArgumentException>(
            () => Of(Lamp, Floor).Probe([new(Up, Up)], new() { Method = ShadowMethod.Mesh })).Message);

    private static Scene ThreeSkewEdges()
    {
        var sheets = Enumerable.Range(0, 3).Select(i => Face(Level(0, 1.5, 0.8 + 0.55 * i, -1, 1)) with
        {
            Transform = Transform.Compose(new(1, 1, 1), new(0, 3 + 122 * i, 0), new(0.1, 0, 0)),
        });
        return Of(Lamp, [Floor, .. sheets]);
    }

    // Faces grow with a high power of the edges that overlap.
    private static Scene Thinned(Scene scene, string kind) => new()
    {
        Lights = scene.Lights,
        Objects = [.. scene.Objects.Take(kind switch { "soup" => 9, "solids" or "crumpled" => 2, _ => int.MaxValue })],
    };

    private static MeshScene Build(Scene scene, Budgets budgets = null, EdgeMark? leftOut = null) =>
        new(
            PolygonScene.Of(scene.Lights, new(scene), Usual, Workers, new()),
            earlier: null,
            new(budgets ?? Usual, Workers, new(), leftOut));

    private static void AssertExact(Scene scene, int seed)
    {
        var (error, where, faces) = Worst(scene, Build(scene), seed);
        Assert.True(error <= Tolerance, $"seed {seed}: off by {error} at {where}, among {faces} faces");
    }

    private static (double Error, string Where, int Faces) Worst(Scene scene, MeshScene meshes, int seed)
    {
        var random = new Random(seed);
        Sensor[] sensors =
        [
            .. from polygon in meshes.Polygons.Tree.Polygons.Index()
               from side in new[] { Side.Front, Side.Back }
               from mesh in meshes.Meshes[0]
               from face in mesh.Classify(polygon.Index, polygon.Item.Shape, side)
               where face.Piece.Area > 1e-6 * face.Piece.Bounds.Size
               select new Sensor(random.Inside(face.Piece), face.Piece.Plane.Normal * (side == Side.Front ? 1 : -1)),
        ];
        var tolerance = meshes.Polygons.Soup.Tolerance;
        var (values, _) = SensorPipeline.Measure(
            sensors, 0, tolerance, () => new AnalyticIlluminator(new MeshVisibility(meshes)), Workers);
        Vec3 center = Bounds.Of(scene.Lights[0].Vertices).Center;
        double[] exact = scene.Probe(sensors);
        double[] open = Of(scene.Lights[0]).Probe([.. sensors.Select(s => s with { Normal = center - s.Position })]);
        return sensors.Select((sensor, i) => (
            Math.Abs(values[i].R - exact[i]) / Math.Max(open[i], 1e-3),
            $"{sensor}: {values[i].R}, not {exact[i]}",
            sensors.Length)).Max();
    }
}
