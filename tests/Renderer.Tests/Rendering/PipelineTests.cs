using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Tests.Shadows;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Rendering;

public class PipelineTests
{
    // Ten pixels to a unit; the image's top is towards -Z.
    private static readonly Camera FromAbove = new(Up * 0.5, default, new(0, 0, -1)) { OrthographicHeight = 4.1 };
    private static readonly RenderOptions Small = new() { Width = 41, Height = 41 };

    public static TheoryData<ShadowMethod> Methods => [.. Enum.GetValues<ShadowMethod>()];

    [Fact]
    public void A_pixel_is_colour_over_pi_times_irradiance_plus_ambient()
    {
        var floor = Face(Level(-1, 1, 0, -1, 1)) with { Material = new(new(0.2, 0.4, 0.8)) };
        var scene = new Scene
        {
            Objects = [floor],
            Lights = [Lamp],
            Ambient = Rgb.Grey(0.25),
            Background = new(1, 2, 3),
            Camera = FromAbove,
        };
        double irradiance = scene.Probe([new(new(0.5, 0, -0.3), Up)])[0];

        Assert.Equal(0.8 * (irradiance / Math.PI + 0.25), scene.Render(Small)[25, 17].B, 1e-7);
        Assert.Equal(irradiance, scene.Render(Small with { Pass = RenderPass.Irradiance })[25, 17].B, 1e-7);
        Assert.Equal(new(1, 2, 3), scene.Render(Small)[0, 0]);
    }

    [Fact]
    public void The_data_passes_hold_share_depth_and_normal()
    {
        var scene = Of(Lamp, Floor, Face(Level(0, 4, 1, -4, 4))).SeenBy(FromAbove);
        var shadow = scene.Render(Small with { Pass = RenderPass.Shadow, Antialias = 1 });

        Assert.Equal([1, 0.5, 0], [shadow[0, 20].R, shadow[20, 20].R, shadow[40, 20].R]);
        Assert.Equal(0.5, scene.Render(Small with { Pass = RenderPass.Depth })[3, 4].R);
        Assert.Equal(new(0, 1, 0), scene.Render(Small with { Pass = RenderPass.Normal })[3, 4]);
    }

    [Theory, InlineData(true, 0, 0.01), InlineData(false, 0.03, 0.2)]
    public void Smooth_normals_follow_the_sphere_and_flat_ones_its_facets(bool smooth, double least, double most)
    {
        var sphere = new SceneObject("sphere", Shapes.Sphere(default, 2, 32)) { Smooth = smooth };
        var normals = Of(Lamp, sphere).SeenBy(FromAbove with { Position = Up * 5 })
            .Render(Small with { Pass = RenderPass.Normal, Antialias = 1 });

        Assert.InRange(Enumerable.Range(8, 25).Max(x => Math.Abs(normals[x, 23].R - (x - 20) / 20.0)), least, most);
    }

    [Fact]
    public void A_visible_light_shows_its_radiance_from_the_front_and_is_dark_from_behind()
    {
        var scene = Of(Lamp with { Visible = true, Radiance = new(5, 6, 7) }, Floor);

        Assert.Equal(new(5, 6, 7), scene.SeenBy(FromAbove with { LookAt = Up }).Render(Small)[20, 20]);
        Assert.Equal(default, scene.SeenBy(FromAbove with { Position = Up * 5 }).Render(Small)[20, 20]);
    }

    [Fact]
    public void Pixels_exactly_in_a_corner_or_on_doubled_faces_are_not_shadowed_by_them()
    {
        var room = Box(new(-1, -1, -1), new(1, 1, 1));
        var doubled = room with { Transform = Transform.Compose(new(1, 1, 1), new(0, 1e-6, 0), default) };
        var scene = Of(new PointLight("bulb", new(0.1, 0.2, 0.3), Rgb.Grey(1)), room, doubled)
            .SeenBy(new(new(0, 0, 0.9), default, Up) { FieldOfView = 90 });

        var shadow = scene.Render(Small with { Pass = RenderPass.Shadow, Antialias = 1 });
        Assert.All(shadow.Values.ToArray(), share => Assert.Equal(1, share));
    }

    [Theory, MemberData(nameof(Methods))]
    public void Hard_shadows_are_antialiased(ShadowMethod method)
    {
        // The shadow's edge is the line x = 0.2 z + 0.03.
        var blocker = Face(new(-0.385, 1, -2), new(0.415, 1, 2), new(3, 1, 2), new(3, 1, -2));
        var scene = Of(new PointLight("bulb", Up * 2, Rgb.Grey(1)), Floor, blocker).SeenBy(FromAbove);
        var shadow = scene.Render(Small with { Pass = RenderPass.Shadow, Method = method });

        for (int y = 0; y < 41; y++)
            Assert.Equal(20.5 + 0.2 * (y - 20) + 0.3, Enumerable.Range(0, 41).Sum(x => shadow[x, y].R), 0.1);
    }

