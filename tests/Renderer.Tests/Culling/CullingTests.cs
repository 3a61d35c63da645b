using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Shadows.Culling;
using Renderer.Tests.Shadows;
using Renderer.Tests.Volumes;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Culling;

public class CullingTests
{
    private static readonly CullingOptions Eager = new() { Occluders = 100 };

    public static TheoryData<string> Kinds => [.. AwkwardScenes.Kinds];

    private static Camera Ahead => new(new(0, 0, 5), default, Up);

    [Theory, MemberData(nameof(Kinds))]
    public void No_sample_of_any_tile_or_apron_changes(string kind)
    {
        int culled = 0;
        for (int seed = 0; seed < RandomScenes.Seeds(24); seed++)
        {
            var random = new Random(seed);
            var (eye, objects) = AwkwardScenes.Make(kind, random);
            // Something to hide, whatever the kind.
            objects.AddRange(AwkwardScenes.Make("lattice boxes", random).Objects);
            var (scale, offset) = seed % 3 == 2 ? (Math.Pow(10, random.Next(-6, 7)), random.InCube(1e4)) : (1, default);
            (eye, objects) = (seed % 2 == 0 ? eye : eye + new Vec3(0, 0, -6), objects).Moved(scale, offset * scale);
            // A view along an axis puts samples exactly on the edges of a lattice.
            var sight = seed % 4 < 2 ? new Vec3(0, 0, 1) : new Vec3(0, 0, 1) + random.InCube(0.4);
            var camera = new Camera(eye, eye + sight * scale, Up)
            {
                FieldOfView = seed % 8 < 4 ? 90 : random.Between(20, 170),
                OrthographicHeight = seed % 5 == 0 ? 8.25 * scale : null,
            };
            culled += Compare(new(new() { Objects = objects }), camera, seed % 3 == 0 ? 4 : 1, new(Eager));
        }
        Assert.True(culled > 100);
    }

    [Fact]
    public void A_walk_among_moving_objects_changes_no_sample_and_updating_saves_tests()
    {
        OcclusionCuller updating = new(Eager), afresh = new(Eager with { UpdatesHierarchy = false });
        RenderStatistics updated = new(), repeated = new();
        for (int frame = 0; frame < 16; frame++)
        {
            var ball = Ball(new(frame * 0.4 - 3, 0, -1));
            var soup = new TriangleSoup(new() { Objects = [.. Rooms(), ball] });
            var camera = new Camera(new(frame * 0.2 - 1.5, 0, 5), new(0, 0, -3), Up) { FieldOfView = 70 };
            Assert.Equal(Compare(soup, camera, 1, afresh, repeated), Compare(soup, camera, 1, updating, updated));
        }
        Assert.InRange(updated.Counters["box_tests"], 1, repeated.Counters["box_tests"] - 16);
    }

    [Fact]
    public void Walls_that_each_hide_only_a_part_of_an_object_hide_it_together()
    {
        SceneObject left = Wall(-3, 0.1, 2), right = Wall(-0.1, 3, 1), ball = Ball(new(0, 0, -2));
        int all = Compare(new(new() { Objects = [left, right, ball] }), Ahead, 16, new(Eager), out var drawn);

        Assert.Equal([0, 1, 2, 3], drawn);
        Assert.InRange(Compare(new(new() { Objects = [left, ball] }), Ahead, 16, new(Eager)), 1, all - 1);
    }

    [Fact]
    public void A_chain_of_coplanar_ties_that_leads_behind_an_occluder_is_kept()
    {
        // Each sheet ties with the one before, so the last is seen, though it is far from tying with the first.
        double step = 0.9 * new TriangleSoup(new() { Objects = [Wall(-3, 3, 0)] }).Tolerance.Coplanar;
        var sheets = Enumerable.Range(1, 200).Select(i => Wall(-0.5, 0.5, -i * step));
        Compare(new(new() { Objects = [Wall(-3, 3, 0), .. sheets] }), Ahead, 1, new(Eager), out var drawn);

        Assert.Contains(401, drawn);
    }

