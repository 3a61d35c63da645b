using System.Text.Json;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using Renderer.Shadows.Export;

namespace Renderer.Tests.Baking;

public class GlbFileTests
{
    private const string Lamp = "lights: [{type: point, position: [0.3, 3, 0.2], intensity: [9, 9, 9]}]";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Each_side_shows_its_own_light_with_culling_or_without(bool culls)
    {
        var glb = Baked.Glb(Baked.TwoSidedFloor);
        var random = new Random(1);
        for (int i = 0; i < 50; i++)
        {
            var (x, _, z) = random.InCube(0.99);
            double above = Baked.Falloff(x, z, 2) / Math.PI, below = Baked.Falloff(x, z, 1) / Math.PI;
            Sees(new(x, 1, z), new(0.8 * (8 * above + 0.01), 0.5 * (above + 0.02), 0.4 * 0.03));
            Sees(new(x, -1, z), new(0.8 * 0.01, 0.5 * 0.02, 0.4 * (below + 0.03)));
        }

        void Sees(Vec3 eye, Vec3 expected)
        {
            var hits = glb.Hits(eye, new(0, -eye.Y, 0), culls);
            Assert.InRange((hits[0].Color - expected).MaxNorm, 0, 0.01 * expected.MaxNorm);
            Assert.Equal(culls ? 1 : 2, hits.Count);
            if (!culls)
                Assert.InRange(hits[1].Distance - hits[0].Distance, 1e-5, 1e-4);
        }
    }

    [Theory]
    [InlineData("srgb")]
    [InlineData("filmic")]
    [InlineData("linear")]
    public void Colours_are_those_of_the_picture(string toneMap)
    {
        const string Camera = "camera: {position: [0.3, 5, 0.2], look_at: [0.3, 0, 0.2], up: [0, 0, 1], fov: 1}";
        using var folder = new TemporaryFolder();
        string[] options = ["--tonemap", toneMap, "--exposure", "0.7"];
        string scene = folder.Write("scene.yaml", Baked.TwoSidedFloor + Camera), png = folder.PathOf("a.png");
        Commands.CommandRun.Of(["render", scene, "-o", png, "--size", "1x1", "--bit-depth", "16", .. options]);
        float[] pixel = ImageFile.Read(png).Pixels.Values.ToArray();

        var color = Baked.Glb(Baked.TwoSidedFloor, options).Hits(new(0.3, 5, 0.2), new(0, -1, 0), true)[0].Color;

        Assert.All([0, 1, 2], channel => Assert.Equal(pixel[channel], Srgb.FromLinear(color[channel]), 0.004));
    }

    [Theory]
    [InlineData("{type: box, min: [-1, 0, -1], max: [1, 1, 1]}")]
    [InlineData("{type: box, min: [-1, 0, -1], max: [1, 1, 1], scale: [-1, 1, 1]}")]
    [InlineData("{type: sphere, center: [0, 0, 0], radius: 1, segments: 8}")]
    [InlineData("{type: cylinder, center: [0, 0, 0], radius: 1, height: 1, segments: 8}")]
    public void A_solid_is_written_once_with_the_light_of_its_outside(string solid)
    {
        var glb = Baked.Glb($"version: 1\n{Lamp}\nobjects: [{solid}]", "--tolerance", "0.05");

        var hits = glb.Hits(new(0.11, 5, 0.07), new(0, -1, 0), culls: false);
        Assert.All(glb.Faces, face => Assert.True(face.IsDoubleSided));
        Assert.Equal(2, hits.Count);
        Assert.True(hits[0].Color.X > 0.1);
    }

    [Theory]
    [InlineData(2, "{position: [0, 1, 0], look_at: [1, 1, 0]}")]
    [InlineData(2, "{position: [0, 1, 9], look_at: [1, 1, 9], orthographic: 30}")]
    [InlineData(4, "{position: [9, 9, 9], look_at: [0, 0, 0]}")]
    public void A_room_that_holds_the_camera_or_a_light_keeps_both_sides(int height, string camera)
    {
        var glb = Baked.Glb(
            $"version: 1\ncamera: {camera}\n{Lamp}\nobjects: [{{type: box, min: [-1, 0, -1], max: [1, {height}, 1]}}]");

        bool inside = glb.Hits(new(0.11, 1, 0.07), new(0, 1, 0), culls: false)[0].Color.X > 0;
        bool outside = glb.Hits(new(0.11, 9, 0.07), new(0, -1, 0), culls: false)[0].Color.X > 0;
        Assert.Equal((height > 3, height < 3), (inside, outside));
    }

    [Fact]
    public void Both_sides_of_a_room_are_closed_across_its_creases()
    {
        var glb = Baked.Glb(
            $"version: 1\n{Lamp}\nobjects: [{{type: box, min: [-1, 0, -1], max: [1, 4, 1], rotate: [3, 20, 5]}}]");

        var edges = glb.Faces
            .SelectMany(f => f.Points.Select((from, i) => (From: from, To: f.Points[(i + 1) % 3]))).ToList();
        Assert.DoesNotContain(glb.Faces, face => face.IsDoubleSided);
        Assert.True(edges.ToHashSet().SetEquals(edges.Select(edge => (edge.To, edge.From))));
    }

