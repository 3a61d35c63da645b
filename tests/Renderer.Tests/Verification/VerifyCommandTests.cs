using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Renderer.Cli.Reports;
using Renderer.Core.Imaging;
using Renderer.Shadows.Verification;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Verification;

public sealed class VerifyCommandTests : IDisposable
{
    private const string Unlit = """
        version: 1
        camera: {position: [0, 3, 4], look_at: [0, 0, 0]}
        image: {width: 24, height: 16}
        render: {method: reference, samples: 1}
        objects:
          - {type: box, min: [-3, -1, -3], max: [3, 0, 3]}
          - {type: box, min: [-0.5, 0.5, -0.5], max: [0.5, 1, 0.5]}

        """;

    private const string Lit =
        Unlit + "lights: [{type: rect, center: [0, 3, 0], size: [2, 2], look_at: [0, 0, 0], radiance: 5}]";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_exact_method_passes_whatever_method_and_samples_the_scene_asks_for()
    {
        var (code, output, error) = Verify(Lit, "--json");

        var json = JsonDocument.Parse(output).RootElement;
        Assert.Equal((0, ""), (code, error));
        Assert.True(json.GetProperty("passed").GetBoolean());
        Assert.Equal(("exact", 1024), (json.GetProperty("method").GetString(), json.GetProperty("samples").GetInt32()));
        Assert.InRange(json.GetProperty("sensitivity").GetDouble(), 1e-6, 0.01);
    }

    [Fact]
    public void The_figures_follow_the_seed_and_not_the_threads()
    {
        Assert.Equal(Verify(Lit, "--json", "--threads", "1"), Verify(Lit, "--json", "--threads", "3"));
        Assert.NotEqual(Rmse("0"), Rmse("2147483647"));

        double Rmse(string seed) => JsonDocument.Parse(Verify(Lit, "--json", "--seed", seed).Output)
            .RootElement.GetProperty("rmse").GetDouble();
    }

    [Fact]
    public void A_large_image_is_cut_down_and_samples_are_rounded_up() => Assert.Contains(
        "at 235x157, 32 rays",
        Verify("{version: 1, image: {width: 2400, height: 1600}, objects: []}", "--samples", "17").Output);

    [Fact]
    public void A_quiet_pass_says_nothing() => Assert.Equal(new(0, "", ""), Verify(Lit, "--quiet"));

    [Fact]
    public void A_scene_in_the_dark_passes_with_a_warning_and_a_valid_plot()
    {
        var (code, output, error) = Verify($"{Unlit}\nlights: []", "--json", "--plot", _folder.PathOf("plot.svg"));

        Assert.Equal(0, code);
        Assert.Contains("no light reaches", error);
        Assert.Equal(JsonValueKind.Null, JsonDocument.Parse(output).RootElement.GetProperty("sensitivity").ValueKind);
        Assert.DoesNotMatch("NaN|Infinity", XDocument.Load(_folder.PathOf("plot.svg")).ToString());
    }

    [Theory]
    [InlineData("--method", "reference", "checked against")]
    [InlineData("--samples", "15", "from 16")]
    [InlineData("--diff", "map.gif", "unknown image format")]
    public void Bad_usage_is_refused(string option, string value, string cause)
    {
        var (code, _, error) = Verify(Lit, option, value);

        Assert.Equal(2, code);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void The_scene_is_never_overwritten()
    {
        Assert.Equal(2, Verify(Lit, "--table", ScenePath).Code);
        Assert.Equal(Lit, File.ReadAllText(ScenePath));
    }

    [Fact]
    public void The_table_and_the_plot_show_the_error_falling_faster_than_random_rays_would()
    {
        var (table, plot, map) = (_folder.PathOf("table.csv"), _folder.PathOf("plot.svg"), _folder.PathOf("map.png"));

        Assert.Equal(0, Verify(Lit, "--samples", "256", "--table", table, "--plot", plot, "--diff", map).Code);

        string[][] rows = [.. File.ReadLines(table).Select(line => line.Split(','))];
        Assert.Equal(["samples", "", "1", "2", "4", "8", "16", "32", "64", "128", "256"], rows.Select(row => row[1]));
        Assert.True(Error(rows[^1]) < Error(rows[2]) / Math.Sqrt(256));
        var svg = XDocument.Load(plot).Root;
        Assert.Equal(2 * 9, svg.Elements().Count(element => element.Name.LocalName == "circle"));
        Assert.Contains("a & b.yaml", svg.Value);
        Assert.Equal(24, ImageFile.Read(map).Pixels.Width);

        static double Error(string[] row) => double.Parse(row[3], CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_failure_is_reported_with_its_place()
    {
        var verifier = new Verifier(HardScenes.Make("blocker"), new() { Width = 8, Height = 8 });
        var image = verifier.RenderByMethod();
        image[7, 2] *= new Rgb(1, 3, 1);

        var report = new VerificationReport(verifier.Options, NoiseJudge.Judge(image, verifier.Estimate()));

        Assert.StartsWith("FAIL", report.Headline("scene.yaml"));
        Assert.Contains("1x1 pixels at (7, 2) in G", report.Rows().Single(row => row.Name == "worst").Value);
    }

    private string ScenePath => _folder.PathOf("a & b.yaml");

    private CommandRun Verify(string scene, params string[] options)
    {
        File.WriteAllText(ScenePath, scene);
        return CommandRun.Of(["verify", ScenePath, .. options]);
    }
}
