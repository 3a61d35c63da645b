using Renderer.Cli.Animating;
using Renderer.Core.Formats;
using Renderer.Core.Formats.Studios;
using Renderer.Core.Geometry;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Tests.Formats;

namespace Renderer.Tests.Studios;

public sealed class StudioTests : IDisposable
{
    private const string Box = "{type: box, min: [0, 0, 0], max: [1, 1, 1]}";
    private const string Camera = "camera: {position: [3, 2, 5], look_at: [0, 0, 0]}";
    private const string Ground = "{type: polygon, vertices: [[-9, 0, -9], [-9, 0, 9], [9, 0, 9], [9, 0, -9]]}";

    private readonly SceneText _text = new();

    public void Dispose() => _text.Dispose();

    [Theory]
    [InlineData("", Box, "a camera, studio lights and a floor")]
    [InlineData("", $"{Box}, {Ground}", "a camera and studio lights")]
    [InlineData("", $"{{type: sphere, center: [0, 9, 0], radius: 9}}, {Ground}",
        "a camera, studio lights and a floor")]
    [InlineData(Camera, Box, "studio lights and a floor")]
    [InlineData("camera: {position: [3, -2, 5], look_at: [0, 0, 0]}", Box, "studio lights")]
    [InlineData("lights: []", Box, "a camera")]
    [InlineData("ambient: 0", Box, "a camera")]
    [InlineData("", $"{Box}, {{type: sphere, radius: 0.01, material: {{emission: 1}}}}", "a camera")]
    [InlineData($"{Camera}\nlights: []", Box, "")]
    public void A_scene_gets_only_what_it_lacks(string sections, string objects, string additions)
    {
        var scene = Read("a.yaml", $"version: 1\n{sections}\nobjects: [{objects}]");

        var studio = new Studio(scene);
        var furnished = studio.Furnish();

        Assert.Equal(additions, studio.Additions ?? "");
        Assert.Equal(additions.Contains("floor") ? 1 : 0, furnished.Objects.Count - scene.Objects.Count);
        Assert.Equal(additions.Contains("lights") ? 2 : 0, furnished.Lights.Count - scene.Lights.Count);
    }

    [Fact]
    public void A_bulb_that_lights_only_its_own_housing_is_no_lighting()
    {
        Scene With(double housing) => new()
        {
            Objects = [Stage.Floor, new("housing", Shapes.Sphere(new(0, 1, 0), housing, 8))],
            Lights = [new PointLight("bulb", new(0, 1.05, 0), new(9, 9, 9))],
            Unset = Unset.Lighting,
        };

        Assert.Equal(2, new Studio(With(0.1)).Lights.Length);
        Assert.Empty(new Studio(With(0.01)).Lights);
    }

    [Fact]
    public void Foliage_gets_narrower_lights_of_the_same_power()
    {
        Softbox KeyFor(int leaves)
        {
            var random = new Random(1);
            var foliage = Enumerable.Range(0, leaves).Select(_ => random.InCube(0.9))
                .Select(at => Stage.Face(at, at + random.InCube(0.1), at + random.InCube(0.1)));
            var trunk = Stage.Face(new(-1, -1, -1), new(1, 1, 1), new(1, -1, 1));
            return new Studio(new() { Objects = [trunk, .. foliage], Unset = Unset.Lighting }).Lights[0];
        }

        var (wide, narrow) = (KeyFor(100), KeyFor(5000));
        Assert.True(narrow.Size < wide.Size / 2);
        Assert.Equal(1, Math.Pow(narrow.Size / wide.Size, 2) * narrow.Radiance / wide.Radiance, 0.02);
    }

    [Theory]
    [InlineData(0.01, "1 3 4", "a camera, studio lights and a floor")]
    [InlineData(5, "1 4 3", "a camera, studio lights and a floor")]
    [InlineData(5, "1 3 4", "a camera")]
    public void A_glow_that_is_faint_or_goes_into_space_is_no_lighting(double emission, string face, string additions)
    {
        _text.Folder.Write("a.mtl", FormattableString.Invariant($"newmtl dial\nKe {emission} {emission} {emission}\n"));

        var scene = Read("a.obj", $"mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nusemtl dial\nf {face}");

        Assert.Equal((1, additions), (scene.Lights.Count, new Studio(scene).Additions));
    }

