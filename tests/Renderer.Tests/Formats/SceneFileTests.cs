using System.Globalization;
using System.Text;
using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

public sealed class SceneFileTests : IDisposable
{
    private readonly SceneText _scenes = new();

    public void Dispose() => _scenes.Dispose();

    [Fact]
    public void Every_key_reaches_the_scene()
    {
        var scene = _scenes.Load(SceneText.Everything);

        Assert.Equal(new Camera(new(0, 1.5, 4), new(0, 1, 0), new(0.1, 1, 0)) { FieldOfView = 35.5 }, scene.Camera);
        var options = scene.Options;
        Assert.Equal((640, 480, ShadowMethod.Reference), (options.Width, options.Height, options.Method));
        Assert.Equal((4, 32, 7), (options.Antialias, options.Samples, options.Seed));
        Assert.Equal((-0.5, ToneMap.Filmic), (options.Encoding.Exposure, options.Encoding.ToneMap));
        Assert.Equal((new Rgb(0.1, 0.2, 0.3), Rgb.Grey(0.25)), (scene.Background, scene.Ambient));
        Assert.Equal(
            [("key", 4, 20, true), ("polygon-2", 4, 6, false), ("disk-3", 8, 30.0, false)],
            scene.Lights.Cast<AreaLight>()
                .Select(light => (light.Name, light.Vertices.Length, light.Radiance.B, light.Visible)));
        Assert.Equal(
            ["floor", "box-2", "box-3", "sphere-4", "cylinder-5", "torus-6", "mesh-7"],
            scene.Objects.Select(item => item.Name));
        Assert.Equal([2, 12, 12, 24, 20, 24, 1], scene.Objects.Select(item => item.Mesh.Triangles.Length));
        Assert.Equal(0.2158605, scene.Objects[0].Material.Color.G, 1e-7);
        Assert.Equal([1, 0.75, 0.75, 0.5, 0.5, 0.5, 0.5], scene.Objects.Select(item => item.Material.Color.R));
        Assert.Equal("box-3", Assert.Single(scene.Objects, item => !item.CastsShadow).Name);
        Assert.Equal("sphere-4", Assert.Single(scene.Objects, item => !item.Smooth).Name);
        Assert.Equal(Transform.Compose(new(1, 1, 1), new(0, 30, 0), new(3, 0, 0)), scene.Objects[2].Transform);
        Assert.Equal(new Vec3(0, -2, 0), SceneText.WorldPositions(scene.Objects[6])[2]);
        Assert.Empty(scene.Warnings);
    }

    [Fact]
    public void Sections_that_are_absent_or_empty_take_the_defaults()
    {
        var scene = _scenes.LoadWith("image:\nlights:\nmaterials:");

        Assert.Equal([null, new RenderOptions(), default(Rgb), default(Rgb)], SceneText.Contents(scene));
        Assert.EndsWith("scene.yaml:5:10: the scene has no objects", Assert.Single(scene.Warnings));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_byte_order_mark_and_crlf_change_nothing(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(SceneText.Everything.ReplaceLineEndings("\r\n"))];

        AssertIsEverything(SceneFile.Load(_scenes.Folder.Write("windows.yaml", bytes)));
    }

    [Fact]
    public void Letter_case_changes_nothing() => AssertIsEverything(_scenes.Load(
        SceneText.Everything.ToUpperInvariant().Replace("ONE.OBJ", "one.obj").Replace("CLAY:", "Clay:")));

