using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Shadows.Meshing;
using Renderer.Shadows.Partitioning;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Meshing;

public class MeshUpdateTests
{
    private static readonly Mesh Cube = Shapes.Box(new(-0.3, -0.3, -0.3), new(0.3, 0.3, 0.3));

    // The floor, and a roof in two parts, so that its umbra is that of no single blocker.
    private static readonly SceneObject[] Still =
        [Floor, Face(Level(-2, 0.5, 0.7, -2, 0.01)), Face(Level(-2, 0.5, 0.71, -0.01, 2))];

    private static readonly Dictionary<string, SceneObject> Movers = new()
    {
        ["solid"] = new("solid", Cube),
        ["inside out"] = new("inside out", Cube with
        {
            Triangles = [.. Cube.Triangles.Select(t => new Triangle(t.A, t.C, t.B))],
        }),
        ["open"] = new("open", new(Cube.Positions, Cube.Triangles[2..])),
        ["concave"] = new("concave", Shapes.Torus(default, 0.4, 0.15, 3)) { Smooth = false },
        ["shadowless"] = new("shadowless", Cube) { CastsShadow = false },
        ["sheet"] = Face(Level(-0.3, 0.3, 0, -0.3, 0.3)),
    };

    public static TheoryData<string> Kinds => [.. Movers.Keys];

    [Theory, MemberData(nameof(Kinds))]
    public void A_mover_is_lit_and_casts_shadows_as_by_the_exact_method(string kind)
    {
        var bulb = new PointLight("bulb", new(1, 2, 0), new(1, 1, 1));
        for (int seed = 0; seed < RandomScenes.Seeds(6); seed++)
        {
            // Over the roof's edge, through the floor, and around the bulb.
            var random = new Random(seed);
            Vec3 place = (seed % 3) switch { 0 => new(0.4, 1.4, 0), 1 => new(0.9, 0.1, 0), _ => bulb.Position };
            var pose = Transform.Compose(new(1, 1, 1), random.InCube(180), place + random.InCube(0.1));
            var frame = Frame(Movers[kind] with { Transform = pose }, Lamp, bulb);
            var options = new RenderOptions { Width = 96, Height = 64, Antialias = 1 };

            float[] meshed = frame.Render(options with { Method = ShadowMethod.Mesh }).Values.ToArray();
            float[] exact = frame.Render(options).Values.ToArray();
            Assert.InRange(meshed.Zip(exact, (a, b) => Math.Abs(a - b)).Max(), 0, 1e-6);
        }
    }

    [Theory, InlineData("solid", 1), InlineData("inside out", 1), InlineData("open", 5), InlineData("shadowless", 6)]
    public void Only_a_convex_solid_that_casts_shadows_has_sides_left_out(string kind, int kept)
    {
        var mover = new Mover(ScenePolygon.Of(new(Of(Lamp, Movers[kind]))), 1e-9);

        Assert.Equal(kept, mover.SidesOpenTo(new(null, null, Up * 3)).Count(sides => sides != Side.On));
    }

    [Fact]
    public void An_umbra_in_a_motion_volume_is_not_meshed_again()
    {
        var renderer = new AnimationRenderer();
        var options = new RenderOptions { Method = ShadowMethod.Mesh, Width = 8, Height = 8 };
        var under = Movers["sheet"] with { Transform = Transform.Compose(new(1, 1, 1), default, new(-0.8, 0.3, 0)) };
        renderer.Render(Frame(Movers["sheet"], Lamp), options);

        // The mover's own top, in its two halves.
        Assert.InRange(renderer.Render(Frame(under, Lamp), options).Statistics.Counters["mesh_tiles"], 1, 2);
    }

    private static Scene Frame(SceneObject mover, params Light[] lights) => new()
    {
        Objects = [.. Still, mover with { IsAnimated = true }],
        Lights = lights,
        Camera = new(new(4, 3.5, 2), new(0.5, 0.8, 0), Up),
        Extent = new(new(-4, -4, -4), new(4, 4, 4)),
    };
}
