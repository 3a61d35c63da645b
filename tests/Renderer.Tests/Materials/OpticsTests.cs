using Renderer.Core.Execution;
using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;
using Renderer.Shadows;

namespace Renderer.Tests.Materials;

public class OpticsTests
{
    private const string Shadowed = $$"""
        lights: [{type: rect, center: [0.5, 3, 0.2], size: 1, look_at: [0, 0, 0], radiance: 9}]
        objects:
          - { {{Looks.Ground}} }
          - {type: box, min: [-0.3, 0.5, -0.3], max: [0.3, 0.8, 0.3]}
        """;

    [Fact]
    public void Rays_find_the_triangle_that_testing_them_all_finds()
    {
        var random = new Random(1);
        var scene = Stage.Of(Stage.Lamp, Enumerable.Range(0, 500).Select(_ => random.InCube(2))
            .Select(at => Stage.Face(at, at + random.InCube(0.6), at + random.InCube(0.6))));
        var (caster, triangles) = (new RayCaster(new(scene), Workers.All), scene.Triangles().ToArray());
        for (int i = 0; i < 500; i++)
        {
            Vec3 origin = random.InCube(3), direction = (random.InCube(1) - origin).Normalized();
            double[] distances = Array.ConvertAll(triangles, t =>
            {
                var normal = Polygon.VectorArea(t);
                double along = normal.Dot(t[0] - origin) / normal.Dot(direction);
                var (u, v) = Polygon.Weights(origin + direction * along, t[0], t[1], t[2]);
                return along > 0 && u >= 0 && v >= 0 && u + v <= 1 ? along : double.PositiveInfinity;
            });
            int nearest = double.IsFinite(distances.Min()) ? Array.IndexOf(distances, distances.Min()) : -1;
            Assert.Equal(nearest, caster.Cast(origin, direction).Triangle);
        }
    }

    [Theory]
    [InlineData(ShadowMethod.Exact)]
    [InlineData(ShadowMethod.Mesh)]
    public void A_mirror_shows_the_exact_shadows_that_a_camera_behind_it_would_see(ShadowMethod method)
    {
        var direct = Looks.Load($"camera: {{position: [0.1, 2, -5], look_at: [0, 0, 0], fov: 20}}\n{Shadowed}");
        var mirrored = Looks.Load($$"""
            camera: {position: [0.1, 2, -3], look_at: [0, 0, -8], fov: 20}
            {{Shadowed}}
              - type: polygon
                vertices: [[-2, 0, -4], [2, 0, -4], [2, 3, -4], [-2, 3, -4]]
                material: {color: 1, metallic: 1, roughness: 0}
            """);
        var (expected, found) = (direct.Picture(16), mirrored.Picture(16, options => options with { Method = method }));
        Assert.True(expected.Reds().Distinct().Count() > 100);
        for (int i = 0; i < 256; i++)
            Assert.Equal(expected[i % 16, i / 16].R, found[15 - i % 16, i / 16].R, 1e-4);
    }

    [Fact]
    public void A_mirror_shows_a_light_once_whether_it_is_drawn_or_hidden()
    {
        foreach (string visible in new[] { "true", "false" })
        {
            var image = Looks.Load($$"""
                {{Looks.FromAbove}}
                lights: [{type: rect, center: [0, 12, 0], size: 1, look_at: [0, 0, 0], radiance: 8,
                          visible: {{visible}} }]
                objects: [{ {{Looks.Ground}}, material: {color: 0.5, metallic: 1, roughness: 0} }]
                """).Picture(5);
            Assert.Equal((4, 0), (image[2, 2].R, image[0, 0].R));
        }
    }

    [Fact]
    public void A_mirror_shows_a_hidden_light_in_front_of_a_drawn_one()
    {
        var image = Looks.Load($$"""
            {{Looks.FromAbove}}
            lights:
              - {type: rect, center: [0, 12, 0], size: 1, look_at: [0, 0, 0], radiance: 8, visible: true}
              - {type: rect, center: [0, 11, 0], size: 1, look_at: [0, 0, 0], radiance: 2}
            objects: [{ {{Looks.Ground}}, material: {color: 1, metallic: 1, roughness: 0} }]
            """).Picture(5);
        Assert.Equal(10, image[2, 2].R);
    }

    [Fact]
    public void A_mirror_shows_a_glowing_ring_and_not_the_rectangles_that_stand_in_for_it()
    {
        const string Ring = """
            objects:
              - type: torus
                center: [0, 12, 0]
                major_radius: 0.6
                minor_radius: 0.3
                segments: 16
                material: {color: 0, emission: 1}
            """;
        var direct = Looks.Load($"{Looks.FromAbove.Replace("look_at: [0, 0, 0]", "look_at: [0, 12, 0]")}\n{Ring}");
        var mirrored = Looks.Load($$"""
            {{Looks.FromAbove}}
            {{Ring}}
              - { {{Looks.Ground}}, material: {color: 1, metallic: 1, roughness: 0} }
            """);
        Assert.Contains(1, direct.Picture(24).Reds());
        Assert.Equal(direct.Picture(24).Reds().Order(), mirrored.Picture(24).Reds().Order());
    }

    [Theory]
    [InlineData("type: box, min: [-5, 1, -5], max: [5, 2, 5]")]
    [InlineData("type: box, min: [-5, 1, -5], max: [5, 2, 5], scale: [-1, 1, 1]")]
    [InlineData($"{Looks.Ground}, translate: [0, 1, 0]")]
    public void Glass_passes_what_its_two_boundaries_do_not_reflect_and_casts_no_shadow_unless_told_to(string shape)
    {
        string floor = $$"""
            {{Looks.FromAbove}}
            lights: [{type: point, position: [1, 4, 0], intensity: 30}]
            objects:
              - { {{Looks.Ground}} }
            """;
        double bare = Looks.Load(floor).Picture(1)[0, 0].R;
        var covered = Looks.Load($"{floor}\n  - {{ {shape}, material: {{glass: true}} }}").Picture(1);
        Assert.Equal(0.96 / 1.04, covered[0, 0].R / bare, 2e-3);
        var shaded = Looks.Load($"{floor}\n  - {{ {shape}, material: {{glass: true}}, casts_shadow: true }}");
        Assert.Equal(0, shaded.Picture(1)[0, 0].R);
    }

