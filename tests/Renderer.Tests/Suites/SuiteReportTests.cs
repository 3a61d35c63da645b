using System.Text.RegularExpressions;
using System.Xml.Linq;
using Renderer.Cli.Reports;
using Renderer.Core.Imaging;

namespace Renderer.Tests.Suites;

public sealed class SuiteReportTests : IDisposable
{
    private readonly SuiteFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Junit_tells_failures_from_errors_and_counts_them()
    {
        _folder.Test("--update");
        _folder.WriteScene("b.yaml", radiance: 6);
        _folder.Write("suite.yaml", SuiteFolder.Both + "\n  - {name: third, scene: absent.yaml, reference: c.png}");

        var suite = XDocument.Parse(Report("--junit")).Root.Element("testsuite");

        Assert.Equal(
            (3, 1, 1),
            ((int)suite.Attribute("tests"), (int)suite.Attribute("failures"), (int)suite.Attribute("errors")));
        Assert.Equal(
            ["system-out", "failure", "error"], suite.Elements("testcase").Elements().Select(e => e.Name.LocalName));
    }

    [Fact]
    public void The_page_puts_failures_first_with_both_images_and_a_heat_map()
    {
        _folder.Test("--update");
        _folder.WriteScene("b.yaml", radiance: 6);

        string page = Report("--report");

        Assert.Equal(["Second", "first"], Matches(page, "<h2>(.*?)</h2>"));
        Assert.Equal(["Result", "Reference", "Heat map", "Result"], Matches(page, "<img alt=\"(.*?)\""));
        Assert.Single(Matches(page, "<input type=\"(range)\""));
        Assert.All(Matches(page, "(?:src|href)=\"(.*?)\""), address => Assert.StartsWith("data:", address));
        Assert.Equal(page, Report("--report"));
    }

    [Theory]
    [InlineData("beauty")]
    [InlineData("shadow")]
    [InlineData("depth")]
    [InlineData("normal")]
    public void A_float_image_is_shown_as_its_png_would_look(string pass)
    {
        var (png, exr) = (Shown("png"), Shown("exr"));

        Assert.All(png.Zip(exr), pair => Assert.Equal(pair.First, pair.Second, 1.01 / 255));

        float[] Shown(string format)
        {
            _folder.WriteCase($"name: a, reference: a.{format}, pass: {pass}, exposure: 1, tonemap: filmic");
            string data = Assert.Single(Matches(Report("--report"), "base64,(.*?)\""));
            return ImageFile.Decode(Convert.FromBase64String(data), "shown").Pixels.Values.ToArray();
        }
    }

    [Fact]
    public void Names_and_paths_stay_text()
    {
        _folder.WriteCase("""name: "</h2><b a='\"'>&amp;]]>\n\x01\uFFFE é😀", reference: "it's &lt; x.png" """);

        var test = XDocument.Parse(Report("--junit")).Descendants("testcase").Single();
        string page = Report("--report");

        Assert.Equal("</h2><b a='\"'>&amp;]]>\n\\u0001\\uFFFE é😀", (string)test.Attribute("name"));
        Assert.Contains("it's &lt; x.png", (string)test.Element("failure").Attribute("message"));
        Assert.DoesNotContain("<b a=", page);
        Assert.DoesNotContain("&lt; x.png", page);
    }

    [Fact]
    public void Every_character_can_be_escaped_into_valid_xml()
    {
        string all = Markup.Escape(string.Concat(Enumerable.Range(0, 0x10000).Select(code => (char)code)));

        var element = XElement.Parse($"<a b='{all}' c=\"{all}\">{all}</a>");

        Assert.Equal((element.Value, element.Value), ((string)element.Attribute("b"), (string)element.Attribute("c")));
    }

    private static string[] Matches(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];

    private string Report(string option)
    {
        _folder.Test(option, _folder.PathOf("report"));
        return File.ReadAllText(_folder.PathOf("report"));
    }
}