    [Fact]
    public void A_dark_side_costs_few_triangles_and_alike_sides_none()
    {
        var glb = Baked.Glb($$"""
            version: 1
            {{Lamp}}
            ambient: [0.1, 0.1, 0.1]
            objects:
              - {type: polygon, name: floor, vertices: [[-4, 0, -4], [4, 0, -4], [4, 0, 4], [-4, 0, 4]]}
              - {type: polygon, name: cellar, vertices: [[-1, -1, -1], [1, -1, -1], [1, -1, 1]]}
            """, "--tolerance", "0.001");

        var floor = glb.Faces.Where(face => face.Node == "floor").ToLookup(face => face.Points[0].Y == 0);
        Assert.InRange(floor[false].Count(), 2, floor[true].Count() / 10);
        Assert.True(Assert.Single(glb.Faces, face => face.Node == "cellar").IsDoubleSided);
    }

    [Fact]
    public void A_visible_light_is_a_node_that_shines_from_its_front()
    {
        var glb = Baked.Glb("""
            version: 1
            lights:
              - {type: rect, center: [5, 3, 0], size: [1, 1], look_at: [5, 0, 0], radiance: [1, 1, 1]}
              - {type: rect, name: on, center: [0, 3, 0], size: [1, 1], look_at: [0, 0, 0], radiance: [9, 1, 0],
                 visible: true}
            objects: [{type: box, name: box, min: [0, 0, 0], max: [1, 1, 1]}]
            """, "--tolerance", "0.1");

        Assert.Equal(["box", "on"], glb.Faces.Select(face => face.Node).Distinct());
        Assert.Equal(new(1, 1, 0), glb.Hits(new(0.125, 2, 0.25), new(0, 1, 0), false)[0].Color);
        Assert.Equal(default, glb.Hits(new(0.125, 4, 0.25), new(0, -1, 0), false)[0].Color);
    }

    [Theory]
    [InlineData("a \"quoted\" \\ name\", \"mesh\": 7")]
    [InlineData("line\nend_header\n</script>")]
    [InlineData("Küche 日本語")]
    public void Names_stay_text(string name)
    {
        string scene = Baked.TwoSidedFloor.Replace("floor", JsonSerializer.Serialize(name));

        Assert.All(Baked.Glb(scene, "--tolerance", "1").Faces, face => Assert.Equal(name, face.Node));
    }

    [Theory]
    [InlineData("")]
    [InlineData(", {type: box, min: [-9, 0, 0], max: [-8, 1, 1]}")]
    public void A_small_object_far_from_the_origin_keeps_its_shape(string other)
    {
        const string Far = "{type: box, name: far, min: [1000000.1, 0, 0], max: [1000000.3, 0.1, 0.1]}";

        var glb = Baked.Glb($"version: 1\nambient: [1, 1, 1]\nobjects: [{Far}{other}]");

        var bounds = Bounds.Of([.. glb.Faces.Where(face => face.Node == "far").SelectMany(face => face.Points)]);
        Assert.Equal(1000000.1, bounds.Min.X, 1e-7);
        Assert.Equal(1000000.3, bounds.Max.X, 1e-7);
    }

    [Theory]
    [InlineData("fov: 30", "perspective", "yfov", Math.PI / 6)]
    [InlineData("fov: 30", "perspective", "aspectRatio", 2)]
    [InlineData("orthographic: 3", "orthographic", "ymag", 1.5)]
    [InlineData("orthographic: 3", "orthographic", "xmag", 3)]
    public void The_camera_is_the_scenes(string lens, string type, string key, double value)
    {
        var json = Baked.Glb(
            Baked.TwoSidedFloor + "image: {width: 8, height: 4}\n"
                + $"camera: {{position: [5, 1, 0], look_at: [0, 1, 0], {lens}}}",
            "--tolerance", "1").Json;

        var matrix = json["nodes"].AsArray().Single(node => node["camera"] is not null)["matrix"];
        Assert.Equal(
            [new(0, 0, -1), new(0, 1, 0), new(1, 0, 0), new(5, 1, 0)],
            Enumerable.Range(0, 4).Select(column => GlbReader.Vector(matrix, 4 * column)));
        Assert.Equal(value, (double)json["cameras"][0][type][key], 1e-12);
    }

    [Fact]
    public void A_scene_without_surfaces_has_no_empty_lists()
    {
        var json = Baked.Glb("version: 1\nobjects: []").Json.AsObject();

        Assert.Equal(["asset", "scene", "scenes", "nodes", "cameras"], json.Select(member => member.Key));
    }

    [Fact]
    public void A_mesh_past_the_formats_size_is_refused()
    {
        var (scene, options) = (Stage.Of(Stage.Lamp, Stage.Floor), new RenderOptions { Method = ShadowMethod.Bsp });
        var baked = new BakedScene(scene, new SceneRenderer(scene).Bake(options, new(), default), options);

        var error = Assert.Throws<InputException>(() => new GlbFile(baked, "a.glb", new Workers(1, default), 1000));

        Assert.EndsWith("GLB holds 1,000; raise --tolerance, or write a .ply file", error.Message);
    }
}