    [Fact]
    public void Windows_in_different_walls_are_panes_though_one_object_holds_them()
    {
        const string Window = "v -9 1 9\nv 9 1 9\nv 9 1 -9\nv -9 1 -9\nf 1 2 3 4\n";
        double[] SeenThrough(string model)
        {
            using var folder = new TemporaryFolder();
            folder.Write("glass.obj", model);
            return SceneFile.Load(folder.Write("scene.yaml", $$"""
                version: 1
                camera: {position: [0, 3, 3], look_at: [0, 0, 0], fov: 20}
                lights: [{type: point, position: [0, 0.5, 0], intensity: 1}]
                objects: [{ {{Looks.Ground}} }, {type: mesh, file: glass.obj, material: {glass: true} }]
                """)).Picture(4).Reds();
        }
        Assert.Equal(SeenThrough(Window), SeenThrough($"{Window}v 9 0 0\nv 9 0 1\nv 9 0.5 0\nf 5 6 7\n"));
    }

    [Fact]
    public void Glass_that_stands_on_a_floor_shows_that_floor_everywhere()
    {
        var image = Looks.Load($$"""
            camera: {position: [0.3, 5, 1], look_at: [0, 0, 0], fov: 10}
            ambient: 1
            lights: []
            objects: [{ {{Looks.Ground}} }, {type: box, min: [-3, 0, -3], max: [3, 1, 3], material: {glass: true} }]
            """).Picture(24);
        Assert.All(image.Reds(), value => Assert.Equal(0.5 * 0.96, value, 1e-3));
    }

    [Fact]
    public void Refraction_follows_Snell_and_Brewster()
    {
        var (sin, cos) = Math.SinCos(Math.Atan(1.5));
        var (reflectance, refracted) = Dielectric.Cross(new(sin, 0, cos), new(0, 0, 1), 1.5);
        Assert.Equal(-sin / 1.5, refracted.X, 1e-12);
        Assert.Equal(1, refracted.Length, 1e-12);
        Assert.Equal(Math.Pow(1.25 / 3.25, 2) / 2, reflectance, 1e-12);
        Assert.Equal(1, Dielectric.Cross(new(sin, 0, cos), new(0, 0, 1), 1 / 1.5).Reflectance);
    }

    [Fact]
    public void Bounces_in_a_glowing_room_sum_the_series_of_its_albedo()
    {
        // A point light at the centre of a ball lights it evenly, and each bounce adds the albedo's next power.
        var room = Looks.Load("""
            camera: {position: [0, 0, 0.2], look_at: [0, 0.1, -1]}
            lights: [{type: point, position: [0, 0, 0], intensity: 3.14159265}]
            objects: [{type: sphere, radius: 1, segments: 96, smooth: false, material: {color: 0.6} }]
            """);
        foreach (int bounces in new[] { 0, 1, 2, 6 })
        {
            double mean = room.Picture(4, o => o with { Bounces = bounces, Samples = 512 }).Reds().Average();
            Assert.Equal(0.6 * (1 - Math.Pow(0.6, bounces + 1)) / 0.4, mean, 0.01);
        }
    }

    [Fact]
    public void With_bounces_the_ambient_light_is_a_sky_that_things_hide()
    {
        var scene = Looks.Load($$"""
            camera: {position: [0, 0.5, 0], look_at: [0, 0, 0], up: [0, 0, -1], orthographic: 0.01}
            ambient: 2
            lights: []
            objects:
              - { {{Looks.Ground}} }
              - {type: cylinder, center: [0, 1.0005, 0], radius: 1, height: 0.001, material: {color: 0} }
            """);
        // A disk as high as its radius takes half of the sky's irradiance.
        Assert.Equal(0.5, scene.Picture(1, o => o with { Bounces = 1, Samples = 4096 })[0, 0].R, 0.005);
        Assert.Equal(1, scene.Picture(1)[0, 0].R);
    }

    [Fact]
    public void Materials_and_bounces_repeat_by_seed_on_any_threads_and_in_any_animation()
    {
        var scene = Looks.Load($$"""
            camera: {position: [0, 2, 4], look_at: [0, 0.4, 0]}
            image: {width: 70, height: 40, background: transparent}
            render: {antialias: 4, samples: 2}
            {{Shadowed}}
              - {type: sphere, center: [1, 0.5, 0], radius: 0.4, segments: 8, material: {roughness: 0} }
              - type: sphere
                radius: 0.3
                segments: 8
                material: {texture: checker, roughness: 0.3}
                keyframes: [{frame: 1, translate: [-1, 0.4, 0]}, {frame: 2, translate: [-1.5, 0.5, 0]}]
            """);
        foreach (var options in new[] { scene.Options, scene.Options with { Bounces = 2 } })
        {
            var animation = new AnimationRenderer();
            animation.Render(scene, options);
            float[] alone = [.. scene.AtFrame(2).Render(options with { Threads = 1 }).Values];
            Assert.Equal(
                alone, animation.Render(scene.AtFrame(2), options with { Threads = 3 }).Image.Values.ToArray());
            Assert.Equal(
                options.Bounces == 0, scene.AtFrame(2).Render(options with { Seed = 1 }).Values.SequenceEqual(alone));
        }
    }
}
