using Renderer.Tests.Commands;

namespace Renderer.Tests.Suites;

/// <summary>A folder with a suite and two small scenes, a.yaml and b.yaml.</summary>
internal sealed class SuiteFolder : IDisposable
{
    public const string Both = """
        version: 1
        cases:
          - {name: first, scene: a.yaml, reference: refs/a.png}
          - {name: Second, scene: b.yaml, reference: refs/b.exr}
        """;

    private readonly TemporaryFolder _folder = new();

    public SuiteFolder()
    {
        Write("suite.yaml", Both);
        WriteScene("a.yaml");
        WriteScene("b.yaml");
    }

    public CommandRun Test(params string[] options) => CommandRun.Of(["test", PathOf("suite.yaml"), .. options]);

    public string PathOf(string name) => _folder.PathOf(name);

    public string Write(string name, string text) => _folder.Write(name, text);

    public void WriteScene(string name, int radiance = 5) => Write(name, $$"""
        version: 1
        camera: {position: [0, 3, 4], look_at: [0, 0, 0]}
        image: {width: 24, height: 16}
        lights: [{type: rect, center: [0, 3, 0], size: [2, 2], look_at: [0, 0, 0], radiance: {{radiance}}}]
        objects:
          - {type: box, min: [-3, -1, -3], max: [3, 0, 3]}
          - {type: box, min: [-0.5, 0.5, -0.5], max: [0.5, 1, 0.5]}
        """);

    /// <summary>Makes the suite one case of a.yaml, with these further keys.</summary>
    public void WriteCase(string keys, string defaults = "") =>
        Write("suite.yaml", $"version: 1\ndefaults: {{{defaults}}}\ncases: [{{scene: a.yaml, {keys}}}]");

    public void Dispose() => _folder.Dispose();
}
