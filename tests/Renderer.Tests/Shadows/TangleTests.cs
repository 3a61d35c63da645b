using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows;
using Renderer.Shadows.Sweeping;
using static Renderer.Tests.Stage;

namespace Renderer.Tests.Shadows;

/// <summary>The exact method where silhouettes are so many that a grid chooses what to sweep.</summary>
public class TangleTests
{
    public static TheoryData<string> Kinds => RandomScenes.Kinds;

    [Theory, MemberData(nameof(Kinds))]
    public void Crowded_scenes_agree_with_a_brute_force_clipper(string kind)
    {
        long grids = 0;
        for (int seed = 0; seed < RandomScenes.Seeds(2); seed++)
        {
            var (scene, sensors) = RandomScenes.Make(kind, seed, crowding: 8);
            var statistics = new RenderStatistics();
            var solutions = new SolutionCache(scene);
            var illuminators = solutions.Illuminators(new(), forPixels: false, Workers.All, statistics);
            var (illuminator, tolerance) = (illuminators(), new TriangleSoup(scene).Tolerance);
            var (values, _) = SensorPipeline.Measure(sensors, 0, tolerance, () => illuminator, new(1, default));
            illuminator.ReportCounters(statistics);
            grids += statistics.Counters["grids"];

            foreach (var (sensor, value) in sensors.Zip(values))
            {
                double expected = BruteForceClipper.Irradiance(scene, sensor);
                Assert.True(Math.Abs(value.R - expected) <= 1e-9, $"seed {seed}, {sensor}: {value.R}, not {expected}");
            }
        }
        Assert.InRange(grids, 10, long.MaxValue);
    }

    [Fact]
    public void A_light_that_is_all_around_most_edges_agrees_with_it_too()
    {
        for (int seed = 0; seed < RandomScenes.Seeds(5); seed++)
        {
            var (solids, sensors) = RandomScenes.Make("solids", seed);
            var scene = Of(Light(Level(-9, 9, 4, -9, 9)), solids.Objects);

            Assert.All(
                sensors.Zip(scene.Probe(sensors)).Take(20),
                pair => Assert.Equal(BruteForceClipper.Irradiance(scene, pair.First), pair.Second, 1e-9));
        }
    }

    // Corners on a lattice put ends, upright segments and seams on the lines of the grid and the borders of panes.
    [Theory, InlineData(40, 8), InlineData(150, 32), InlineData(700, 64), InlineData(150, 1 << 20)]
    public void The_search_finds_the_area_that_one_whole_sweep_does(int triangles, int lattice)
    {
        for (int seed = 0; seed < RandomScenes.Seeds(10); seed++)
        {
            var random = new Random(seed);
            double size = random.Between(3, 9) / Math.Sqrt(triangles);
            var cover = new Cover([.. Enumerable.Range(0, triangles).Select(_ => Shard(random.InCube(1)))]);
            var search = new LevelSearch(cover, cover.Hear);
            search.Run(cover.Segments, areClosed: true);

            var (chains, swept) = (new ChainSet(), 0.0);
            chains.Build(cover.Segments);
            foreach (var strip in new ChainSweep().Run(chains, cover.Segments.Steps, ceiling: 0))
                swept += strip.Level == 0 ? StripTracer.Trace(strip, chains, new()) : 0;
            Assert.Equal(swept, cover.ClearArea, 1e-10);
            Assert.NotEqual(0, CountersOf(search)["grids"]);

            Vec2[] Shard(Vec3 center) => [.. Enumerable.Range(0, 3).Select(_ => Snapped(center + random.InCube(size)))];
        }

        Vec2 Snapped(Vec3 point) => new(Snap(point.X), Snap(point.Y));

        double Snap(double value) => Math.Clamp(Math.Round(value * lattice) / lattice, -1, 1);
    }