    [Fact]
    public void A_gap_of_one_sample_between_occluders_is_seen_through()
    {
        var soup = new TriangleSoup(new() { Objects = [Wall(-3, -1e-13, 1), Wall(1e-13, 3, 1), Wall(-0.1, 0.1, 0)] });
        Compare(soup, Ahead, 1, new(Eager), out var drawn);

        Assert.Equal([0, 1, 2, 3, 4, 5], drawn);
    }

    [Fact]
    public void A_render_culls_by_itself_where_much_is_hidden_and_keeps_its_bytes()
    {
        var scene = Of(Lamp, [.. Rooms(), .. Enumerable.Range(0, 40).Select(i => Wall(-20, 20, -9 - i))]).SeenBy(Ahead);
        var options = new RenderOptions { Width = 320, Height = 240, Antialias = 32, Pass = RenderPass.Normal };
        var culled = new SceneRenderer(scene).Render(options);
        var whole = new SceneRenderer(scene, new(scene) { Culler = new(new() { Occluders = 0 }) }).Render(options);

        Assert.Equal(whole.Image.Values, culled.Image.Values);
        Assert.True(culled.Statistics.Counters["drawn_triangles"] < whole.Statistics.Counters["drawn_triangles"] / 2);
    }

    [Fact]
    public void Culling_stays_off_for_an_object_on_a_floor()
    {
        var ball = new SceneObject("ball", Shapes.Sphere(Up, 1, 256));
        var soup = new TriangleSoup(new() { Objects = [Floor, ball] });
        var statistics = new RenderStatistics();
        var scene = new ProjectedScene(soup, new(new(new(0, 3, 5), Up, Up), 1280, 720), 16, Workers.All);
        new OcclusionCuller(new()).Cull(scene, Workers.All, statistics);

        Assert.Equal(["culled_triangles", "drawn_triangles"], statistics.Counters.Keys);
        Assert.Equal(0, statistics.Counters["culled_triangles"]);
    }

    private static SceneObject Wall(double left, double right, double z) =>
        Face(new(left, -3, z), new(right, -3, z), new(right, 3, z), new(left, 3, z));

    private static SceneObject Ball(Vec3 centre) => new("ball", Shapes.Sphere(centre, 0.6, 16));

    /// <summary>Two walls with doors that do not line up, and balls behind each.</summary>
    private static IEnumerable<SceneObject> Rooms() =>
    [
        Wall(-9, -0.5, 1), Wall(0.5, 9, 1), Wall(-9, 2, -4), Wall(3, 9, -4),
        .. Enumerable.Range(0, 18).Select(i => Ball(new(i / 2 * 1.5 - 6, 0, i % 2 == 0 ? -2.5 : -6))),
    ];

    private static int Compare(
        TriangleSoup soup, Camera camera, int samples, OcclusionCuller culler, RenderStatistics statistics = null) =>
        Compare(soup, camera, samples, culler, out _, statistics);

    /// <summary>Rasterises with and without culling, and gives the number of triangles that it took away.</summary>
    private static int Compare(
        TriangleSoup soup, Camera camera, int samples, OcclusionCuller culler, out int[] drawn,
        RenderStatistics statistics = null)
    {
        var (view, own, left) = (new View(camera, 65, 33), new RenderStatistics(), Array.Empty<int>());
        var bins = new TriangleBins(soup, view, samples, Workers.All, scene =>
        {
            culler.Cull(scene, Workers.All, own);
            left = [.. scene.Entries.ToArray().Where(entry => entry.Area > 0).Select(entry => entry.Triangle)];
        });
        TileRasterizer whole = new(new(soup, view, samples, Workers.All)), culled = new(bins);
        for (int tile = 0; tile < bins.TileCount; tile++)
        {
            whole.Draw(tile, TriangleBins.Apron);
            culled.Draw(tile, TriangleBins.Apron);
            var area = whole.Area;
            for (int pixel = 0; pixel < area.Width * area.Height; pixel++)
            {
                int x = area.Left + pixel % area.Width, y = area.Top + pixel / area.Width;
                Assert.True(whole.TrianglesAt(x, y).SequenceEqual(culled.TrianglesAt(x, y)));
            }
        }
        drawn = left;
        statistics?.Add(own);
        return (int)own.Counters["culled_triangles"];
    }
}