    [Fact]
    public void A_background_of_the_scenes_own_keeps_its_colour_and_catches_the_shadows()
    {
        var scene = new Studio(Read("a.yaml", $"version: 1\nimage: {{background: 1}}\nobjects: [{Box}]")).Furnish();

        Assert.Equal((1, new()), (scene.Background.R, scene.Options.Encoding));
        Assert.True(scene.Objects[^1].IsShadowCatcher);
    }

    [Fact]
    public void The_camera_holds_any_shape_tightly_in_any_image()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            double scale = Math.Pow(10, random.Next(-6, 7));
            var sides = new Vec3(random.Between(0.1, 1), random.Between(0.1, 1), random.Between(0.1, 1)) * scale;
            var item = Stage.Box(default, sides) with
            {
                Transform = Transform.Compose(new(1, 1, 1), random.InCube(90), random.InCube(1000 * scale)),
            };
            var scene = new Scene { Objects = [item] };
            var (width, height) = (random.Next(100, 900), random.Next(100, 900));

            Assert.InRange(Filled(new Studio(scene).Camera), 0.8, 0.9);
            var turning = new Studio(scene, turns: true).Frame();
            for (int frame = 1; frame <= 7; frame++)
                Assert.InRange(Filled(new Turntable(7).Turn(turning, frame).Camera), 0.1, 0.9);

            double Filled(Camera camera)
            {
                var view = new View(camera, width, height);
                return SceneText.WorldPositions(item).Select(p => view.ToPixel(view.FromWorld(p)))
                    .Max(p => Math.Max(Math.Abs(2 * p.X / width - 1), Math.Abs(2 * p.Y / height - 1)));
            }
        }
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(90, 1, 0)]
    [InlineData(180, 0, -1)]
    [InlineData(270, -1, 0)]
    public void A_room_is_seen_from_its_opening(double turn, double x, double z)
    {
        var cube = Shapes.Box(new(-1, -1, -1), new(1, 1, 1));
        var inside = cube.Triangles.Where(t => (cube.Positions[t.A] + cube.Positions[t.B] + cube.Positions[t.C]).Z < 3);
        var room = new SceneObject("room", new(cube.Positions, [.. inside.Select(t => new Triangle(t.A, t.C, t.B))]))
        {
            Transform = Transform.Compose(new(1, 1, 1), new(0, turn, 0), default),
        };

        var camera = new Studio(new() { Objects = [room] }).Camera;

        Assert.Equal(0, (camera.Position.Normalized() - new Vec3(x, 0, z)).Length, 1e-9);
    }

    [Fact]
    public void A_closed_room_with_its_own_light_is_seen_from_within()
    {
        var room = new Bounds(new(-3, 0, -6), new(3, 3.5, 6));

        var studio = new Studio(new()
        {
            Objects = [Stage.Box(room.Min, room.Max)],
            Lights = [Stage.Lamp with { Radiance = new(9, 9, 9) }],
            Unset = Unset.Lighting,
        });

        Assert.Equal("a camera", studio.Additions);
        Assert.True(room.Contains(studio.Camera.Position));
        Assert.True((studio.Camera.LookAt - studio.Camera.Position).Dot(room.Center - studio.Camera.Position) > 0);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, -55)]
    [InlineData(0, 90)]
    [InlineData(90, 0)]
    public void A_flat_model_is_not_seen_edge_on_nor_lost_in_the_floor(double tilt, double turn)
    {
        var place = Transform.Compose(new(1, 1, 1), new(tilt, turn, 0), default);
        var card = Stage.Face(new(-1, -1, 0), new(1, -1, 0), new(1, 1, 0), new(-1, 1, 0)) with { Transform = place };

        var studio = new Studio(new() { Objects = [card], Unset = Unset.Lighting });

        Assert.True(Math.Abs(studio.Camera.Position.Normalized().Dot(place.Z)) > 0.6);
        Assert.InRange(card.Mesh.BoundsUnder(place).Min.Y - studio.Floor[0].Y, 1e-5, tilt == 90 ? 0.1 : 2e-3);
    }

    [Fact]
    public void A_horizontal_field_of_view_widens_a_narrow_image_only()
    {
        var camera = _text.LoadWith(
            "camera: {position: [0, 0, 1], look_at: [0, 0, 0], fov: 60, horizontal_fov: 90}").Camera;

        Assert.Equal(90, camera.FieldOfViewAt(1), 1e-12);
        Assert.Equal(60, camera.FieldOfViewAt(3));
    }

    private Scene Read(string name, string text) => SceneFile.Read(_text.Folder.Write(name, text), new(1, default));
}
