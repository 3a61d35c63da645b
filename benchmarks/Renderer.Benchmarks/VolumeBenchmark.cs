using Renderer.Core.Formats;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Volumes;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>Sets the union of a point light's shadow volumes beside the separate ones. The time covers both.</summary>
internal static class VolumeBenchmark
{
    public static void Run(string[] paths)
    {
        var cases = paths.Length > 0 ? paths.Select(Load) : Generated();
        Header(
            "Scene", "Triangles", "Union's area", "Separate area", "Share", "Faces", "Exact tests", "Time", "Memory");
        foreach (var (name, scene, light) in cases)
        {
            var (volume, seconds) = Time(() => ShadowVolume.Build(new(scene), light));
            var counts = volume.Counts;
            Row(name, $"{counts.Triangles:N0}", $"{volume.Area:N0}", $"{volume.SeparateArea:N0}",
                $"{100 * volume.Area / volume.SeparateArea:F1}%", $"{volume.Mesh.Triangles.Length:N0}",
                $"{100.0 * counts.ExactTests / counts.Tests:F1}%", $"{seconds:F2} s", $"{PeakMegabytes} MB");
        }
    }

    private static (string Name, Scene Scene, Vec3 Light) Load(string path)
    {
        var scene = SceneFile.Load(path);
        var light = scene.Lights.OfType<PointLight>().FirstOrDefault()
            ?? throw new ArgumentException($"{path} has no point light");
        return (Path.GetFileNameWithoutExtension(path), scene, light.Position);
    }

    private static IEnumerable<(string Name, Scene Scene, Vec3 Light)> Generated()
    {
        foreach (int polygons in (int[])[150, 1002, 10_002])
        {
            yield return ($"room of {polygons:N0}", Rooms.Furnished(polygons, lights: 0), new(0.3, 2.8, 0.2));
            yield return ($"cloud of {polygons:N0}", Cloud(polygons / 6), new(0.3, 15, 0.2));
        }
    }

    /// <summary>
    /// Unit cubes at any angle, scattered through a slab of fixed size. Many pass through each other.
    /// </summary>
    private static Scene Cloud(int cubes)
    {
        var random = new Random(cubes);
        var cube = Shapes.Box(new(-0.5, -0.5, -0.5), new(0.5, 0.5, 0.5));
        return new()
        {
            Objects = [.. Enumerable.Range(0, cubes).Select(_ => new SceneObject("cube", cube)
            {
                Transform = Transform.Compose(new(1, 1, 1), Within(180, 180), Within(10, 5)),
            })],
        };

        Vec3 Within(double across, double up) => new(Signed() * across, Signed() * up, Signed() * across);

        double Signed() => 2 * random.NextDouble() - 1;
    }
}
