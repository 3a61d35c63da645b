using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>The columns of Chin and Feiner's figure 8, on generated rooms.</summary>
internal static class BspBenchmark
{
    private static readonly Region[] Regions = [Region.Lit, Region.Penumbra, Region.Umbra];

    public static void Run(string[] sizes)
    {
        Header(
            "Polygons", "Lights", "Input polygons", "Shadow", "Grid", "Illumination", "Total", "Fragments",
            "Output polygons", "Actual vertices", "Illuminated vertices", "Peak");
        foreach (int polygons in sizes.Length > 0 ? sizes.Select(int.Parse) : [14, 150, 5000])
        {
            for (int lights = 1; lights <= 2; lights++)
            {
                GC.Collect();
                Report(polygons, lights);
            }
        }
    }

    private static void Report(int polygons, int lights)
    {
        var statistics = new RenderStatistics();
        var (mesh, total) = Time(() => new SceneRenderer(Rooms.Furnished(polygons, lights))
            .Bake(new() { Method = ShadowMethod.Bsp }, statistics, default));
        double illumination = statistics.Seconds["illuminate"];
        double grid = statistics.Seconds["weld"] + statistics.Seconds["refine"] - illumination;

        // A face counts as its brighter side, and a shared vertex as the first of its faces.
        var regionOf = Array.ConvertAll(mesh.Faces, face => face.Front == Region.Umbra ? face.Back : face.Front);
        var cornerRegions = new Region[mesh.Corners.Length];
        foreach (var (corners, face, _) in mesh.Triangles.Reverse())
            cornerRegions[corners.A] = cornerRegions[corners.B] = cornerRegions[corners.C] = regionOf[face];

        Row(
            $"{polygons:N0}", $"{lights}", $"{statistics.Counters["scene_tree_pieces"]:N0}",
            $"{total - grid - illumination:F2} s", $"{grid:F2} s", $"{illumination:F2} s", $"{total:F2} s",
            $"{mesh.Faces.Length:N0}", $"{mesh.Triangles.Length:N0}",
            ByRegion(region => 3 * mesh.Triangles.Count(triangle => regionOf[triangle.Face] == region)),
            ByRegion(region => cornerRegions.Count(r => r == region)),
            $"{PeakMegabytes} MB");
    }

    private static string ByRegion(Func<Region, int> count) =>
        string.Join(" / ", Regions.Select(region => $"{count(region):N0}"));
}