    [Fact]
    public void A_culture_with_decimal_commas_changes_nothing()
    {
        var (before, commas) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = commas;
        Scene scene;
        try
        {
            scene = _scenes.Load(SceneText.Everything);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        AssertIsEverything(scene);
    }

    [Fact]
    public void Own_keys_win_over_merged_ones_and_earlier_merges_over_later()
    {
        var scene = _scenes.LoadWith("render: {Seed: 1, <<: [{seed: 2, samples: 3}, {samples: 4, antialias: 5}]}");

        Assert.Equal((1, 3, 5), (scene.Options.Seed, scene.Options.Samples, scene.Options.Antialias));
    }

    [Fact]
    public void A_camera_may_look_straight_down()
    {
        var scene = _scenes.LoadWith("camera: {position: [0, 5, 0], look_at: [0, 0, 0], orthographic: 3}");

        Assert.Equal(new Camera(new(0, 5, 0), default, new(0, 0, -1)) { OrthographicHeight = 3 }, scene.Camera);
    }

    [Theory]
    [InlineData("look_at: [0, 0, 0]", 4, 0, 1)]
    [InlineData("look_at: [0, 9, 0]", 4, 0, 1)]
    [InlineData("look_at: [0, 3, 1]", 4, 1, 0)]
    [InlineData("look_at: [0, 0, 0], up: [1, 0, 0]", 1, 0, 4)]
    public void A_rect_has_its_second_size_along_up(string aim, double x, double y, double z)
    {
        var scene = _scenes.LoadWith($"lights: [{{type: rect, center: [0, 3, 0], size: [4, 1], radiance: 1, {aim}}}]");

        var bounds = Bounds.Of(scene.Lights[0].Vertices);
        Assert.Equal((new Vec3(0, 3, 0), new Vec3(x, y, z)), (bounds.Center, bounds.Max - bounds.Min));
    }

    [Fact]
    public void Rects_and_disks_face_their_target_with_their_true_area()
    {
        var random = new Random(1);
        for (int segments = 3; segments < 40; segments++)
        {
            var sight = new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
            string shared = $"center: [1, 2, 3], look_at: {new Vec3(1, 2, 3) + sight}, radiance: 1";
            var lights = _scenes.LoadWith($$"""
                lights:
                - {type: rect, size: 3, {{shared}} }
                - {type: disk, radius: 2, segments: {{segments}}, {{shared}} }
                """).Lights;

            Assert.Equal(0, (Polygon.VectorArea(lights[0].Vertices) - sight.Normalized() * 9).Length, 1e-12);
            Assert.Equal(0, (Polygon.VectorArea(lights[1].Vertices) - sight.Normalized() * 4 * Math.PI).Length, 1e-12);
        }
    }

    [Theory]
    [InlineData(1e-8, 0)]
    [InlineData(1e8, 0)]
    [InlineData(1, 1e6)]
    public void A_light_is_moved_onto_its_plane_only_when_it_is_off_it(double scale, double offset)
    {
        var place = Transform.Compose(new(scale, scale, scale), new(10, 20, 30), new(offset, offset, offset));
        Vec3[] flat = [.. new Vec3[] { new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0) }.Select(place.Point)];
        Vec3[] warped = [.. flat[..3], place.Point(new(0, 1, 1e-3))];

        var moved = Load(warped);

        Assert.Equal(flat, Load(flat));
        Assert.Equal(flat, Load([.. flat, flat[0]]));
        Assert.Equal(0, Polygon.Warp(moved));
        Assert.All(moved.Zip(warped), pair => Assert.Equal(2.5e-4, (pair.First - pair.Second).Length / scale, 1e-6));

        Vec3[] Load(Vec3[] vertices) => _scenes
            .LoadWith($"lights: [{{type: polygon, radiance: 1, vertices: [{string.Join(", ", vertices)}]}}]")
            .Lights[0].Vertices;
    }

    [Fact]
    public void A_model_is_found_from_the_scene_and_read_once_however_it_is_spelt()
    {
        string path = _scenes.Folder.Write(
            "sub/scene.yaml",
            @"{version: 1, objects: [{type: mesh, file: ../one.obj}, {type: mesh, file: .\..\one.obj}]}");

        var scene = SceneFile.Load(path);

        Assert.Same(scene.Objects[0].Mesh, scene.Objects[1].Mesh);
        Assert.Equal([path, _scenes.Folder.PathOf("one.obj")], scene.Sources);
    }

    [Fact]
    public void A_bare_model_is_a_scene_of_one_object()
    {
        string path = _scenes.Folder.Write("Quad.OBJ", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");

        var scene = SceneFile.Read(path, new(0, default));

        Assert.Equal(("Quad", 2), (Assert.Single(scene.Objects).Name, scene.Objects[0].Mesh.Triangles.Length));
        Assert.Null(scene.Camera);
        Assert.Empty(scene.Lights);
    }

    [Fact]
    public void A_repeated_name_is_a_warning()
    {
        var scene = _scenes.Load("version: 1\nobjects:\n- &a {type: sphere, radius: 1, name: ball}\n- {<<: *a}");

        Assert.EndsWith("scene.yaml:4:3: the name 'ball' is already used on line 3", Assert.Single(scene.Warnings));
    }

    [Theory, InlineData("1e8", 1), InlineData("1e4", 0)]
    public void An_object_too_small_beside_the_others_is_a_warning(string reach, int warnings)
    {
        var scene = _scenes.Load($$"""
            version: 1
            objects:
            - {type: box, min: [-{{reach}}, -1, -{{reach}}], max: [{{reach}}, 0, {{reach}}]}
            - {type: sphere, radius: 1}
            """);

        Assert.Equal(warnings, scene.Warnings.Count(warning => warning.Contains(":4:3: this object is tiny")));
    }

    [Fact]
    public void Loading_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => SceneFile.Load(
            _scenes.Folder.Write("scene.yaml", SceneText.Everything), new CancellationToken(canceled: true)));

    private void AssertIsEverything(Scene scene) =>
        Assert.Equal(SceneText.Contents(_scenes.Load(SceneText.Everything)), SceneText.Contents(scene));
}
