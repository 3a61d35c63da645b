using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Maps;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>Bittner's table 5.1: maps of 10,000 random triangles that cut through each other, or of scenes.</summary>
internal static class MapBenchmark
{
    public static void Run(string[] paths)
    {
        Header("View", "Triangles", "Cells", "Vertices", "Edges", "Faces", "Steps", "Time", "Memory");
        foreach (var (name, soup, chart) in paths.Length > 0 ? paths.Select(Load) : Generated())
        {
            var (map, seconds) = Time(() => new VisibilityMap(soup, chart));
            Row(name, $"{soup.Triangles.Length:N0}", $"{map.Cells:N0}", $"{map.Vertices.Count:N0}",
                $"{map.Edges.Count:N0}", $"{map.Faces.Count:N0}", $"{map.Steps:N0}", $"{seconds:F2} s",
                $"{PeakMegabytes} MB");
        }
    }

    private static (string, TriangleSoup, Chart) Load(string path)
    {
        var scene = SceneFile.Load(path);
        var soup = new TriangleSoup(scene);
        var chart = new CameraChart(new(scene.Camera ?? Camera.Framing(soup.Bounds, 16.0 / 9), 1280, 720));
        return (Path.GetFileNameWithoutExtension(path), soup, chart);
    }

    private static IEnumerable<(string, TriangleSoup, Chart)> Generated()
    {
        Camera inside = new(default, new(3, 2, 6), new(0, 1, 0)), outside = new(new(1.5, 1, 3), default, new(0, 1, 0));
        foreach (double size in (double[])[0.1, 0.3, 1])
        {
            var soup = Cloud(size);
            yield return ($"size {size}, inside", soup, new CameraChart(new(inside, 1280, 720)));
            yield return ($"size {size}, inside, sphere", soup, new SphereChart(inside, 1280));
            yield return ($"size {size}, outside", soup, new CameraChart(new(outside, 1280, 720)));
        }
    }

    /// <summary>The triangles' centres fill a cube from -1 to 1, and their corners are so far from them.</summary>
    private static TriangleSoup Cloud(double size)
    {
        const int Count = 10_000;
        var random = new Random(1);
        Vec3[] corners =
        [
            .. Enumerable.Range(0, Count).Select(_ => Within(1))
                .SelectMany(centre => Enumerable.Range(0, 3).Select(_ => centre + Within(size))),
        ];
        Triangle[] triangles = [.. Enumerable.Range(0, Count).Select(i => new Triangle(3 * i, 3 * i + 1, 3 * i + 2))];
        return new(new() { Objects = [new("cloud", new(corners, triangles))] });

        Vec3 Within(double reach) => new Vec3(Signed(), Signed(), Signed()) * reach;

        double Signed() => 2 * random.NextDouble() - 1;
    }
}