    [Fact]
    public void A_bundle_of_segments_is_not_swept_again_for_every_pane()
    {
        Vec2[] corners = [new(-0.9, -0.9), new(0.9, -0.3), new(-0.3, 0.9)];
        var cover = new Cover(
            [.. Enumerable.Range(0, 1000).Select(i => Array.ConvertAll(corners, corner => corner * (1 - 1e-6 * i)))]);
        var search = new LevelSearch(cover, cover.Hear);
        search.Run(cover.Segments, areClosed: true);

        Assert.InRange(CountersOf(search)["swept_edges"], 1, 6 * cover.Segments.Count);
        Assert.Equal(4 - 1.44, cover.ClearArea, 1e-10);
    }

    [Fact]
    public void A_vast_region_is_reported_in_parts()
    {
        const int Slats = 251;
        var slats = Enumerable.Range(0, Slats).Select(i => 2.0 * i / Slats - 1).SelectMany(at => new Vec2[][]
        {
            [new(at, -1), new(at + 1.0 / Slats, -1), new(at, 1)],
            [new(-1, at), new(1, at), new(-1, at + 1.0 / Slats)],
        });
        var cover = new Cover([.. slats]);
        new LevelSearch(cover, cover.Hear).Run(cover.Segments, areClosed: true);

        Assert.Equal(4 * 0.75 * 0.75, cover.ClearArea, 0.01);
        // The whole outline has at least four sides for each hole.
        Assert.InRange(cover.LongestOutline, 1, 3 * Slats * Slats);
    }

    [Fact]
    public void Crossed_gratings_let_through_the_product_of_their_gaps()
    {
        // So far from the light that it is seen evenly.
        const int Slats = 200;
        var light = Light(Level(-0.5, 0.5, 4000, -0.5, 0.5));
        var slats = Enumerable.Range(-Slats / 2, Slats).SelectMany(i => new[]
        {
            Face(Level(0.5 * i / Slats, 0.5 * (i + 0.25) / Slats, 2000, -1, 1)),
            Face(Level(-1, 1, 1000, 0.25 * i / Slats, 0.25 * (i + 0.5) / Slats)),
        });
        Sensor[] sensor = [new(default, Up)];

        Assert.Equal(0.75 * 0.5, Of(light, slats).Probe(sensor)[0] / Of(light).Probe(sensor)[0], 1e-6);
    }

    private static IReadOnlyDictionary<string, long> CountersOf(LevelSearch search)
    {
        var statistics = new RenderStatistics();
        search.ReportCounters(statistics);
        return statistics.Counters;
    }

    /// <summary>Triangles in the square.</summary>
    private sealed class Cover : ICoverProbe
    {
        private readonly Vec2[][] _triangles;

        public Cover(Vec2[][] triangles)
        {
            _triangles = Array.FindAll(triangles, t => Turn(t[0], t[1], t[2]) != 0);
            Segments.Reset(3 * triangles.Length);
            foreach (var t in _triangles)
            {
                for (int i = 0; i < 3; i++)
                    Segments.Add(t[i], t[(i + 1) % 3], Turn(t[0], t[1], t[2]));
            }
        }

        public SegmentList Segments { get; } = new();

        public double ClearArea { get; private set; }

        public int LongestOutline { get; private set; }

        public void Hear(Outline part)
        {
            LongestOutline = Math.Max(LongestOutline, part.Count);
            for (int i = 0; i < part.Count; i++)
                ClearArea += (part.X0[i] * part.Y1[i] - part.X1[i] * part.Y0[i]) / 2;
        }

        public bool IsClear(Vec2 spot) => CountCover(spot) == 0;

        public int CountCover(Vec2 spot) => _triangles.Count(
            t => Math.Abs(Turn(t[0], t[1], spot) + Turn(t[1], t[2], spot) + Turn(t[2], t[0], spot)) == 3);

        private static int Turn(Vec2 a, Vec2 b, Vec2 c) =>
            Math.Sign((b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X));
    }
}
