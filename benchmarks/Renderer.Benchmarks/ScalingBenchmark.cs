using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>
/// How the exact method's time and memory follow threads, pixels, triangles and lights. Each case changes one thing of
/// the given scene, or of a generated room with a finely divided sculpture.
/// </summary>
internal static class ScalingBenchmark
{
    private const int Triangles = 100_000, ManyTriangles = 10_000_000;

    private static readonly string[] Parts = ["sizes", "lights", "memory"];

    public static void Run(string[] arguments)
    {
        string[] parts = arguments.Any(Parts.Contains) ? [.. arguments.Intersect(Parts)] : Parts;
        string? path = arguments.Except(Parts).FirstOrDefault();
        var scene = path is null ? Gallery(Triangles) : SceneFile.Load(path);
        var options = scene.Options with { Method = ShadowMethod.Exact, Antialias = 1, Threads = 2 };
        Header("Case", "Triangles", "Render", "Ratio", "Shading", "Ratio", "Peak so far");
        var usual = Best(3, scene, options);
        Print("Two threads", usual);
        if (parts.Contains("sizes"))
        {
            Print("One thread", Best(3, scene, options with { Threads = 1 }));
            var large = options with { Width = 2 * options.Width, Height = 2 * options.Height };
            Print("Four times the pixels", Best(3, scene, large));
            var finer = path is null ? Gallery(10 * Triangles) : scene.With([.. scene.Objects.Select(Subdivided)]);
            Print("Ten times the triangles", Best(3, finer, options));
        }
        if (parts.Contains("lights"))
        {
            var room = new TriangleSoup(scene).Bounds;
            Print("64 small lights", Best(1, scene.With(lights: Ceiling(room, 8, 0.15)), options));
            Print("A light as large as the room", Best(1, scene.With(lights: Ceiling(room, 1, 0.98)), options));
        }
        if (parts.Contains("memory") && path is null)
            Print("Ten million triangles", Best(1, Gallery(ManyTriangles), options));

        void Print(string name, Cost cost) => Row(
            name, $"{cost.Triangles:N0}", $"{cost.Seconds:F2} s", $"{cost.Seconds / usual.Seconds:F2}x",
            $"{cost.Shading:F2} s", $"{cost.Shading / usual.Shading:F2}x", $"{PeakMegabytes:N0} MB");
    }

    private static Cost Best(int runs, Scene scene, RenderOptions options) => Enumerable.Range(0, runs).Select(_ =>
    {
        GC.Collect();
        var (statistics, seconds) = Time(() => new SceneRenderer(scene).Render(options).Statistics);
        return new Cost(statistics.Counters["triangles"], seconds, statistics.Seconds["shade"]);
    }).MinBy(cost => cost.Seconds);

    /// <summary>A furnished room with a rippled ring, whose shape is the same whatever its triangles.</summary>
    private static Scene Gallery(int triangles)
    {
        int segments = 8;
        while (Shapes.TorusTriangles(segments) < triangles)
            segments++;
        var ring = Shapes.Torus(default, 0.5, 0.16, segments);
        var rippled = Array.ConvertAll(
            ring.Positions, p => p + new Vec3(Math.Sin(23 * p.Y), Math.Sin(19 * p.Z), Math.Sin(21 * p.X)) * 0.02);
        var sculpture = new SceneObject("sculpture", new(rippled, ring.Triangles))
        {
            Transform = Transform.Compose(new(1, 1, 1), new(35, 0, 20), new(-0.3, 1.2, 0.5)),
        };
        var room = Rooms.Furnished(150, lights: 1);
        return room.With([.. room.Objects, sculpture]);
    }

    /// <summary>Rows of lights just under the top of a box, each a share of its place wide.</summary>
    private static Light[] Ceiling(Bounds room, int rows, double share)
    {
        Vec3 size = room.Max - room.Min, x = new(size.X / rows, 0, 0), z = new(0, 0, size.Z / rows);
        return
        [
            .. from i in Enumerable.Range(0, rows * rows)
               let center = room.Min + new Vec3(0, 0.98 * size.Y, 0) + x * (i % rows + 0.5) + z * (i / rows + 0.5)
               let corners = (Vec3[])[-x - z, x - z, x + z, z - x]
               select new AreaLight("panel", [.. corners.Select(corner => center + corner * (share / 2))], Rgb.Grey(1)),
        ];
    }

    /// <summary>Cuts each triangle into eleven: nine alike, and one of those in three. Neighbours still join.</summary>
    private static SceneObject Subdivided(SceneObject item)
    {
        int[][] pieces =
        [
            [0, 3, 8], [3, 4, 9], [3, 9, 8], [4, 1, 5], [4, 5, 9], [9, 5, 6], [8, 9, 7], [9, 6, 7],
            [7, 6, 10], [6, 2, 10], [2, 7, 10],
        ];
        List<Vec3> positions = [];
        List<Triangle> triangles = [];
        foreach (var triangle in item.Mesh.Triangles)
        {
            var (corners, first) = (item.Mesh.Positions, positions.Count);
            Vec3 a = corners[triangle.A], b = corners[triangle.B], c = corners[triangle.C];
            positions.AddRange(a, b, c, Third(a, b), Third(b, a), Third(b, c), Third(c, b), Third(c, a), Third(a, c));
            positions.AddRange((a + b + c) * (1.0 / 3), (a + b + c * 7) * (1.0 / 9));
            triangles.AddRange(pieces.Select(p => new Triangle(first + p[0], first + p[1], first + p[2])));
        }
        return item with { Mesh = new([.. positions], [.. triangles]) };

        static Vec3 Third(Vec3 from, Vec3 to) => from + (to - from) * (1.0 / 3);
    }

    private readonly record struct Cost(long Triangles, double Seconds, double Shading);
}
