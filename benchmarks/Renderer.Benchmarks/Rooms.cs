using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Benchmarks;

/// <summary>Generated interiors with a given number of polygons.</summary>
internal static class Rooms
{
    private const double Height = 3, Bay = 2.2;

    /// <summary>
    /// A closed room with rows of tables, chairs and books, each a little out of line. It grows to hold them.
    /// </summary>
    public static Scene Furnished(int polygons, int lights)
    {
        var random = new Random(polygons);
        int bays = Math.Max(1, (int)Math.Ceiling(Math.Sqrt((polygons - 6) / (6.0 * 14))));
        double half = Math.Max(2.5, bays * Bay / 2 + 0.5);
        var room = Shapes.Box(new(-half, 0, -half), new(half, Height, half));
        List<SceneObject> objects = [new("room", room) { Material = new(Rgb.Grey(0.75)) }];
        var furniture = Enumerable.Range(0, bays * bays).SelectMany(bay =>
            Workplace(random, new((bay % bays - (bays - 1) / 2.0) * Bay, 0, (bay / bays - (bays - 1) / 2.0) * Bay)));
        objects.AddRange(furniture.Take((polygons - 6) / 6));
        // Loose sheets of paper make up the count.
        objects.AddRange(Enumerable.Range(0, polygons % 6).Select(i => new SceneObject("sheet", Shapes.Polygon(
            [
                new(0.6, 0.9 + 0.1 * i, 0), new(0.6, 0.9 + 0.1 * i, 0.3),
                new(0.8, 1 + 0.1 * i, 0.3), new(0.8, 1 + 0.1 * i, 0),
            ]))
        {
            Transform = Transform.Compose(new(1, 1, 1), new(0, 70 * i, 0), default),
        }));

        return new Scene
        {
            Camera = new(new(half - 0.3, 2.3, half - 0.2), new(0, 0.3, 0), new(0, 1, 0)) { FieldOfView = 42 },
            Ambient = Rgb.Grey(0.03),
            Objects = objects,
            Lights =
            [
                .. Enumerable.Range(0, lights)
                    .Select(i => Panel(new((2 * i - 0.7) * half / 3, Height - 0.05, (0.4 - i) * half / 3))),
            ],
        };
    }

    private static AreaLight Panel(Vec3 center) => new(
        "panel",
        [
            center + new Vec3(-0.3, 0, -0.2), center + new Vec3(0.3, 0, -0.2),
            center + new Vec3(0.3, 0, 0.2), center + new Vec3(-0.3, 0, 0.2),
        ],
        Rgb.Grey(70));

    /// <summary>Fourteen boxes: a table, a chair and three books.</summary>
    private static IEnumerable<SceneObject> Workplace(Random random, Vec3 place)
    {
        var table = Turned(place, 10);
        var chair = Turned(table.Point(new(0, 0, 0.65)), 40);
        (double X, double Z)[] corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)];
        return
        [
            Box(table, new(0, 0.7, 0), new(1.2, 0.04, 0.7)),
            .. corners.Select(c => Box(table, new(0.54 * c.X, 0, 0.29 * c.Z), new(0.05, 0.7, 0.05))),
            Box(chair, new(0, 0.42, 0), new(0.42, 0.04, 0.42)),
            Box(chair, new(0, 0.46, 0.195), new(0.42, 0.45, 0.03)),
            .. corners.Select(c => Box(chair, new(0.18 * c.X, 0, 0.18 * c.Z), new(0.035, 0.42, 0.035))),
            .. Enumerable.Range(-1, 3).Select(i => Box(
                Turned(table.Point(new(0.38 * i, 0, -0.1)), 90), new(0, 0.74, 0), new(0.16, 0.13 + 0.09 * i, 0.22))),
        ];

        Transform Turned(Vec3 origin, double most) =>
            Transform.Compose(new(1, 1, 1), new(0, (random.NextDouble() * 2 - 1) * most, 0), origin);
    }

    private static SceneObject Box(Transform transform, Vec3 foot, Vec3 size) =>
        new("furniture", Shapes.Box(foot - (size with { Y = 0 }) * 0.5, foot + (size with { Y = 2 * size.Y }) * 0.5))
        {
            Transform = transform,
            Material = new(new(0.6, 0.4, 0.25)),
        };
}
