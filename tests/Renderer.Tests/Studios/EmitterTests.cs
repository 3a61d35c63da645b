using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Scenes.Emitters;
using Renderer.Tests.Geometry;

namespace Renderer.Tests.Studios;

public sealed class EmitterTests
{
    private static readonly Material Glow = new(default) { Emission = Rgb.Grey(2) };

    private readonly List<string> _warnings = [];

    [Fact]
    public void Lights_cover_the_union_of_overlapping_faces_once_and_are_simple()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var outlines = Enumerable.Range(0, random.Next(1, 4)).Select(_ => Outlines.Simple(random)).ToList();
            outlines.Add(outlines[0]);
            AssertCovers(outlines, random);
        }
    }

    [Fact]
    public void Lights_cover_cells_with_holes_and_shared_corners()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var cells = Enumerable.Range(0, 49).Where(_ => random.Next(4) > 0).Select(i => Cell(i % 7, i / 7));
            AssertCovers([.. cells], random);
        }
    }

    [Fact]
    public void A_tilted_grid_in_single_precision_with_T_junctions_is_one_quad_that_its_faces_do_not_block()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var place = Outlines.Placement(new(seed), 0.1, 10);
            var cells = Enumerable.Range(0, 64).Select(i => Cell(i % 8, i / 8))
                .Append(Outlines.Of(8, 0, 9, 0, 9, 8, 8, 8));

            var scene = Lit([.. cells.Select(cell => Face(cell, place, Single))]);

            Assert.Equal(4, Assert.Single(scene.Lights).Vertices.Length);
            Assert.Equal(0.72, Area(scene.Lights[0]), 1e-4);
            Sensor[] sensors = [new(place.Point(new(3, 2, 5)), -place.Z), new(place.Point(new(30, 2, 0.1)), -place.X)];
            foreach (var (found, free) in scene.Probe(sensors).Zip(scene.With(objects: []).Probe(sensors)))
                Assert.Equal(1, found / free, 1e-9);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_box_shines_outwards_from_six_sides_even_in_a_mirror(double scale)
    {
        var box = Stage.Box(new(-1, -1, -1), new(1, 1, 1)) with
        {
            Material = Glow,
            Transform = Transform.Compose(new(scale, 1, 1), default, default),
        };

        var scene = Lit(box);

        Assert.Equal(6, scene.Lights.Count);
        Assert.All(scene.Lights, light => Assert.True(Polygon.VectorArea(light.Vertices).Dot(light.Vertices[0]) > 0));
        Assert.True(scene.Objects[0] is { IsLightSource: true, CastsShadow: true });
        Assert.Equal(0, scene.Probe([new(default, Stage.Up)])[0]);
    }

    [Fact]
    public void A_ball_and_its_copy_are_one_sphere_light_that_neither_hides()
    {
        var ball = new SceneObject("bulb", Shapes.Sphere(new(1, 2, 3), 0.5, 15)) { Material = Glow };

        var scene = Lit(ball, ball);

        var light = Assert.IsType<SphereLight>(Assert.Single(scene.Lights));
        Assert.Equal(0, (light.Center - new Vec3(1, 2, 3)).Length + Math.Abs(light.Radius - 0.5), 1e-12);
        Assert.Equal("bulb-light", light.Name);
        Assert.All(scene.Objects, item => Assert.True(item is { IsLightSource: true, CastsShadow: false }));
    }

    [Theory]
    [InlineData("tube")]
    [InlineData("egg")]
    public void Thousands_of_facets_light_much_as_they_would_one_by_one(string shape)
    {
        var item = shape == "tube"
            ? new SceneObject(shape, Shapes.Torus(default, 1, 0.05, 48))
            : new(shape, Shapes.Sphere(default, 1, 32)) { Transform = Transform.Identity with { X = new(1.6, 0, 0) } };
        var random = new Random(1);
        Sensor[] sensors =
            [.. Enumerable.Range(0, 20).Select(_ => random.InCube(1).Normalized() * 7).Select(p => new Sensor(p, -p))];

        var scene = Lit(item with { Material = Glow, CastsShadow = false });

        var facets = scene.Triangles().Select(t => new AreaLight("", t, Glow.Emission)).ToList();
        Assert.InRange(scene.Lights.Count, 6, EmitterLights.MostLights);
        Assert.Equal(1, scene.Lights.Sum(Power) / facets.Sum(Power), 1e-9);
        foreach (var (found, exact) in scene.Probe(sensors).Zip(scene.With(lights: facets).Probe(sensors)))
            Assert.InRange(found / exact, 0.85, 1.2);
        Assert.Contains($"stand in for those of '{shape}'", Assert.Single(_warnings));
    }

    [Fact]
    public void Beyond_what_can_be_merged_the_weakest_only_glow_with_a_warning()
    {
        List<Actor> actors = [.. Enumerable.Range(1, 70).Select(i =>
        {
            var face = Face(Cell(0, 0), Transform.Identity, p => p * i) with { Name = $"{i}" };
            var actor = new Actor(face, _ => new(face.Mesh, face.Transform), "here");
            actor.Observe(1);
            return actor;
        })];

        int count = EmitterLights.Of(actors, _warnings, default).Count();

        Assert.Equal(Enumerable.Range(0, 70).Select(i => i >= 70 - count), actors.Select(a => a.First.IsLightSource));
        Assert.Contains($"only glow, and light nothing, on '{70 - count}' and {69 - count} more", _warnings[^1]);
    }

    [Fact]
    public void A_texture_lights_by_its_mean()
    {
        var face = Face(Cell(0, 0), Transform.Identity, p => p);
        var map = new TextureMap(new Checker(new(1, 0, 0), new(0, 0, 0.5))) { U = new(4, 0), V = new(0, 4) };

        var scene = Lit(face with
        {
            Mesh = face.Mesh with { TexCoords = Cell(0, 0), TexCoordTriangles = face.Mesh.Triangles },
            Material = Glow with { EmissionMap = map },
        });

        var (r, g, b) = Assert.IsType<AreaLight>(Assert.Single(scene.Lights)).Radiance;
        Assert.Equal(0, Math.Abs(r - 1) + g + Math.Abs(b - 0.5), 0.01);
    }

    private static Vec2[] Cell(int x, int y) => Outlines.Of(x, y, x + 1, y, x + 1, y + 1, x, y + 1);

    private static Vec3 Single(Vec3 p) => new((float)p.X, (float)p.Y, (float)p.Z);

    private static double Area(Light light) => Polygon.VectorArea(light.Vertices).Length;

    private static double Power(Light light) => Area(light) * ((AreaLight)light).Radiance.R;

    private static SceneObject Face(Vec2[] outline, Transform place, Func<Vec3, Vec3> round) =>
        new("face", Shapes.Polygon([.. outline.Select(p => round(place.Point(new(p.X, p.Y, 0))))])) { Material = Glow };

    private void AssertCovers(List<Vec2[]> outlines, Random random)
    {
        var place = random.Next(3) == 0 ? Transform.Identity : Outlines.Placement(random, 1, 5);
        Func<Vec3, Vec3> round = random.Next(2) == 0 ? Single : p => p;

        var lights = Lit([.. outlines.Select(outline => Face(outline, place, round))]).Lights;

        Assert.Empty(_warnings);
        Assert.All(lights, light => Assert.Null(new FlatPolygon(light.Vertices).FindCrossing()));
        Assert.All(lights, light => Assert.True(Polygon.VectorArea(light.Vertices).Dot(place.Z) > 0));
        var flat = lights.Select(light => Array.ConvertAll(
            light.Vertices, v => new Vec2((v - place.Origin).Dot(place.X), (v - place.Origin).Dot(place.Y)))).ToList();
        for (int i = 0; i < 100; i++)
        {
            var point = new Vec2(random.Between(0, 8), random.Between(0, 8));
            if (outlines.TrueForAll(outline => Clearance(outline, point) > 1e-3))
            {
                Assert.Equal(
                    outlines.Exists(outline => Outlines.Contains(outline, point)) ? 1 : 0,
                    flat.Count(outline => Outlines.Contains(outline, point)));
            }
        }

        static double Clearance(Vec2[] outline, Vec2 point) => outline.Zip([.. outline[1..], outline[0]], (a, b) =>
            Math.Abs((b - a).Cross(point - a)) / Math.Sqrt((b - a).Dot(b - a))).Min();
    }

    private Scene Lit(params SceneObject[] objects)
    {
        List<Actor> actors = [.. objects.Select(item => new Actor(item, null, "here"))];
        List<Light> lights = [.. EmitterLights.Of(actors, _warnings, default).Select(light => light.At(1))];
        return new() { Lights = lights, Objects = actors.ConvertAll(actor => actor.First) };
    }
}
