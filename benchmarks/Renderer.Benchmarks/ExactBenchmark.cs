using Renderer.Core.Formats;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>Times whole renders of the given scenes, or of generated rooms, without reading or writing files.</summary>
internal static class ExactBenchmark
{
    private const int Rays = 64;

    public static void Run(string[] paths)
    {
        var scenes = paths.Length > 0
            ? paths.Select(path => (Name: Path.GetFileNameWithoutExtension(path), Scene: SceneFile.Load(path)))
            : ((int[])[150, 5000]).Select(polygons =>
                (Name: $"room of {polygons}", Scene: Rooms.Furnished(polygons, lights: 1)));
        Header("Scene", "Exact", "Anti-aliased", $"Reference, {Rays} rays", "Rays in the same time");
        foreach (var (name, scene) in scenes)
        {
            var plain = scene.Options with { Method = ShadowMethod.Exact, Antialias = 1 };
            double exact = Seconds(plain), smooth = Seconds(plain with { Antialias = 16 });
            double sampled = Seconds(plain with { Method = ShadowMethod.Reference, Samples = Rays });
            Row(
                name, $"{exact:F2} s", $"{smooth / exact:F2}x", $"{sampled / exact:F1}x",
                $"{Rays * exact / sampled:F0}");

            double Seconds(RenderOptions options) => Time(() => new SceneRenderer(scene).Render(options)).Seconds;
        }
    }
}
