using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Rendering;

public class IncrementalTests
{
    private static readonly RenderOptions Small = new() { Width = 160, Height = 96, Antialias = 4, Samples = 2 };
    private static readonly Camera View = new(new(2, 5, 6), default, Up);
    private static readonly Light[] Lights =
        [Lamp with { Visible = true }, new PointLight("bulb", new(-2, 2, 1), Rgb.Grey(0.5))];
    private static readonly SceneObject[] Still =
        [Floor, Box(new(-1, 0, -1), new(-0.3, 0.6, 0)), Face(Level(0, 1, 1.2, -0.4, 0.4))];
    private static readonly SceneObject Cube =
        Box(new(-0.15, -0.1, -0.2), new(0.15, 0.1, 0.2)) with { IsAnimated = true };

    [Theory]
    [InlineData(ShadowMethod.Exact, 50), InlineData(ShadowMethod.Mesh, 50)]
    [InlineData(ShadowMethod.Reference, 10), InlineData(ShadowMethod.Bsp, 3)]
    public void Random_moves_in_a_row_give_the_bytes_of_frames_rendered_alone(ShadowMethod method, int moves)
    {
        var random = new Random(1);
        var renderer = new AnimationRenderer();
        var options = Small with { Method = method, Tolerance = 0.2 };
        var (places, lights, camera) = (new[] { Up, Up * 2 }, Lights, View);
        for (int move = 0; move < moves; move++)
        {
            // Small steps and long jumps, through the floor, other objects and the lights; now and then a light or the
            // camera.
            int mover = random.Next(2);
            places[mover] = move % 3 == 0 ? random.InCube(1.8) + Up * 1.5 : places[mover] + random.InCube(0.1);
            if (move % 11 == 10)
                lights = [Lamp with { Visible = true, Vertices = Level(-0.5, 0.01 * move, 3, -0.5, 0.5) }, lights[1]];
            camera = move % 13 == 12 ? camera with { Position = camera.Position + random.InCube(1) } : camera;
            var frame = Frame(places, lights, camera);
            float[] image = renderer.Render(frame, options).Image.Values.ToArray();

            Assert.Equal(frame.Render(options).Values.ToArray(), image);
            if (method == ShadowMethod.Mesh)
            {
                var objects = frame.Objects.Select(item => item with { IsAnimated = false });
                var rebuilt = new Scene { Objects = [.. objects], Lights = lights, Camera = camera };
                var errors = rebuilt.Render(options).Values.ToArray().Zip(image, (a, b) => Math.Abs(a - b));
                Assert.InRange(errors.Max(), 0, 1e-6);
            }
        }
    }

    [Theory, InlineData(ShadowMethod.Exact), InlineData(ShadowMethod.Mesh)]
    public void A_small_move_builds_and_shades_little(ShadowMethod method)
    {
        var renderer = new AnimationRenderer();
        var options = Small with { Width = 640, Height = 384, Antialias = 1, Method = method };
        var frames = Enumerable.Range(0, 3).Select(i => Frame([new(1.5 + 0.02 * i, 0.3, 1)], Lights, View));
        var counters = frames.Select(frame => renderer.Render(frame, options).Statistics.Counters).ToArray();

        Assert.InRange(counters[1]["rendered_tiles"], 1, counters[0]["rendered_tiles"] / 6);
        Assert.InRange(counters[2]["shaded_points"], 1, counters[1]["shaded_points"] / 2);
        Assert.False(counters[1].ContainsKey("visible_polygons"));
    }

    [Fact]
    public void A_moving_camera_reuses_the_whole_mesh_and_a_moving_light_rebuilds_its_own()
    {
        var (renderer, options) = (new AnimationRenderer(), Small with { Method = ShadowMethod.Mesh });
        long first = renderer.Render(Frame([Up], Lights, View), options).Statistics.Counters["visible_polygons"];
        var turned = renderer.Render(Frame([Up], Lights, View with { Position = new(6, 5, 2) }), options).Statistics;
        var movedBulb = new PointLight("bulb", new(-2, 2, 2), Rgb.Grey(1));
        var relit = renderer.Render(Frame([Up], [Lights[0], movedBulb], View), options).Statistics;

        Assert.False(turned.Counters.ContainsKey("mesh_faces"));
        Assert.InRange(relit.Counters["visible_polygons"], 1, first - 1);
    }

    [Theory, InlineData(ShadowMethod.Exact), InlineData(ShadowMethod.Mesh)]
    public void Nothing_of_earlier_frames_is_kept(ShadowMethod method)
    {
        var renderer = new AnimationRenderer();
        WeakReference[] frames = [.. Enumerable.Range(0, 8).Select(i => RenderAndForget(renderer, method, i))];
        GC.Collect();

        // The first frame's lights and still objects live on, but they are not the frame.
        Assert.Equal([7], frames.Index().Where(frame => frame.Item.IsAlive).Select(frame => frame.Index));
        GC.KeepAlive(renderer);
    }

    [Fact]
    public void Another_scene_other_options_or_a_cancelled_frame_start_afresh()
    {
        var renderer = new AnimationRenderer();
        Scene frame = Frame([Up], Lights, View), other = Of(Lamp, Floor).SeenBy(View);
        var renders = new[] { (frame, Small), (other, Small), (other, Small with { Width = 50 }), (frame, Small) };
        foreach (var (scene, options) in renders)
        {
            float[] alone = scene.Render(options).Values.ToArray();
            Assert.Equal(alone, renderer.Render(scene, options).Image.Values.ToArray());
        }

        Assert.Throws<OperationCanceledException>(
            () => renderer.Render(Frame([Up * 2], Lights, View), Small, cancellation: new(canceled: true)));
        Assert.Equal(frame.Render(Small).Values.ToArray(), renderer.Render(frame, Small).Image.Values.ToArray());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference RenderAndForget(AnimationRenderer renderer, ShadowMethod method, int index)
    {
        var frame = Frame([new(0.1 * index, 1, 0)], Lights, View);
        renderer.Render(frame, Small with { Method = method });
        return new(frame);
    }

    private static Scene Frame(Vec3[] places, Light[] lights, Camera camera) => new()
    {
        Objects =
        [
            Still[0],
            .. places.Select(place => Cube with { Transform = Transform.Compose(new(1, 1, 1), place * 100, place) }),
            .. Still[1..],
        ],
        Lights = lights,
        Camera = camera,
        Extent = new(new(-4, -4, -4), new(4, 4, 4)),
        LightExtent = new(new(-2, 2, -1), new(1, 3, 2)),
    };
}
