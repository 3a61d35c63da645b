using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;

namespace Renderer.Tests.Plans;

/// <summary>Seeded towns in which everything stands on the ground, round a square that no roof covers.</summary>
internal static class Towns
{
    public static TheoryData<string> Kinds => ["blocks", "lattice", "roofs", "fences", "hills"];

    public static List<SceneObject> Make(string kind, Random random)
    {
        List<SceneObject> town = [Stage.Face(Stage.Level(-12, 12, 0, -12, 12))];
        if (kind == "hills")
            town.Add(new("hills", Hills(random, 4)));
        while (town.Count < (kind == "hills" ? 6 : 20))
        {
            var parts = kind switch
            {
                "blocks" or "hills" => Turned(random, Shapes.Box(default, Size(random))),
                "lattice" => Stack(random),
                "roofs" => Turned(random, random.Next(3) == 0 ? Tower(random) : House(Size(random), random.Next(3))),
                _ => Turned(random, Shapes.Polygon(
                    [default, new(5, 0, 0), new(5, random.Between(0.2, 4), 0), new(0, random.Between(0.2, 4), 0)])),
            };
            var square = new Bounds(new(-0.99, -1, -0.99), new(0.99, 99, 0.99));
            if (kind == "fences" || !new TriangleSoup(new() { Objects = parts }).Bounds.Overlaps(square))
                town.AddRange(parts);
        }
        return town;
    }

    /// <summary>One of each kind of region in the square, and a box over the roofs.</summary>
    public static IEnumerable<ViewRegion> Regions(Random random, TriangleSoup soup)
    {
        double top = random.Next(1, 5);
        Vec3[] ramp = [new(-0.9, 0.3, -0.8), new(0.9, top, -0.5), new(0.1, random.Between(0.2, 3), 0.9)];
        yield return ViewRegion.Of(new BoxCell("square", new(new(-1, 0, -1), new(1, top, 1))), soup);
        yield return ViewRegion.Of(new BoxCell("air", new(new(1, 8, -2), new(4, 9, 0))), soup);
        yield return ViewRegion.Of(
            new PolygonCell("gable", [new(-1, 0.5, 0.3), new(1, 0.5, 0.3), new(0.2, top, 0.3)]), soup);
        yield return ViewRegion.Of(new PolygonCell("ramp", ramp), soup);
        yield return ViewRegion.Of(Stage.Light(Stage.Level(-1, 1, top + 0.5, -1, 1)), soup);
        yield return new([], Point: new(0.31, top + 0.17, -0.43));
    }

    public static (TriangleSoup Soup, ScenePolygon[] Polygons) Flatten(IEnumerable<SceneObject> objects)
    {
        var soup = new TriangleSoup(new() { Objects = [.. objects] });
        return (soup, ScenePolygon.Of(soup));
    }

    public static CityVisibility City(IEnumerable<SceneObject> objects, double? ground = null) =>
        Flatten(objects) is var (soup, polygons) ? new(soup, polygons, ground, Threads(1)) : null;

    public static Workers Threads(int count) => new(count, CancellationToken.None);

    public static int[] Indices(this VisiblePolygon[] set) => Array.ConvertAll(set, polygon => polygon.Index);

    /// <summary>Terrain that comes down to the ground at its rim and at the square. Some heights are whole.</summary>
    private static Mesh Hills(Random random, int reach)
    {
        int side = 2 * reach + 1;
        Vec3[] points = [.. Enumerable.Range(0, side * side).Select(i =>
        {
            var (x, z) = (i / side - reach, i % side - reach);
            bool isLow = Math.Max(Math.Abs(x), Math.Abs(z)) is var ring && (ring <= 1 || ring == reach);
            return new Vec3(2 * x, isLow ? 0 : random.Next(2) == 0 ? random.Next(4) : random.Between(0, 4), 2 * z);
        })];
        var squares = Enumerable.Range(0, side * (side - 1)).Where(i => (i + 1) % side != 0)
            .SelectMany(i => (Triangle[])[new(i, i + 1, i + side), new(i + 1, i + side + 1, i + side)]);
        return new(points, [.. squares]);
    }

    private static Vec3 Size(Random random) => new(random.Between(1, 4), random.Between(0.5, 5), random.Between(1, 4));

    private static SceneObject[] Turned(Random random, Mesh mesh) =>
    [
        new("building", mesh)
        {
            Transform = Transform.Compose(
                new(1, 1, 1), new(0, random.Between(0, 360), 0), random.InCube(7) with { Y = 0 }),
        },
    ];

    /// <summary>Boxes with whole coordinates, which share walls and heights; some carry a smaller one.</summary>
    private static SceneObject[] Stack(Random random)
    {
        Vec3 min = new(random.Next(-6, 5), 0, random.Next(-6, 5));
        Vec3 max = min + new Vec3(random.Next(1, 4), random.Next(1, 4), random.Next(1, 4));
        return random.Next(3) > 0
            ? [Stage.Box(min, max)]
            : [Stage.Box(min, max), Stage.Box(min with { Y = max.Y }, min + new Vec3(1, max.Y + 2, 1))];
    }

    private static Mesh Tower(Random random) => random.Between(1, 6) is var height
        ? Shapes.Cylinder(new(0, height / 2, 0), random.Between(0.4, 1.5), height, 11)
        : null;

    /// <summary>With no floor, and a ridge that is set in by some quarters of its length at each end.</summary>
    private static Mesh House(Vec3 size, int hip)
    {
        var (x, y, z) = size;
        Vec3[] corners =
        [
            new(0, 0, 0), new(x, 0, 0), new(x, 0, z), new(0, 0, z),
            new(0, y, 0), new(x, y, 0), new(x, y, z), new(0, y, z),
            new(x * hip / 4, y + 1, z / 2), new(x - x * hip / 4, y + 1, z / 2),
        ];
        int[][] faces =
            [[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 9, 8], [6, 7, 8, 9], [5, 6, 9], [7, 4, 8]];
        var fans = faces.SelectMany(face => face[2..].Select((last, i) => new Triangle(face[0], face[i + 1], last)));
        return new(corners, [.. fans]);
    }
}
