using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Benchmarks;

/// <summary>Generated old towns, in metres: crooked streets between blocks of houses that share their walls.</summary>
internal static class Cities
{
    private const double Pitch = 80, Crook = 22;

    private static readonly Triangle[] HouseFaces =
    [
        .. ((int[][])
        [
            [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7],
            [4, 5, 9], [4, 9, 8], [6, 7, 8], [6, 8, 9], [5, 6, 9], [7, 4, 8],
        ]).SelectMany(face => face[2..].Select((last, i) => new Triangle(face[0], face[i + 1], last))),
    ];

    /// <summary>A square of blocks with six houses each, repeated on a grid that has the first in its middle.</summary>
    public static Scene Of(int blocks, int repeats = 1)
    {
        int first = -(repeats / 2) * blocks, last = first + repeats * blocks;
        List<SceneObject> objects = [];
        for (int i = first; i < last; i++)
        {
            for (int j = first; j < last; j++)
                objects.AddRange(Block(i, j, blocks));
        }
        double low = (first - 1) * Pitch, high = (last + 1) * Pitch;
        Vec3[] ground = [new(low, 0, low), new(low, 0, high), new(high, 0, high), new(high, 0, low)];
        return new() { Objects = [.. objects, new("ground", Shapes.Polygon(ground))] };
    }

    /// <summary>A box, as tall as a person, on a crossing.</summary>
    public static ViewCell Crossing(int i, int j, int blocks, double width)
    {
        Vec3 middle = Corner(i, j, blocks), half = new(width / 2, 0, width / 2);
        return new BoxCell("crossing", new(middle - half, middle + half + new Vec3(0, 2, 0)));
    }

    /// <summary>The whole street from one crossing to the next, at the height of the eye.</summary>
    public static ViewCell Street(int i, int j, int blocks)
    {
        Vec3 eye = new(0, 2, 0), from = Corner(i, j, blocks) + eye, to = Corner(i + 1, j, blocks) + eye;
        Vec3 half = (to - from).Cross(eye).Normalized() * 1.5;
        return new PolygonCell("street", [from - half, from + half, to + half, to - half]);
    }

    private static IEnumerable<SceneObject> Block(int i, int j, int blocks)
    {
        var random = Seeded(i, j, blocks, 1);
        Vec3 a = Corner(i, j, blocks), b = Corner(i + 1, j, blocks);
        Vec3 c = Corner(i + 1, j + 1, blocks), d = Corner(i, j + 1, blocks);
        for (int house = 0; house < 6; house++)
        {
            var (u, v) = (house % 3, house / 3);
            Vec3[] feet = [At(u, v), At(u + 1, v), At(u + 1, v + 1), At(u, v + 1)];
            // One house in fifty is a tower.
            Vec3 eaves = new(0, (random.Next(50) == 0 ? 36 : 12) * (1 + random.NextDouble()), 0);
            Vec3 ridge = eaves + new Vec3(0, random.Next(2) * 4, 0);
            Vec3[] corners =
            [
                .. feet, .. feet.Select(foot => foot + eaves),
                (feet[0] + feet[3]) * 0.5 + ridge, (feet[1] + feet[2]) * 0.5 + ridge,
            ];
            yield return new("house", new(corners, HouseFaces));
        }

        Vec3 At(int u, int v)
        {
            double s = 0.09 + 0.82 * u / 3, t = 0.09 + 0.82 * v / 2;
            return (a * (1 - s) + b * s) * (1 - t) + (d * (1 - s) + c * s) * t;
        }
    }

    private static Vec3 Corner(int i, int j, int blocks)
    {
        var random = Seeded(i, j, blocks, 0);
        Vec3 shift = new(2 * random.NextDouble() - 1, 0, 2 * random.NextDouble() - 1);
        return new Vec3(i, 0, j) * Pitch + shift * Crook;
    }

    // Neighbouring seeds start alike, so they are scrambled.
    private static Random Seeded(int i, int j, int blocks, int use)
    {
        ulong key = (ulong)(((i % blocks + blocks) % blocks * blocks + (j % blocks + blocks) % blocks) * 2 + use + 1);
        key *= 0x9E3779B97F4A7C15;
        return new((int)((key ^ key >> 31) * 0xBF58476D1CE4E5B9 >> 33));
    }
}