    [Fact]
    public void Shading_once_for_each_surface_comes_close_to_shading_every_sample()
    {
        var scene = RandomScenes.Make("solids", 3).Scene.SeenBy(new(new(3, 4, 5), Up, Up));
        var image = scene.Render(new() { Width = 96, Height = 64 });
        var large = scene.Render(new() { Width = 96 * 6, Height = 64 * 6, Antialias = 1 });
        var plain = scene.Render(new() { Width = 96, Height = 64, Antialias = 1 });

        Assert.InRange(Error(image), 0, Error(plain) / 3);

        double Error(Image small) =>
            Enumerable.Range(0, 96 * 64).Sum(i => Math.Abs(small[i % 96, i / 96].R - Mean(i % 96, i / 96)));

        double Mean(int x, int y) => Enumerable.Range(0, 36).Average(j => large[x * 6 + j % 6, y * 6 + j / 6].R);
    }

    [Theory, MemberData(nameof(Methods))]
    public void The_thread_count_changes_no_bit(ShadowMethod method)
    {
        var scene = RandomScenes.Make("lattice", 1).Scene;
        var options = new RenderOptions { Width = 130, Height = 70, Method = method, Samples = 4 };
        float[] alone = scene.Render(options with { Threads = 1 }).Values.ToArray();

        Assert.Contains(alone, value => value > 0);
        Assert.Equal(alone, scene.Render(options with { Threads = 5 }).Values.ToArray());
    }

    [Theory, InlineData(2.7), InlineData(3)]
    public void Of_coplanar_faces_the_later_is_seen_so_a_light_can_be_flush_with_a_ceiling(double height)
    {
        var lamp = Light(Level(-2, 2, height, -2, 2)) with { Visible = true };
        var camera = new Camera(new(0.3, 0.1, 0.7), Up * height, new(0, 0, 1)) { FieldOfView = 30 };
        var image = Of(lamp, Face(Level(-5, 4.3, height, -4.7, 5))).SeenBy(camera).Render(Small);

        Assert.All(image.Values.ToArray(), value => Assert.Equal(1, value));
    }

    [Fact]
    public void A_surface_is_not_shaded_under_what_covers_the_middle_of_its_pixel()
    {
        var ribs = Enumerable.Range(-20, 41).Select(i => Face(Level(0.1 * i - 0.015, 0.1 * i + 0.015, 0.0001, -3, 3)));
        var shadow = Of(Lamp, [Floor, .. ribs]).SeenBy(FromAbove).Render(Small with { Pass = RenderPass.Shadow });

        Assert.All(shadow.Values.ToArray(), share => Assert.Equal(1, share));
    }

    [Fact]
    public void A_light_as_far_away_as_the_sun_still_casts_a_low_shadow()
    {
        var sun = Light(Level(-5e5, 5e5, 1e8, -5e5, 5e5));
        double[] values = Of(sun, Floor, Face(Level(-1, 1, 0.05, -1, 1)))
            .Probe([new(default, Up), new(new(2, 0, 0), Up)]);

        Assert.Equal(0, values[0]);
        Assert.Equal(1e-4, values[1], 1e-8);
    }

    [Fact]
    public void Shading_allocates_nothing_for_each_point()
    {
        var renderer = new SceneRenderer(RandomScenes.Make("solids", 1).Scene.SeenBy(new(new(3, 4, 5), Up, Up)));
        Allocated(64);

        // What grows with the image is the image itself, at 12 bytes a pixel. Buffers that double add a little.
        Assert.InRange((Allocated(768) - Allocated(256)) / (768.0 * 768 - 256 * 256), 8, 14);

        long Allocated(int side)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            renderer.Render(new() { Width = side, Height = side, Antialias = 1, Threads = 1 });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Theory, MemberData(nameof(Methods))]
    public void An_empty_scene_renders_its_background(ShadowMethod method)
    {
        var scene = new Scene { Lights = [Lamp], Background = Rgb.Grey(0.5) };

        Assert.Equal(Rgb.Grey(0.5), scene.Render(Small with { Method = method })[1, 1]);
    }

    [Fact]
    public void Bad_options_and_cancellation_reach_the_caller_as_themselves()
    {
        var renderer = new SceneRenderer(Of(Lamp, Floor));

        Assert.Throws<ArgumentOutOfRangeException>(() => renderer.Render(new() { Antialias = 0 }));
        Assert.Throws<ArgumentException>(() => renderer.Probe([new(default, default)]));
        Assert.Throws<OperationCanceledException>(() => renderer.Render(cancellation: new(canceled: true)));
        Assert.Equal(41, renderer.Render(Small).Image.Width);
    }
}
