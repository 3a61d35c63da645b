using Renderer.Core.Formats;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>The size and the cost of discontinuity meshes, and a new view from one against the exact method.</summary>
internal static class MeshBenchmark
{
    public static string[] Desks => ["scenes/desk-145.yaml", "scenes/desk-307.yaml", "scenes/desk-475.yaml"];

    public static void Run(string[] paths)
    {
        var scenes = (paths.Length > 0 ? paths : Desks)
            .Select(path => (Name: Path.GetFileNameWithoutExtension(path), Scene: SceneFile.Load(path)));
        if (paths.Length == 0)
            scenes = scenes.Append(("room of 5,000", Rooms.Furnished(5000, lights: 1)));

        var warmUp = new RenderOptions { Method = ShadowMethod.Mesh, Width = 64, Height = 64 };
        new SceneRenderer(Rooms.Furnished(150, lights: 1)).Render(warmUp);
        Header(
            "Scene", "Seen by the light", "Straight events", "Conic chords", "Faces", "Build", "New view", "By exact",
            "Ratio", "Peak");
        foreach (var (name, scene) in scenes)
        {
            var renderer = new SceneRenderer(scene);
            var options = scene.Options with { Method = ShadowMethod.Mesh, Antialias = 1 };
            var (first, build) = Time(() => renderer.Render(options with { Width = 1, Height = 1 }));
            double mesh = Shading(options), exact = Shading(options with { Method = ShadowMethod.Exact });
            var counters = first.Statistics.Counters;
            Row(
                name, $"{counters["visible_polygons"]:N0}", $"{counters["straight_events"]:N0}",
                $"{counters["conic_chords"]:N0}", $"{counters["mesh_faces"]:N0}", $"{build:F2} s",
                $"{mesh * 1000:F0} ms", $"{exact * 1000:F0} ms", $"{exact / mesh:F1}x", $"{PeakMegabytes} MB");

            double Shading(RenderOptions how) =>
                Enumerable.Range(0, 5).Min(_ => renderer.Render(how).Statistics.Seconds["shade"]);
        }
    }
}
