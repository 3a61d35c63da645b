using Renderer.Core.Execution;
using Renderer.Core.Formats;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;
using Renderer.Shadows.Culling;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>
/// Bittner's table 4.1: the raster pass of a walk through a maze, or of stills, with and without occlusion culling. The
/// times are those of one processor, for a frame of 1280 x 720 pixels at 16 samples.
/// </summary>
internal static class CullingBenchmark
{
    private const int Frames = 40, Repeats = 5;

    private static readonly Workers One = new(1, default);

    public static void Run(string[] paths)
    {
        Header("Scene", "Method", "Occluders", "Box tests", "Drawn", "Fewer", "Culling", "Raster pass", "Speed-up");
        (string, CullingOptions?)[] usual = [("frustum alone", null), ("default", new())];
        foreach (string path in paths)
        {
            var scene = SceneFile.Load(path);
            var soup = new TriangleSoup(scene);
            var camera = scene.Camera ?? Camera.Framing(soup.Bounds, 16.0 / 9);
            Compare(Path.GetFileNameWithoutExtension(path), soup, [.. Enumerable.Repeat(camera, Repeats)], true, usual);
        }
        if (paths.Length > 0)
            return;

        var maze = new Maze();
        Camera[] walk = [.. Enumerable.Range(0, Frames).Select(maze.CameraAt)];
        Compare(
            $"maze of {maze.Polygons:N0}", new(maze.Scene), walk, areStills: false,
            [
                .. usual,
                ("no hierarchy updating", new() { UpdatesHierarchy = false }),
                ("conservative box test alone", new() { HasExactBoxTest = false }),
                ("16 occluders", new() { Occluders = 16 }),
                ("64 occluders", new() { Occluders = 64 }),
            ]);
    }

    private static void Compare(
        string name, TriangleSoup soup, Camera[] cameras, bool areStills, (string, CullingOptions?)[] methods)
    {
        (double Drawn, double Time)? baseline = null;
        // Compiles the code, before any of it is timed.
        Draw(new(soup, new(cameras[0], 64, 36), 1, One, scene =>
            new OcclusionCuller(new() { Occluders = 8 }).Cull(scene, One, new())));
        foreach (var (method, options) in methods)
        {
            var statistics = new RenderStatistics();
            OcclusionCuller? culler = null;
            double drawn = 0, culling = 0, start = Milliseconds;
            foreach (var camera in cameras)
            {
                culler = options is null ? null : areStills ? new(options) : culler ?? new(options);
                Draw(new(soup, new(camera, 1280, 720), 16, One, scene =>
                {
                    double before = Milliseconds;
                    culler?.Cull(scene, One, statistics);
                    culling += Milliseconds - before;
                    foreach (var entry in scene.Entries)
                        drawn += entry.Area > 0 ? 1 : 0;
                }));
            }
            double time = Milliseconds - start, frames = cameras.Length;
            baseline ??= (drawn, time);
            Row(name, method, Mean("occluders"), Mean("box_tests"), $"{drawn / frames:N0}",
                $"{baseline.Value.Drawn / drawn:F1}x", $"{culling / frames:F2} ms", $"{time / frames:F1} ms",
                $"{baseline.Value.Time / time:F2}x");

            string Mean(string counter) => $"{statistics.Counters.GetValueOrDefault(counter) / frames:N0}";
        }
    }

    private static double Milliseconds => Environment.CpuUsage.TotalTime.TotalMilliseconds;

    private static void Draw(TriangleBins bins)
    {
        var rasterizer = new TileRasterizer(bins);
        for (int tile = 0; tile < bins.TileCount; tile++)
            rasterizer.Draw(tile, TriangleBins.Apron);
    }
}
