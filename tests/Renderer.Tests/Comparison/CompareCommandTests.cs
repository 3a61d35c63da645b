using System.Text.Json;
using Renderer.Cli;
using Renderer.Core.Imaging;
using static Renderer.Tests.Imaging.TestImages;

namespace Renderer.Tests.Comparison;

public sealed class CompareCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(0, "--fail", "0.25")]
    [InlineData(0, "--fail-percent", "100")]
    [InlineData(1, "--fail-percent", "100", "--max-flip", "0.01")]
    [InlineData(2, "--fail", "-1")]
    [InlineData(2, "--max-flip", "NaN")]
    public void The_exit_code_follows_the_tolerances(int code, params string[] options) =>
        Assert.Equal(code, Compare([Grey("a.pfm", 0.25), Grey("b.exr", 0.5), .. options]).Code);

    [Fact]
    public void A_float_image_is_viewed_as_the_options_say()
    {
        string image = Grey("a.pfm", 0.25), reference = Grey("b.png", 0.5);

        Assert.Equal(1, Compare(image, reference).Code);
        Assert.Equal(0, Compare(image, reference, "--exposure", "1").Code);
        Assert.Equal(1, Compare(image, reference, "--exposure", "1", "--tonemap", "linear").Code);
    }

    [Theory]
    [InlineData(0.75, "0.25", "12.04")]
    [InlineData(0.5, "0", "null")]
    [InlineData(double.NaN, "null", "null")]
    [InlineData(double.PositiveInfinity, "null", "null")]
    public void Json_is_valid_whatever_the_figures(double value, string rmse, string psnr)
    {
        var json = JsonElement.Parse(Compare(Grey("a.pfm", value), Grey("b.pfm", 0.5), "--json").Output);

        Assert.Equal(value == 0.5, json.GetProperty("passed").GetBoolean());
        Assert.Equal(rmse, json.GetProperty("rmse").GetRawText());
        Assert.StartsWith(psnr, json.GetProperty("psnr").GetRawText());
        Assert.InRange(json.GetProperty("flip").GetDouble(), 0, 1);
    }

    [Fact]
    public void The_heat_map_is_written_but_never_over_an_input()
    {
        string image = Grey("a.png", 0), reference = Grey("b.png", 1);

        Assert.Equal(2, Compare(image, reference, "--diff", reference).Code);
        Assert.Equal(1, Compare(image, reference, "--diff", _folder.PathOf("heat.png")).Code);

        Assert.Equal(Rgb.Grey(1), ImageFile.Read(reference).Pixels[0, 0]);
        Assert.InRange(ImageFile.Read(_folder.PathOf("heat.png")).Pixels[0, 0].R, 0.9, 1);
    }

    [Fact]
    public void Folders_are_compared_to_the_end_whatever_goes_wrong()
    {
        _folder.Write("new/broken.png", "text");
        _folder.Write("new/notes.txt", "text");
        foreach (string name in "old/broken new/extra old/lost new/sub/same old/sub/same old/z".Split())
            Grey($"{name}.png", 0.5);
        Grey("new/z.png", 0.6);

        var (code, output, error) = Compare(New, Old, "--json", "--diff", _folder.PathOf("heat"));

        Assert.Equal(2, code);
        Assert.Contains("broken.png: not a PNG", error);
        Assert.Equal(
            ["broken.png False", "extra.png False", "lost.png False", "sub/same.png True", "z.png False"],
            JsonElement.Parse(output).GetProperty("files").EnumerateArray()
                .Select(file => $"{file.GetProperty("name")} {file.GetProperty("passed")}"));
        Assert.True(File.Exists(_folder.PathOf("heat/z.png.png")));
    }

    [Fact]
    public void A_missing_file_fails_a_folder_and_no_files_at_all_is_an_error()
    {
        Directory.CreateDirectory(New);
        Directory.CreateDirectory(Old);
        Assert.Equal(2, Compare(New, Old).Code);

        string image = Grey("old/a.png", 0);
        Assert.Equal((1, $"FAIL  a.png: missing from {New}\n0 passed, 1 failed\n", ""), Compare(New, Old));

        Grey("new/a.png", 0);
        Assert.Equal(0, Compare(New, Old).Code);
        Assert.Contains("not one of each", Compare(New, image).Error);
        Assert.Contains("a folder outside", Compare(New, Old, "--diff", Path.Join(Old, "heat")).Error);
    }

    [Fact]
    public void A_16_bit_render_is_within_a_16_bit_code_of_the_float_one()
    {
        string scene = _folder.Write("a.yaml", """
            version: 1
            image: {width: 8, height: 8, background: 0.3}
            objects: [{type: sphere, center: [0, 0, 0], radius: 1}]
            """);

        Assert.Equal(0, Compare(Render("a.png", "16"), Render("a.exr", "32"), "--fail", "1.5e-5").Code);
        Assert.Equal(1, Compare(Render("a.png", "8"), Render("a.exr", "32"), "--fail", "1.5e-5").Code);

        string Render(string name, string bitDepth)
        {
            Assert.Equal(0, Run("render", scene, "-o", _folder.PathOf(name), "--bit-depth", bitDepth).Code);
            return _folder.PathOf(name);
        }
    }

    private string New => _folder.PathOf("new");

    private string Old => _folder.PathOf("old");

    private string Grey(string name, double value)
    {
        ImageFile.Write(Flat(4, 4, value, value, value), _folder.PathOf(name));
        return _folder.PathOf(name);
    }

    private static (int Code, string Output, string Error) Compare(params string[] arguments) =>
        Run(["compare", .. arguments]);

    private static (int Code, string Output, string Error) Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        var code = Application.Run(arguments, new(Stream.Null, output, error), default);
        return ((int)code, output.ToString(), error.ToString());
    }
}
