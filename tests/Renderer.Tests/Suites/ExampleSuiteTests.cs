using Renderer.Cli.Suites;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Suites;

public sealed class ExampleSuiteTests
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);
    private static readonly string Suite = Path.Join(Root, "scenes", "suite.yaml");

    [Fact]
    public void The_example_scenes_match_their_references()
    {
        string report = Path.Join(Root, "outputs", "suite-report.html");

        var (code, output, error) = CommandRun.Of("test", Suite, "--report", report);

        Assert.True(code == 0, $"{output}{error}See {report}");
    }

    [Fact]
    public void Every_example_scene_has_a_case()
    {
        var tested = SuiteFile.Load(Suite).Select(test => Path.GetFullPath(test.Scene));

        Assert.Empty(Directory.GetFiles(Path.Join(Root, "scenes"), "*.yaml").Except([Suite, .. tested]));
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "Renderer.sln")) ? folder : FindRoot(Directory.GetParent(folder).FullName);
}
