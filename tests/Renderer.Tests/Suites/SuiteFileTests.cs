using Renderer.Cli.Suites;
using Renderer.Core.Comparison;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Suites;

public sealed class SuiteFileTests : IDisposable
{
    private readonly SuiteFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_case_overrides_the_defaults_which_override_the_scene()
    {
        _folder.WriteCase(
            "name: a, reference: a.png, method: reference, seed: 3, pass: shadow, tonemap: filmic, fail: 0.5",
            defaults: "seed: 2, samples: 7, tolerance: 0.02, exposure: -1, fail: 0.1, fail_percent: 2, max_flip: 0.25, "
                + "bit_depth: 16");

        var test = Assert.Single(Load());

        var expected = new RenderOptions
        {
            Method = ShadowMethod.Reference,
            Seed = 3,
            Samples = 7,
            Tolerance = 0.02,
            Antialias = 4,
            Pass = RenderPass.Shadow,
            Encoding = new() { Exposure = -1, ToneMap = ToneMap.Filmic, BitDepth = 16 },
        };
        Assert.Equal(expected, test.Override(new() { Seed = 1, Samples = 1, Antialias = 4 }));
        Assert.Equal(new Tolerances { Fail = 0.5, FailPercent = 2, MaxFlip = 0.25 }, test.Tolerances);
    }

    [Theory]
    [InlineData("width: 160", 160, 90)]
    [InlineData("height: 9", 16, 9)]
    [InlineData("width: 1", 1, 1)]
    [InlineData("width: 5, height: 7", 5, 7)]
    public void One_side_alone_keeps_the_scenes_proportions(string size, int width, int height)
    {
        _folder.WriteCase($"name: a, reference: a.png, {size}");

        var options = Load()[0].Override(new() { Width = 1280, Height = 720 });

        Assert.Equal((width, height), (options.Width, options.Height));
    }

    [Fact]
    public void A_side_that_follows_from_the_other_is_held_to_the_limit()
    {
        _folder.WriteCase("name: a, reference: a.png, height: 30000");

        Assert.Equal(3, Assert.Throws<InputException>(() => Load()[0].Override(new())).Line);
    }

    [Fact]
    public void Paths_start_from_the_suite_with_either_slash()
    {
        _folder.WriteCase(@"name: a, reference: refs\a.png");

        Assert.Equal(Path.GetFullPath(_folder.PathOf("refs/a.png")), Path.GetFullPath(Load()[0].Reference));
    }

    [Theory]
    [InlineData("{name: a, scene: b.yaml, reference: b.png}", "'a' is already used on line 3")]
    [InlineData("{name: b, scene: b.yaml, reference: x/../A.PNG}", "is already used on line 3")]
    [InlineData("{name: b, scene: b.yaml, reference: b.yaml}", "must be a .png")]
    [InlineData("{name: b, scene: b.yaml}", "needs 'reference'")]
    [InlineData("{name: b, scene: b.yaml, referense: b.png}", "did you mean 'reference'?")]
    [InlineData("{name: b, scene: b.yaml, reference: b.png, fail-percent: 1}", "did you mean 'fail_percent'?")]
    [InlineData("{name: b, scene: b.yaml, reference: b.png, fail: -1}", "'fail' must be from 0")]
    [InlineData("{name: b, scene: \"b\\0\", reference: b.png}", "must be a file name")]
    public void A_bad_case_is_named_by_its_line(string second, string cause)
    {
        _folder.Write("suite.yaml", $"version: 1\ncases:\n- {{name: a, scene: a.yaml, reference: a.png}}\n- {second}");

        var error = Assert.Throws<InputException>(Load);

        Assert.Equal(4, error.Line);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("{version: 1, cases: []}", "is empty")]
    [InlineData("{cases: []}", "needs 'version: 1'")]
    [InlineData("{version: 2, groups: []}", "reads no other")]
    [InlineData("{version: 1, objects: []}", "looks like a scene")]
    [InlineData("{version: 1, defaults: {seed: x}, cases: []}", "'seed' must be")]
    public void A_bad_suite_is_refused(string text, string cause)
    {
        _folder.Write("suite.yaml", text);

        Assert.Contains(cause, Assert.Throws<InputException>(Load).Cause);
    }

    private IReadOnlyList<SuiteCase> Load() => SuiteFile.Load(_folder.PathOf("suite.yaml"));
}
