using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>
/// Times visible sets in furnished rooms, and repeats tables 8.1 and 8.2 of Bittner's thesis. The thesis gives the
/// areas of sources and polygons but not the scenes' extents, so the sets of random triangles differ from its own.
/// </summary>
internal static class PvsBenchmark
{
    private const int Rays = 10_000_000;

    private static readonly Workers Threads = new(0, CancellationToken.None);
    private static readonly double[] SourceAreas = [2, 50, 200], TriangleAreas = [200, 50, 12.5];

    /// <summary>
    /// The first argument picks a table, and the rest pick rows by how their names start, as in R9/100000.
    /// </summary>
    public static void Run(string[] arguments)
    {
        foreach (var table in (Action<Predicate<string>>[])[Rooms, Walls, Triangles])
        {
            if (arguments.Length == 0 || table.Method.Name.Equals(arguments[0], StringComparison.OrdinalIgnoreCase))
            {
                table(row => arguments.Length < 2
                    || arguments[1..].Any(start => row.StartsWith(start, StringComparison.Ordinal)));
            }
        }
    }

    private static void Rooms(Predicate<string> isWanted)
    {
        Header("Polygons", "Visible", "Unverified", "Steps", "CPU time", "Time");
        foreach (int count in ((int[])[150, 500, 5000]).Where(count => isWanted($"{count}")))
        {
            var scene = Benchmarks.Rooms.Furnished(count, lights: 1);
            var query = Query(Prepare(scene).Visibility, new(scene.Lights[0].Vertices), 1);
            Row($"{count}", $"{query.Set.Length}", $"{query.Unverified}", $"{query.Steps}", $"{query.Cpu:F2} s",
                $"{query.Seconds:F2} s");
        }
    }

    private static void Walls(Predicate<string> isWanted)
    {
        Header("Test", "Quads", "Visible", "Unverified", "Steps", "CPU time", "Time", "Growth of CPU time");
        double[] first = new double[SourceAreas.Length];
        foreach (int layers in (int[])[20, 100, 1000])
        {
            var quads = Enumerable.Range(0, 400 * layers).Select(i =>
                Square(new(i % 20 * 2 - 19, i / 20 % 20 * 2 - 19, 20 + i / 400 * 2), 2.02));
            var visibility = Prepare(SceneOf(quads)).Visibility;
            foreach (int test in Enumerable.Range(0, SourceAreas.Length).Where(test => isWanted($"S{test + 1}")))
            {
                var query = Query(visibility, new(Square(default, Math.Sqrt(SourceAreas[test]))), 5);
                first[test] = first[test] > 0 ? first[test] : query.Cpu;
                Row($"S{test + 1}", $"{400 * layers}", $"{query.Set.Length}", $"{query.Unverified}", $"{query.Steps}",
                    $"{query.Cpu:F3} s", $"{query.Seconds:F3} s", $"{query.Cpu / first[test]:F2}x");
            }
        }
    }

    private static void Triangles(Predicate<string> isWanted)
    {
        Header("Test", "Visible", "Unverified", "Found by rays", "Of those, left out", "Steps", "CPU time", "Time",
            "Peak");
        foreach (int count in (int[])[1000, 10_000, 100_000])
        {
            foreach (int test in Enumerable.Range(0, 9).Where(test => isWanted($"R{test + 1}/{count}/")))
            {
                var random = new Random(count);
                var (soup, visibility) =
                    Prepare(SceneOf(Enumerable.Range(0, count).Select(_ => Shard(random, TriangleAreas[test / 3]))));
                double side = Math.Sqrt(SourceAreas[test % 3]);
                var query = Query(visibility, new(Square(default, side)), 1);
                var struck = Shoot(soup, side);
                int missing =
                    struck.Except(query.Set.Select(polygon => visibility.Polygons[polygon.Index].Triangle)).Count();
                Row($"R{test + 1}/{count}/", $"{query.Set.Length}", $"{query.Unverified}", $"{struck.Length}",
                    $"{missing}", $"{query.Steps}", $"{query.Cpu:F2} s", $"{query.Seconds:F2} s",
                    $"{PeakMegabytes} MB");
            }
        }
    }

    private static (TriangleSoup Soup, RegionVisibility Visibility) Prepare(Scene scene)
    {
        var soup = new TriangleSoup(scene);
        return (soup, new(soup, ScenePolygon.Of(soup), Threads));
    }

