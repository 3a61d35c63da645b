using Renderer.Core.Geometry;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Shadows;

/// <summary>Seeded scenes of the kinds that break analytic shadows, with sensors in the worst places.</summary>
internal static class RandomScenes
{
    public static TheoryData<string> Kinds => ["soup", "solids", "lattice", "turned lattice", "crumpled"];

    /// <summary>How many scenes of each kind to try. PENUMBRA_TEST_EFFORT multiplies it, for a longer hunt.</summary>
    public static int Seeds(int usual) =>
        usual * (int.TryParse(Environment.GetEnvironmentVariable("PENUMBRA_TEST_EFFORT"), out int effort) ? effort : 1);

    /// <summary><paramref name="crowding"/> multiplies the number of objects.</summary>
    public static (Scene Scene, Sensor[] Sensors) Make(string kind, int seed, int crowding = 1)
    {
        var random = new Random(seed);
        return kind switch
        {
            "soup" => WithSensors(random, Repeat(30 * crowding, () => Face(Shard(random, random.Between(0.1, 1.5))))),
            "solids" => WithSensors(random, Repeat(4 * crowding, () => Solid(random))),
            "crumpled" => WithSensors(random, Repeat(2 * crowding, () => Crumpled(random))),
            "lattice" => Lattice(random, crowding),
            _ => Moved(
                Lattice(random, crowding), Transform.Compose(new(1, 1, 1), random.InCube(180), random.InCube(5))),
        };
    }

    /// <summary>Moves a scene rigidly, or scales it evenly.</summary>
    public static (Scene Scene, Sensor[] Sensors) Moved((Scene Scene, Sensor[] Sensors) original, Transform motion) => (
        new Scene
        {
            Lights = [.. original.Scene.Lights.Select(light =>
                light with { Vertices = [.. light.Vertices.Select(motion.Point)] })],
            Objects = [.. original.Scene.Triangles().Select(t => Face([.. t.Select(motion.Point)]))],
        },
        [.. original.Sensors.Select(s => new Sensor(motion.Point(s.Position), motion.Direction(s.Normal)))]);

    private static SceneObject[] Repeat(int count, Func<SceneObject> make) =>
        [.. Enumerable.Range(0, count).Select(_ => make())];

    private static Vec3[] Shard(Random random, double size)
    {
        Vec3 center = random.InCube(1.5) + Up * 1.7;
        return [center + random.InCube(size), center + random.InCube(size), center + random.InCube(size)];
    }

    private static SceneObject Solid(Random random)
    {
        var mesh = random.Next(3) switch
        {
            0 => Shapes.Box(new(-0.6, -0.1, -0.3), new(0.6, 0.1, 0.3)),
            1 => Shapes.Sphere(default, 0.4, 8),
            _ => Shapes.Torus(default, 0.6, 0.15, 9),
        };
        var place = Transform.Compose(new(1, 1, 1), random.InCube(180), random.InCube(1.2) + Up * 1.5);
        return new("solid", mesh) { Transform = place };
    }

    // Triangles among a few vertices: non-manifold, wound every way, some repeated and some without area.
    private static SceneObject Crumpled(Random random)
    {
        Vec3 center = random.InCube(1) + Up * 1.7;
        Vec3[] vertices = [.. Enumerable.Range(0, 7).Select(_ => center + random.InCube(0.8))];
        var faces = Enumerable.Range(0, 20).Select(_ => new Triangle(random.Next(7), random.Next(7), random.Next(7)));
        return new("crumpled", new(vertices, [.. faces]));
    }

    /// <summary>A rectangle, or a star that may be concave; tilted, so that it cuts objects and horizons.</summary>
    private static AreaLight AnyLight(Random random)
    {
        int corners = random.Next(3, 10);
        Vec3[] outline = corners > 6 ? Level(-0.8, 0.8, 0, -0.4, 0.4) : [.. Enumerable.Range(0, corners).Select(i =>
            new Vec3(double.CosPi(2.0 * i / corners), 0, double.SinPi(2.0 * i / corners)) * random.Between(0.2, 1.5))];
        var place = Transform.Compose(new(1, 1, 1), random.InCube(40), random.InCube(0.7) + Up * 2.8);
        return Light([.. outline.Select(place.Point)]);
    }

    private static (Scene, Sensor[]) WithSensors(Random random, SceneObject[] objects)
    {
        var scene = Of(AnyLight(random), [Floor, .. objects]);
        var faces = scene.Triangles().Where(t => Polygon.VectorArea(t).Length > 1e-4).ToArray();
        return (scene, [.. Enumerable.Range(0, 60).Select(i =>
        {
            var face = faces[random.Next(faces.Length)];
            Vec3 onFace = face[0] + (face[1] - face[0]) * random.Between(0, 0.5)
                + (face[2] - face[0]) * random.Between(0, 0.5);
            Vec3 normal = Polygon.VectorArea(face).Normalized() * (random.Next(2) * 2 - 1);
            return (i % 4) switch
            {
                0 => new Sensor(random.InCube(2) with { Y = 0 }, Up),
                1 => new Sensor(random.InCube(2) + Up, random.InCube(1) + Up * 0.5),
                2 => new Sensor(onFace, normal),
                // As a smooth normal does, this one lets the face itself block part of the light.
                _ => new Sensor(onFace, normal + random.InCube(0.5)),
            };
        })]);
    }

    // Everything on a coarse grid: edges coincide in projection, vertices land on the light's border, faces lie in its
    // plane.
    private static (Scene, Sensor[]) Lattice(Random random, int crowding)
    {
        var objects = Repeat(10 * crowding, () =>
        {
            Vec3 min = new(Step(-5, 5), Step(2, 13), Step(-5, 5));
            Vec3 max = min + new Vec3(Step(1, 5), Step(1, 4), Step(1, 5));
            return random.Next(3) == 0 ? Box(min, max) : Face(Level(min.X, max.X, min.Y, min.Z, max.Z));
        });
        var light = random.Next(2) == 0
            ? Lamp
            : Light(new(-1, 3, -1), new(1, 3, -1), new(1, 3, 0), new(0, 3, 0), new(0, 3, 1), new(-1, 3, 1));
        return (Of(light, [Floor, .. objects]), [.. Enumerable.Range(0, 60).Select(i =>
            new Sensor(
                new(Step(-6, 7), i % 2 * 0.25, Step(-6, 7)),
                i % 4 == 1 ? new(random.Next(-4, 5), 1, random.Next(-4, 5)) : Up))]);

        double Step(int from, int to) => random.Next(from, to) / 4.0;
    }
}
