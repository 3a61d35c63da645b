using Renderer.Tests.Commands;

namespace Renderer.Tests.Suites;

public sealed class TestCommandTests : IDisposable
{
    private readonly SuiteFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_missing_reference_fails_with_the_remedy_and_is_not_created()
    {
        var (code, output, _) = _folder.Test();

        Assert.Equal(1, code);
        Assert.Contains("--update", output);
        Assert.False(Directory.Exists(_folder.PathOf("refs")));
    }

    [Theory]
    [InlineData("a.png")]
    [InlineData("a.jpg")]
    [InlineData("a.exr")]
    [InlineData("a.pfm")]
    [InlineData("a.hdr")]
    public void An_update_writes_what_render_would_and_then_passes_exactly(string reference)
    {
        _folder.WriteCase($"name: a, reference: {reference}, fail: 0");
        string rendered = _folder.PathOf("rendered-" + reference);
        CommandRun.Of("render", _folder.PathOf("a.yaml"), "-o", rendered);

        Assert.Equal(0, _folder.Test("--update").Code);

        Assert.Equal(File.ReadAllBytes(rendered), Bytes(reference));
        Assert.Equal(new(0, "", ""), _folder.Test("--quiet"));
    }

    [Fact]
    public void A_changed_scene_fails_and_its_reference_changes_only_on_update()
    {
        _folder.Test("--update");
        byte[] before = Bytes("refs/a.png");
        var written = DateTime.UnixEpoch;
        File.SetLastWriteTimeUtc(_folder.PathOf("refs/b.exr"), written);
        _folder.WriteScene("a.yaml", radiance: 6);

        var (code, output, _) = _folder.Test();
        Assert.Equal(1, code);
        Assert.EndsWith("1 failed, 1 passed\n", output);
        Assert.Equal(before, Bytes("refs/a.png"));

        Assert.EndsWith("1 updated, 1 passed\n", _folder.Test("--update").Output);
        Assert.NotEqual(before, Bytes("refs/a.png"));
        Assert.Equal(written, File.GetLastWriteTimeUtc(_folder.PathOf("refs/b.exr")));
    }

    [Theory]
    [InlineData("fail: 0.2", 0)]
    [InlineData("fail_percent: 100", 0)]
    [InlineData("fail_percent: 100, max_flip: 0.001", 1)]
    [InlineData("fail: 1, width: 12", 1)]
    public void The_tolerances_decide(string keys, int code)
    {
        _folder.Test("--update");
        _folder.WriteScene("a.yaml", radiance: 6);
        _folder.WriteCase($"name: a, reference: refs/a.png, {keys}");

        Assert.Equal(code, _folder.Test().Code);
    }

    [Theory]
    [InlineData("a.yaml", "a.yaml:1:1", 2)]
    [InlineData("refs/a.png", "not a PNG", 0)]
    public void A_broken_case_does_not_stop_the_others(string spoilt, string cause, int codeOfUpdate)
    {
        _folder.Test("--update");
        _folder.Write(spoilt, "nonsense");

        var (code, output, _) = _folder.Test();

        Assert.Equal(2, code);
        Assert.Contains(cause, output);
        Assert.EndsWith("1 broken, 1 passed\n", output);
        Assert.Equal(codeOfUpdate, _folder.Test("--update").Code);
    }

    [Fact]
    public void A_case_past_its_methods_budget_is_broken_and_the_others_still_run()
    {
        _folder.Test("--update");
        _folder.Write(
            "a.yaml", "{version: 1, render: {method: bsp}, objects: [{type: sphere, radius: 1, segments: 256}]}");

        var (code, output, _) = _folder.Test();

        Assert.Equal(2, code);
        Assert.Contains("budget of 20,000 polygons", output);
        Assert.EndsWith("1 broken, 1 passed\n", output);
    }

    [Fact]
    public void A_filter_selects_by_part_of_the_name_and_must_match_something()
    {
        Assert.EndsWith("1 updated\n", _folder.Test("--filter", "SEC", "--update").Output);
        Assert.False(File.Exists(_folder.PathOf("refs/a.png")));

        var (code, _, error) = _folder.Test("--filter", "frist");
        Assert.Equal(2, code);
        Assert.Contains("did you mean 'first'?", error);
    }

    [Theory]
    [InlineData("suite.yaml")]
    [InlineData("b.yaml")]
    [InlineData("model.obj")]
    public void Nothing_is_written_over_an_input(string input)
    {
        _folder.Write("model.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        _folder.Write("b.yaml", "{version: 1, image: {width: 4, height: 4}, objects: [{type: mesh, file: model.obj}]}");
        byte[] before = Bytes(input);

        Assert.Contains("one of the inputs", _folder.Test("--report", _folder.PathOf(input)).Error);
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(_folder.PathOf("refs"));
            File.CreateSymbolicLink(_folder.PathOf("refs/a.png"), _folder.PathOf(input));
            Assert.Contains("one of the inputs", _folder.Test("--update", "--filter", "first").Error);
        }
        Assert.Equal(before, Bytes(input));
    }

    [Fact]
    public void A_report_is_not_written_over_a_reference() =>
        Assert.Contains("one of the inputs", _folder.Test("--junit", _folder.PathOf("refs/b.exr")).Error);

    [Fact]
    public void A_loop_of_links_breaks_its_own_case_alone()
    {
        if (OperatingSystem.IsWindows())
            return;
        File.Delete(_folder.PathOf("a.yaml"));
        File.CreateSymbolicLink(_folder.PathOf("a.yaml"), "a.yaml");

        Assert.EndsWith("1 broken, 1 updated\n", _folder.Test("--update").Output);
    }

    private byte[] Bytes(string name) => File.ReadAllBytes(_folder.PathOf(name));
}
