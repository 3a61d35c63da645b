using Renderer.Core.Execution;
using Renderer.Core.Formats.ModelFiles;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>
/// Times the reading of models with their materials, at best of three. Given files, it also sets the whole of
/// <c>penumbra check</c> ($PENUMBRA, or the published executable) against <c>assimp info --raw</c>.
/// </summary>
internal static class LoadBenchmark
{
    private const int Tries = 3;

    public static void Run(string[] arguments)
    {
        if (Array.Exists(arguments, File.Exists))
            Compare(arguments);
        else
            Grow(arguments.Length > 0 ? arguments : ["obj", "ply", "stl"]);
    }

    private static void Compare(string[] paths)
    {
        Header("Model", "Triangles", "Reading", "Allocated", "penumbra check", "assimp info --raw", "Speed-up");
        foreach (string path in paths)
        {
            var (triangles, seconds, allocated, _) = Load(path);
            double? ours = TimeProgram(Executable, "check", path);
            double? theirs = TimeProgram("assimp", "info", path, "--raw");
            Row(Path.GetFileName(path), $"{triangles:N0}", Milliseconds(seconds), $"{allocated / 1e6:F0} MB",
                Milliseconds(ours), Milliseconds(theirs), Ratio(theirs / ours));
        }
    }

    /// <summary>Ratios are to the smallest model of the format, so linear growth keeps them at 1.</summary>
    private static void Grow(string[] formats)
    {
        Header(
            "Format", "Triangles", "File", "Time", "Time per triangle", "Allocated per triangle", "Kept per triangle",
            "assimp info --raw");
        var folder = Directory.CreateTempSubdirectory("penumbra-");
        try
        {
            foreach (string format in formats)
                Grow(format, Path.Join(folder.FullName, $"terrain.{format}"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Grow(string format, string path)
    {
        (double Seconds, double Allocated)? first = null;
        foreach (int size in (int[])[100_000, 1_000_000, 10_000_000])
        {
            new Terrain(size).Write(path, format);
            var (triangles, seconds, allocated, kept) = Load(path);
            var each = (Seconds: seconds / triangles, Allocated: allocated / triangles);
            first ??= each;
            // Assimp would take gigabytes for the largest.
            double? assimp = size <= 1_000_000 ? TimeProgram("assimp", "info", path, "--raw") : null;
            Row(format, $"{triangles:N0}", $"{new FileInfo(path).Length / 1e6:F0} MB", Milliseconds(seconds),
                $"{each.Seconds * 1e9:F0} ns, {Ratio(each.Seconds / first.Value.Seconds)}",
                $"{each.Allocated:F0} B, {Ratio(each.Allocated / first.Value.Allocated)}", $"{kept / triangles:F0} B",
                Milliseconds(assimp));
        }
        File.Delete(path);
    }

    private static (long Triangles, double Seconds, double Allocated, double Kept) Load(string path) =>
        Enumerable.Range(0, Tries).Select(_ =>
        {
            long held = GC.GetTotalMemory(forceFullCollection: true), before = GC.GetTotalAllocatedBytes(precise: true);
            var (model, seconds) = Time(() => ModelFile.Read(path, new([], Workers.All), withMaterials: true));
            double allocated = GC.GetTotalAllocatedBytes(precise: true) - before;
            double kept = GC.GetTotalMemory(forceFullCollection: true) - held;
            return (model.Objects.Sum(item => (long)item.Mesh.Triangles.Length), seconds, allocated, kept);
        }).MinBy(result => result.seconds);
}
