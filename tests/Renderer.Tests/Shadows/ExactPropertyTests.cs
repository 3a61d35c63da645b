using Renderer.Core.Geometry;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Shadows;

public class ExactPropertyTests
{
    // Irradiance from a light of radiance 1 is at most pi.
    private const double Tolerance = 1e-9;

    private static readonly int Seeds = RandomScenes.Seeds(20);

    public static TheoryData<string> Kinds => RandomScenes.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void It_agrees_with_a_brute_force_clipper(string kind) =>
        Holds(kind, (scene, sensors, _) => [.. sensors.Select(sensor => BruteForceClipper.Irradiance(scene, sensor))]);

    // The scene's size changes as it turns, and with it how far sensors are lifted.
    [Theory, MemberData(nameof(Kinds))]
    public void A_rigid_motion_changes_nothing(string kind) =>
        Holds(kind, tolerance: 1e-5, other: (scene, sensors, random) =>
            ProbeMoved(scene, sensors, Transform.Compose(new(1, 1, 1), random.InCube(180), random.InCube(1000))));

    [Theory, MemberData(nameof(Kinds))]
    public void Scale_changes_nothing(string kind) => Holds(kind, (scene, sensors, random) =>
    {
        var scale = new Vec3(1, 1, 1) * Math.Pow(10, random.Next(-8, 9));
        return ProbeMoved(scene, sensors, Transform.Compose(scale, default, default));
    });

    [Theory, MemberData(nameof(Kinds))]
    public void Neither_the_order_nor_the_winding_of_triangles_matters(string kind) =>
        Holds(kind, (scene, sensors, random) =>
        {
            var triangles = scene.Triangles().ToArray();
            random.Shuffle(triangles);
            Array.ForEach(triangles, triangle => random.Shuffle(triangle));
            return Of(scene.Lights[0], triangles.Select(Face)).Probe(sensors);
        });

    [Theory, MemberData(nameof(Kinds))]
    public void Subdividing_faces_changes_nothing_even_where_it_leaves_t_junctions(string kind) =>
        Holds(kind, (scene, sensors, random) => Of(scene.Lights[0], scene.Triangles().SelectMany(t =>
        {
            Vec3 split = t[0] + (t[1] - t[0]) * random.Between(0.1, 0.9);
            return new[] { Face(t[0], split, t[2]), Face(split, t[1], t[2]) };
        })).Probe(sensors));

    [Theory, MemberData(nameof(Kinds))]
    public void The_pieces_of_a_light_add_up_to_the_whole(string kind) => Holds(kind, (scene, sensors, _) =>
    {
        var vertices = scene.Lights[0].Vertices;
        List<Triangle> pieces = [];
        Triangulation.Triangulate(vertices, pieces);
        var lights = pieces.Select(t => Light(vertices[t.A], vertices[t.B], vertices[t.C]))
            .Where(l => Polygon.VectorArea(l.Vertices).Length > 1e-12);
        return new Scene { Objects = scene.Objects, Lights = [.. lights] }.Probe(sensors);
    });

    [Theory, MemberData(nameof(Kinds))]
    public void A_sensor_gets_the_same_bits_alone_as_in_a_crowd(string kind) =>
        Holds(kind, tolerance: 0, other: (scene, sensors, _) =>
        {
            var renderer = new Renderer.Shadows.SceneRenderer(scene);
            return [.. sensors.Select(sensor => renderer.Probe([sensor])[0].R)];
        });

    [Fact]
    public void A_piece_that_hides_the_whole_light_saves_the_sweep_of_the_others_and_changes_nothing()
    {
        var random = new Random(1);
        var leaves = Enumerable.Range(0, 60)
            .Select(_ => Face(Up * 2 + random.InCube(0.4), Up * 2 + random.InCube(0.4), Up * 2 + random.InCube(0.4)));
        var scene = Of(Lamp, [Floor, new("ball", Shapes.Sphere(Up * 0.6, 0.5, 12)), .. leaves]);
        Sensor[] sensors = [.. Enumerable.Range(0, 400).Select(i => new Sensor(new(0.002 * i, 0, 0.01), Up))];
        var view = new Camera(Up * 0.05, default, new(0, 0, 1)) { OrthographicHeight = 0.2 };
        var umbra = new Renderer.Shadows.SceneRenderer(scene.SeenBy(view)).Render(new() { Width = 32, Height = 32 });

        Assert.Equal(0, umbra.Statistics.Counters["sweeps"]);
        foreach (var (i, value) in scene.Probe(sensors).Index().Where(pair => pair.Index % 8 == 0))
            Assert.Equal(BruteForceClipper.Irradiance(scene, sensors[i]), value, Tolerance);
    }

    [Fact]
    public void Points_far_from_any_edge_share_a_ray_unless_a_face_comes_between_them()
    {
        var wall = Face(new(0.1, -9, -9), new(9, 9, -9), new(9, 9, 9), new(0.1, -9, 9));
        Sensor[] sensors = [.. Enumerable.Range(0, 500).Select(i => new Sensor(new(4 + 0.002 * i, 0, 0.01), Up))];
        var scene = Of(Lamp, Face(Level(-9, 9, 0, -9, 9)), wall);
        var view = new Camera(Up, default, new(0, 0, 1)) { OrthographicHeight = 1 };
        var lit = new Renderer.Shadows.SceneRenderer(scene.SeenBy(view)).Render(new() { Width = 64, Height = 64 });
        double[] values = scene.Probe(sensors);

        Assert.InRange(lit.Statistics.Counters["rays"], 0, lit.Statistics.Counters["shaded_points"] / 10);
        Assert.Contains(0, values);
        foreach (var (sensor, value) in sensors.Zip(values))
            Assert.Equal(BruteForceClipper.Irradiance(scene, sensor), value, Tolerance);
    }

    private static double[] ProbeMoved(Scene scene, Sensor[] sensors, Transform motion)
    {
        var moved = RandomScenes.Moved((scene, sensors), motion);
        return moved.Scene.Probe(moved.Sensors);
    }

    private static void Holds(string kind, Func<Scene, Sensor[], Random, double[]> other, double tolerance = Tolerance)
    {
        int inPenumbra = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var (scene, sensors) = RandomScenes.Make(kind, seed);
            double[] actual = scene.Probe(sensors), expected = other(scene, sensors, new Random(seed));
            double[] open = Of(scene.Lights[0]).Probe(sensors);
            for (int i = 0; i < sensors.Length; i++)
            {
                Assert.True(
                    Math.Abs(actual[i] - expected[i]) <= tolerance,
                    $"seed {seed}, sensor {i}, {sensors[i]}: {actual[i]}, not {expected[i]}");
                inPenumbra += actual[i] > 0 && actual[i] < 0.99 * open[i] ? 1 : 0;
            }
        }
        Assert.True(inPenumbra > 5 * Seeds, $"only {inPenumbra} sensors were in penumbra");
    }
}
