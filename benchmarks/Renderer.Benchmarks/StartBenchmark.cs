using System.Diagnostics;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>Times whole processes: a small render, and a .NET program that does nothing.</summary>
internal static class StartBenchmark
{
    public static void Run(string[] _)
    {
        string folder = Directory.CreateTempSubdirectory("penumbra-").FullName;
        try
        {
            string source = Path.Join(folder, "empty.cs");
            File.WriteAllText(source, "#:property PublishAot=false\nreturn 0;\n");
            using (var build = Process.Start("dotnet", ["build", source, "-c", "Release", "-v", "q", "-o", folder]))
                build.WaitForExit();

            double? empty = TimeProgram("dotnet", Path.Join(folder, "empty.dll"));
            double? render = TimeProgram(
                Executable, "render", "scenes/cornell-box.yaml", "--size", "128x128", "--quiet",
                "-o", Path.Join(folder, "box.png"));
            Header("Empty program", "Cornell box at 128x128", "Ratio");
            Row(Milliseconds(empty), Milliseconds(render), Ratio(render / empty));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
