using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Shadows.Baking;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Baking;

public class LitMeshTests
{
    public static TheoryData<ShadowMethod> Methods => [ShadowMethod.Bsp, ShadowMethod.Mesh];

    [Theory, MemberData(nameof(Methods))]
    public void Closed_objects_stay_closed_with_shared_vertices_and_no_t_vertices(ShadowMethod method)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(3); seed++)
        {
            var scene = Crossing(seed, Box(new(-4, -1, -4), new(4, 0, 4)));
            var mesh = Bake(scene, method, 0.05);
            var triangles = mesh.Triangles
                .Select(t => new[] { t.Corners.A, t.Corners.B, t.Corners.C })
                .Select(corners => Array.ConvertAll(corners, c => mesh.Corners[c].Position))
                .ToList();
            var balance = triangles.SelectMany(t => t.Select((from, i) => (From: from, To: t[(i + 1) % 3])))
                .GroupBy(
                    edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)),
                    edge => Math.Sign(edge.To - edge.From));

            Assert.DoesNotContain(balance, edge => edge.Sum() != 0);
            Assert.Equal(
                scene.Triangles().Sum(t => Polygon.VectorArea(t).Length),
                triangles.Sum(t => Polygon.VectorArea([.. t.Select(i => mesh.Positions[i])]).Length),
                1e-6);
            Assert.True(mesh.Corners.Length < mesh.Triangles.Length);
        }
    }

    [Fact]
    public void The_picture_follows_the_tolerance()
    {
        var scene = Crossing(1, Floor).SeenBy(new(new(2, 3, 4), default, Up));
        var options = new RenderOptions { Width = 160, Height = 100, Antialias = 1, Pass = RenderPass.Irradiance };
        float[] exact = scene.Render(options).Values.ToArray();
        double coarse = Error(0.03), fine = Error(0.003);

        Assert.InRange(coarse, 0.003, 0.03);
        Assert.InRange(fine, 0, 0.003);

        double Error(double tolerance)
        {
            var image = scene.Render(options with { Method = ShadowMethod.Bsp, Tolerance = tolerance });
            var errors = image.Values.ToArray().Zip(exact, (a, b) => Math.Abs(a - b));
            return errors.Order().ElementAt(exact.Length * 999 / 1000) / exact.Max();
        }
    }

    [Fact]
    public void A_pool_of_light_on_a_vast_floor_is_refined_as_on_a_small_one()
    {
        var scene = Of(Light(Level(-0.15, 0.15, 0.5, -0.15, 0.15)), Face(Level(-500, 430, 0, -470, 500)))
            .SeenBy(new(new(1, 2, 2), default, Up));
        var options = new RenderOptions { Width = 80, Height = 50, Antialias = 1 };
        float[] exact = scene.Render(options).Values.ToArray();
        float[] meshed = scene.Render(options with { Method = ShadowMethod.Bsp }).Values.ToArray();

        Assert.InRange(meshed.Zip(exact, (a, b) => Math.Abs(a - b)).Max() / exact.Max(), 0, 2 * options.Tolerance);
    }

    [Theory, MemberData(nameof(Methods))]
    public void A_light_of_very_many_sides_is_refused_at_once(ShadowMethod method)
    {
        var rim = Enumerable.Range(0, 500).Select(i => new Vec3(double.CosPi(i / 250.0), 3, double.SinPi(i / 250.0)));

        var error = Assert.Throws<BudgetExceededException>(() => Bake(Of(Light([.. rim]), Floor), method, 1));
        Assert.Contains("128 vertices in one light", error.Message);
    }

    [Theory, MemberData(nameof(Methods))]
    public void No_light_leaks_under_a_wall_and_each_side_of_it_has_its_own(ShadowMethod method)
    {
        var wall = Face(new(1, -1, -5), new(1, 5, -5), new(1, 5, 5), new(1, -1, 5));
        var mesh = Bake(Of(Lamp, Floor, wall), method, 0.05);
        var floor = mesh.Corners
            .Where(c => mesh.Patches[c.Patch].Shape.Plane.Normal.Y != 0)
            .ToLookup(c => mesh.Patches[c.Patch].Shape.Center.X > 1);

        Assert.All(floor[true], corner => Assert.Equal(0, corner.Back.Received.X));
        Assert.All(floor[false], corner => Assert.Equal(1, corner.Back.Received.X / corner.Back.Unshadowed.X, 1e-5));
        Assert.All(mesh.Corners, corner => Assert.Equal(0, corner.Front.Received.X));
    }

    [Theory, InlineData(ShadowMethod.Exact), InlineData(ShadowMethod.Bsp)]
    public void The_regions_pass_has_a_colour_for_each_region_and_the_wireframe_draws_over_them(ShadowMethod method)
    {
        var scene = Of(Lamp, Floor, Face(Level(-0.5, 0.5, 1, -0.5, 0.5)))
            .SeenBy(new(Up * 0.5, default, new(0, 0, -1)) { OrthographicHeight = 4.1 });
        var options = new RenderOptions { Width = 41, Height = 41, Method = method, Antialias = 1, Tolerance = 1 };
        Image regions = scene.Render(options with { Pass = RenderPass.Regions });
        Image wires = scene.Render(options with { Pass = RenderPass.Wireframe });

        Assert.Equal(
            [0.25f, 0.95f, 1f], [(float)regions[22, 20].R, (float)regions[27, 20].R, (float)regions[35, 20].R]);
        // The penumbra's border is an edge of the mesh alone; the floor's diagonal, of the scene's triangles alone.
        Assert.Equal(method == ShadowMethod.Bsp, wires[30, 23].R < 0.1);
        Assert.Equal(method == ShadowMethod.Exact, wires[22, 22].R < 0.1);
    }

    private static Scene Crossing(int seed, SceneObject ground)
    {
        var random = new Random(seed);
        return Of(Lamp, Enumerable.Range(0, 3).Select(_ => Box(new(-0.5, -0.1, -0.15), new(0.5, 0.1, 0.15)) with
        {
            Transform = Transform.Compose(new(1, 1, 1), random.InCube(180), random.InCube(0.4) + Up * 0.7),
        }).Append(ground));
    }

    private static LitMesh Bake(Scene scene, ShadowMethod method, double tolerance) =>
        new SceneRenderer(scene).Bake(new() { Method = method, Tolerance = tolerance }, new(), default);
}
