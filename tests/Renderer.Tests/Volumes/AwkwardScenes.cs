using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Volumes;

/// <summary>Seeded scenes with a point light, most of them built to make things coincide.</summary>
internal static class AwkwardScenes
{
    public static string[] Kinds =>
        ["soup", "solids", "lattice boxes", "lattice triangles", "room", "in plane", "touching", "coplanar", "crowd"];

    public static (Vec3 Light, List<SceneObject> Objects) Make(string kind, Random random) => kind switch
    {
        "soup" => (random.InCube(1), Many(random.Next(1, 14), () => Triangle(() => random.InCube(2)))),
        "solids" => (random.InCube(2), Many(3, () => Solid(random))),
        "lattice boxes" => (Node(random, 4) * 0.5, Many(random.Next(1, 12), () => LatticeBox(random))),
        "lattice triangles" => (Node(random, 1), Many(random.Next(2, 14), () => Triangle(() => Node(random, 2)))),
        "room" => (random.InCube(1), [Stage.Box(new(-2, -2, -2), new(2, 2, 2)), Solid(random), LatticeBox(random)]),
        "in plane" => (default, Many(10, () => InPlane(random))),
        "touching" => Touching(random),
        "coplanar" => (random.InCube(2), Coplanar(random)),
        "crowd" => (Node(random, 1), Many(400, () => Speck(random))),
        _ => throw new ArgumentException(kind),
    };

    /// <summary>The same scene, scaled and then moved. Rounding turns what coincided into near misses.</summary>
    public static (Vec3 Light, List<SceneObject> Objects) Moved(
        this (Vec3 Light, List<SceneObject> Objects) scene, double scale, Vec3 offset) =>
        (scene.Light * scale + offset, scene.Objects.ConvertAll(item => Mapped(item, p => p * scale + offset)));

    private static List<SceneObject> Many(int count, Func<SceneObject> make) =>
        [.. Enumerable.Range(0, count).Select(_ => make())];

    private static SceneObject Mapped(SceneObject item, Func<Vec3, Vec3> map) =>
        item with { Mesh = new([.. item.Mesh.Positions.Select(map)], item.Mesh.Triangles) };

    private static Vec3 Node(Random random, int reach) =>
        new(random.Next(-reach, reach + 1), random.Next(-reach, reach + 1), random.Next(-reach, reach + 1));

    private static SceneObject Triangle(Func<Vec3> corner) => Stage.Face(corner(), corner(), corner());

    private static SceneObject LatticeBox(Random random)
    {
        var min = Node(random, 2);
        return Stage.Box(min, min + new Vec3(random.Next(1, 3), 1, random.Next(1, 3)));
    }

    /// <summary>Hundreds of these on one side of the light are enough to be parted into sectors.</summary>
    private static SceneObject Speck(Random random)
    {
        var centre = Node(random, 3) + new Vec3(0, 0, 9);
        return Triangle(() => centre + Node(random, 2) * 0.25);
    }

    private static SceneObject Solid(Random random)
    {
        var mesh = random.Next(4) switch
        {
            0 => Shapes.Sphere(default, 0.8, 6),
            1 => Shapes.Torus(default, 0.8, 0.3, 6),
            2 => Shapes.Cylinder(default, 0.5, 2, 5),
            _ => Shapes.Box(new(-1, -0.5, -0.3), new(1, 0.5, 0.3)),
        };
        Vec3 x = random.InCube(1).Normalized(), y = x.Cross(random.InCube(1)).Normalized(), centre = random.InCube(1);
        return Mapped(new("solid", mesh), p => centre + x * p.X + y * p.Y + x.Cross(y) * p.Z);
    }

    /// <summary>
    /// Two or three corners in the plane y = 0, with the light: edges that cross in a splitting plane.
    /// </summary>
    private static SceneObject InPlane(Random random)
    {
        return Stage.Face(Level(), Level(), Level() + Stage.Up * random.Next(-1, 2));

        Vec3 Level() => random.InCube(2) with { Y = 0 };
    }

    private static (Vec3, List<SceneObject>) Touching(Random random)
    {
        var objects = Many(3, () => Solid(random));
        var mesh = objects[0].Mesh;
        var (a, b, c) = mesh.Triangles[random.Next(mesh.Triangles.Length)];
        Vec3[] corners = [mesh.Positions[a], mesh.Positions[b], mesh.Positions[c]];
        int count = random.Next(1, 4);
        return (corners.Take(count).Aggregate((p, q) => p + q) * (1.0 / count), objects);
    }

    /// <summary>
    /// Triangles that overlap in a tilted plane, as nearly as doubles allow, and their mirror-wound copies.
    /// </summary>
    private static List<SceneObject> Coplanar(Random random)
    {
        Vec3 u = random.InCube(1), v = random.InCube(1);
        var objects = Many(5, () => Triangle(() => u * random.Next(-2, 3) + v * random.Next(-2, 3)));
        return [.. objects, .. objects.Take(2).Select(item => Stage.Face([.. item.Mesh.Positions.Reverse()]))];
    }
}
