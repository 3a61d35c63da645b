using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Formats;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>The size and the cost of discontinuity meshes, and a new view from one against the exact method.</summary>
internal static class MeshBenchmark
{
    private static readonly Workers AllCores = new(0, default);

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
            "Scene", "Seen by the light", "Straight events", "Conic chords", "Faces", "Build", "Peak", "New view",
            "Lead in shading", "Lead in the whole frame");
        foreach (var (name, scene) in scenes)
        {
            var (solutions, built) = (new SolutionCache(scene), new RenderStatistics());
            var options = scene.Options with { Method = ShadowMethod.Mesh, Antialias = 1 };
            double build = Time(() => solutions.Illuminators(options, forPixels: true, AllCores, built)).Seconds;
            var mesh = View(scene, solutions, options);
            var exact = View(scene, solutions, options with { Method = ShadowMethod.Exact });
            var counters = built.Counters;
            Row(
                name, $"{counters["visible_polygons"]:N0}", $"{counters["straight_events"]:N0}",
                $"{counters["conic_chords"]:N0}", $"{counters["mesh_faces"]:N0}", $"{build:F2} s",
                $"{PeakMegabytes} MB", $"{mesh.Frame * 1000:F0} ms", $"{exact.Shading / mesh.Shading:F1}x",
                $"{exact.Frame / mesh.Frame:F1}x");
        }
    }

    /// <summary>The best of five views, with what the method builds already there.</summary>
    private static (double Frame, double Shading) View(Scene scene, SolutionCache solutions, RenderOptions options)
    {
        var create = solutions.Illuminators(options, forPixels: true, AllCores, new());
        var pipeline = new FramePipeline(scene, solutions.Soup(new()), AllCores, new());
        return Enumerable.Range(0, 5).Min(run =>
        {
            StrongBox<long> ticks = new();
            var lighting = new Lighting(() => new TimedIlluminator(create(), ticks));
            var (_, frame) = Time(() => pipeline.Render(options, lighting, null));
            return (frame, TimeSpan.FromTicks(ticks.Value).TotalSeconds);
        });
    }
}
