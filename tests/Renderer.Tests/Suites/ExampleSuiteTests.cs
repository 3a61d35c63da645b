using Renderer.Cli.Suites;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Suites;

public sealed class ExampleSuiteTests
{
    private static readonly string Suite = Path.Join(Repository.Root, "scenes", "suite.yaml");

    [Fact]
    public void The_example_scenes_match_their_references()
    {
        string report = Path.Join(Repository.Root, "outputs", "suite-report.html");

        var (code, output, error) = CommandRun.Of("test", Suite, "--report", report);

        Assert.True(code == 0, $"{output}{error}See {report}");
    }

    [Fact]
    public void Every_example_scene_has_a_case()
    {
        var tested = SuiteFile.Load(Suite).Select(test => Path.GetFullPath(test.Scene));

        Assert.Empty(Directory.GetFiles(Path.Join(Repository.Root, "scenes"), "*.yaml").Except([Suite, .. tested]));
    }
}
