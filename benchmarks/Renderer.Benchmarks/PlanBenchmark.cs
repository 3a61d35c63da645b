using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>Repeats tables 6.1, 7.2 and 7.3 of Bittner's thesis on generated cities, one thread to a query.</summary>
internal static class PlanBenchmark
{
    private const int District = 16;

    private static readonly Workers One = new(1, CancellationToken.None);

    public static void Run(string[] arguments)
    {
        foreach (var table in (Action[])[Segments, Funnels, Growth])
        {
            if (arguments.Length == 0 || arguments.Contains(table.Method.Name, StringComparer.OrdinalIgnoreCase))
                table();
        }
    }

    /// <summary>The regions cover the same shares of the plan as those of the thesis.</summary>
    private static void Segments()
    {
        const int Blocks = 63;
        var (soup, polygons) = Flatten(Cities.Of(Blocks));
        var plan = new FloorPlan(soup, polygons, Workers.All);
        GC.Collect();
        Header("Segments", "Region", "Visible", "Parts", "CPU time", "Peak");
        foreach (double share in (double[])[0.00017, 0.0021, 0.0064])
        {
            var cell = Cities.Crossing(Blocks / 2, Blocks / 2, Blocks, soup.Bounds.Size * Math.Sqrt(share));
            var region = ViewRegion.Of(cell, soup);
            // The first call pays for compiling.
            plan.From(region, 1, One);
            var (seen, seconds) = Cpu(() => plan.From(region, 1, One));
            Row($"{FloorPlan.Segments(soup, polygons, region, 1).Count()}", $"{share:P3}", $"{seen.Length}",
                $"{seen.Sum(segment => segment.Parts.Length)}", $"{seconds * 1000:F0} ms", $"{PeakMegabytes} MB");
        }
    }

    private static void Funnels()
    {
        var (soup, polygons) = Flatten(Cities.Of(District));
        var city = new CityVisibility(soup, polygons, null, Workers.All);
        var space = new RegionVisibility(soup, polygons, One);
        (string Name, Func<ViewRegion, VisiblePolygon[]> From)[] solvers =
        [
            ("2.5D, exact", region => city.From(region, FunnelTest.Exact, One)),
            ("2.5D, conservative", region => city.From(region, FunnelTest.Conservative, One)),
            ("3D", region => space.From(region)),
        ];
        Header("Cells", "Solver", "Objects", "Polygons", "Objects over exact", "Polygons over exact", "CPU time");
        foreach (var cells in Cells().GroupBy(cell => cell.Name))
        {
            ViewRegion[] regions = [.. cells.Select(cell => ViewRegion.Of(cell, soup))];
            (double Objects, double Polygons)? exact = null;
            foreach (var (name, from) in solvers)
            {
                from(regions[0]);
                var (sets, seconds) = Cpu(() => Array.ConvertAll(regions, region => from(region)));
                double objects =
                    sets.Average(set => set.DistinctBy(p => soup.Parts[polygons[p.Index].Triangle]).Count());
                double seen = sets.Average(set => set.Length);
                exact ??= (objects, seen);
                Row($"{regions.Length} {cells.Key}s", name, $"{objects:F1}", $"{seen:F1}",
                    $"{objects / exact.Value.Objects - 1:P2}", $"{seen / exact.Value.Polygons - 1:P2}",
                    $"{seconds * 1000 / regions.Length:F1} ms");
            }
        }
    }

    /// <summary>As in the thesis, growth is timed on the cells that see as much in every city.</summary>
    private static void Growth()
    {
        ViewCell[] cells = [.. Cells()];
        var cities = Array.ConvertAll([1, 2, 4, 6], repeats =>
        {
            var (soup, polygons) = Flatten(Cities.Of(District, repeats));
            var (city, setUp) = Cpu(() => new CityVisibility(soup, polygons, null, Workers.All));
            return (repeats, polygons.Length, setUp, city, soup);
        });
        GC.Collect();

        // The cities take turns at each cell, so that a slow spell of the machine falls on them all.
        var rounds = Array.ConvertAll(cells, cell => Enumerable.Range(0, 5).Select(_ => Array.ConvertAll(
            cities, c => Cpu(() => c.city.From(ViewRegion.Of(cell, c.soup), FunnelTest.Conservative, One).Length)))
            .ToArray());
        var runs = cities.Select((c, i) => (
            c.repeats, c.Length, c.setUp,
            queries: Array.ConvertAll(rounds, tries => tries.Select(all => all[i]).MinBy(q => q.Seconds)))).ToArray();
        int[] alike = [.. Enumerable.Range(0, cells.Length)
            .Where(i => runs[0].queries[i].Result == runs[^1].queries[i].Result)];
        Header("Grid", "Polygons", "Set-up", "Cells", "Visible", "CPU time", "Growth", "Growth for all cells");
        foreach (var (repeats, count, setUp, queries) in runs)
        {
            double seconds = alike.Average(i => queries[i].Seconds);
            Row($"{repeats}x{repeats}", $"{count}", $"{setUp:F2} s", $"{alike.Length} of {cells.Length}",
                $"{alike.Average(i => queries[i].Result):F1}", $"{seconds * 1000:F1} ms",
                $"{seconds / alike.Average(i => runs[0].queries[i].Seconds):F2}x",
                $"{queries.Sum(query => query.Seconds) / runs[0].queries.Sum(query => query.Seconds):F2}x");
        }
    }

    private static IEnumerable<ViewCell> Cells() =>
        from i in Enumerable.Range(District / 2 - 2, 4)
        from j in Enumerable.Range(District / 2 - 2, 4)
        from cell in (ViewCell[])[Cities.Crossing(i, j, District, 4), Cities.Street(i, j, District)]
        select cell;

    private static (TriangleSoup Soup, ScenePolygon[] Polygons) Flatten(Scene scene)
    {
        var soup = new TriangleSoup(scene);
        return (soup, ScenePolygon.Of(soup));
    }

    private static (T Result, double Seconds) Cpu<T>(Func<T> work)
    {
        var before = Environment.CpuUsage.TotalTime;
        return (work(), (Environment.CpuUsage.TotalTime - before).TotalSeconds);
    }
}