    /// <summary>Times are the least of some runs.</summary>
    private static (VisiblePolygon[] Set, int Unverified, long Steps, double Cpu, double Seconds) Query(
        RegionVisibility visibility, ConvexPolygon source, int runs)
    {
        GC.Collect();
        var results = Enumerable.Range(0, runs).Select(_ =>
        {
            var (before, budget) = (Environment.CpuUsage.TotalTime, visibility.NewBudget());
            var (set, seconds) = Time(() => visibility.From(new Source(source, visibility.Soup), budget));
            double cpu = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
            return (set, set.Count(polygon => polygon.Witness is null), budget.Spent, Cpu: cpu, seconds);
        });
        return results.MinBy(result => result.Cpu);
    }

    private static Scene SceneOf(IEnumerable<Vec3[]> polygons) =>
        new() { Objects = [.. polygons.Select(outline => new SceneObject("polygon", Shapes.Polygon(outline)))] };

    private static Vec3[] Square(Vec3 center, double side) =>
        [.. ((Vec3[])[new(-1, -1, 0), new(1, -1, 0), new(1, 1, 0), new(-1, 1, 0)])
            .Select(corner => center + corner * (side / 2))];

    /// <summary>
    /// A triangle of a given area, somewhere in a cube 100 wide that starts 50 in front of the source.
    /// </summary>
    private static Vec3[] Shard(Random random, double area)
    {
        Vec3 center = InCube(random) * 50 + new Vec3(0, 0, 100);
        Vec3 u = InCube(random).Normalized(), v = u.Cross(InCube(random)).Normalized();
        double radius = Math.Sqrt(area * 4 / Math.Sqrt(27));
        return [.. Enumerable.Range(0, 3)
            .Select(i => center + (u * double.CosPi(i / 1.5) + v * double.SinPi(i / 1.5)) * radius)];
    }

    private static Vec3 InCube(Random random) =>
        new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);

    /// <summary>The triangles that random rays from the source strike first.</summary>
    private static int[] Shoot(TriangleSoup soup, double side)
    {
        const int Batches = 100;
        var bvh = new Bvh(soup.Positions, soup.Triangles, soup.Bounds, Threads);
        var byFirstCorner =
            Enumerable.Range(0, soup.Triangles.Length).ToDictionary(i => soup.Positions[soup.Triangles[i].A]);
        bool[] isStruck = new bool[soup.Triangles.Length];
        Threads.For(Batches, batch =>
        {
            var random = new Random(batch);
            for (int i = 0; i < Rays / Batches; i++)
            {
                Vec3 from = (InCube(random) with { Z = 0 }) * (side / 2);
                Vec3 way = (((InCube(random) * 62) with { Z = 50 }) - from) * (1.0 / 50);
                if (FirstHit(bvh, from, way) is { } corner)
                    isStruck[byFirstCorner[corner]] = true;
            }
        });
        return [.. Enumerable.Range(0, isStruck.Length).Where(triangle => isStruck[triangle])];
    }

    /// <summary>The first corner of the nearest triangle along a direction whose Z is 1.</summary>
    private static Vec3? FirstHit(Bvh bvh, Vec3 from, Vec3 way)
    {
        // The BVH finds any hit, not the nearest. So go in stretches, and shorten one at each hit until none is left.
        Vec3? nearest = null;
        for (double start = 0, end = 42; start < 170 && nearest is null; (start, end) = (end, 1.5 * end - 18))
        {
            Vec3 origin = from + way * start, reach = way * (end - start);
            for (int none = -1; bvh.IsBlocked<RecordingTest>(origin, reach, ref none); none = -1)
                (nearest, reach) = (RecordingTest.Last.Corner, reach * (RecordingTest.Last.Share * (1 - 1e-7)));
        }
        return nearest;
    }

    /// <summary>Notes which triangle was hit, and how far along the ray.</summary>
    private readonly struct RecordingTest : ITriangleTest
    {
        [field: ThreadStatic]
        public static (Vec3 Corner, double Share) Last { get; private set; }

        public static bool Hits(in Vec3 origin, in Vec3 reach, in Vec3 a, in Vec3 b, in Vec3 c)
        {
            if (!WatertightTest.Hits(origin, reach, a, b, c))
                return false;
            Vec3 normal = (b - a).Cross(c - a);
            Last = (a, normal.Dot(a - origin) / normal.Dot(reach));
            return true;
        }
    }
}
