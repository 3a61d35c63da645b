using System.Text.Json;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Volumes;

public sealed class VolumeCommandTests : IDisposable
{
    private const string Bulb = "{type: point, name: bulb, position: [0, 3, 0], intensity: 1}";
    private const string Torch = "{type: point, name: torch, position: [0, -3, 0], intensity: 1}";
    private const string Panel =
        "{type: rect, name: panel, center: [0, 4, 0], size: 1, look_at: [0, 0, 0], radiance: 1}";

    private const string Box = "{type: box, min: [-1, -1, -1], max: [1, 1, 1]}";

    private readonly TemporaryFolder _folder = new();

    private string Output => _folder.PathOf("shadow.obj");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_only_point_light_needs_no_name_and_the_json_describes_the_file()
    {
        var (code, output, _) = Volume($"{Panel}, {Bulb}", Box, "--json");

        var json = JsonDocument.Parse(output).RootElement;
        var model = JsonDocument.Parse(CommandRun.Of("check", Output, "--json").Output).RootElement;
        Assert.Equal((0, "bulb"), (code, json.GetProperty("light").GetString()));
        Assert.Equal(model.GetProperty("triangles").GetInt32(), json.GetProperty("faces").GetInt32());
        Assert.Equal(model.GetProperty("area").GetDouble(), json.GetProperty("area").GetDouble(), 1e-9);
        Assert.True(new WrittenObj(File.ReadAllText(Output)).IsClosed);
    }

    [Theory]
    [InlineData("bulb", 0)]
    [InlineData("torch", 1)]
    public void From_picks_the_light(string name, int windingAbove)
    {
        Assert.Equal(0, Volume($"{Bulb}, {Torch}", Box, "--from", name).Code);
        Assert.Equal(windingAbove, new WrittenObj(File.ReadAllText(Output)).WindingNumber(new(0.1, 1.2, 0.2)), 1e-9);
    }

    [Theory]
    [InlineData(Panel, "there is none; add one")]
    [InlineData($"{Bulb}, {Torch}", "name one with --from; expected 'bulb', 'torch'")]
    [InlineData($"{Bulb}, {Panel}", "needs a point light; expected 'bulb'", "--from", "panel")]
    [InlineData(Panel, "is an area light, and a shadow volume needs a point light; add one", "--from", "panel")]
    [InlineData(Bulb, "did you mean 'bulb'?", "--from", "blub")]
    [InlineData($"{Bulb}, {Bulb}", "2 lights are named 'bulb'", "--from", "bulb")]
    public void An_unfit_light_is_refused_with_a_remedy(string lights, string message, params string[] options)
    {
        var (code, _, error) = Volume(lights, Box, options);

        Assert.Equal(2, code);
        Assert.Contains(message, error);
        Assert.False(File.Exists(Output));
    }

    [Fact]
    public void A_scene_over_the_budget_is_exit_2_and_the_old_file_stays()
    {
        File.WriteAllText(Output, "old");

        var (code, _, error) = Volume(Bulb, "{type: sphere, radius: 1, segments: 512}");

        Assert.Equal((2, "old"), (code, File.ReadAllText(Output)));
        Assert.StartsWith("the shadow volume is over its budget of 250,000 triangles", error);
    }

    [Fact]
    public void A_name_stays_one_word_of_one_line()
    {
        Volume("""{type: point, name: "a\nf 1 2 3\r#\u2028\\", position: [0, 3, 0], intensity: 1}""", Box);

        Assert.StartsWith("o a_f_1_2_3____-shadow\nv ", File.ReadAllText(Output));
    }

    [Fact]
    public void An_empty_volume_gets_a_warning() =>
        Assert.Contains("nothing blocks 'bulb'", Volume(Bulb, Box.Replace("}", ", casts_shadow: false}")).Error);

    [Theory]
    [InlineData("name a command: ", "visibility")]
    [InlineData("did you mean 'volume'? (see 'penumbra visibility --help')", "visibility", "volum")]
    [InlineData("(see 'penumbra visibility volume --help')", "visibility", "volume", "scene.yaml")]
    [InlineData("end the name with .obj", "visibility", "volume", "scene.yaml", "-o", "shadow.png")]
    public void Bad_usage_says_what_to_type(string message, params string[] arguments)
    {
        var (code, _, error) = CommandRun.Of(arguments);

        Assert.Equal(2, code);
        Assert.Contains(message, error);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("visibility", "--help")]
    public void Help_shows_an_example(params string[] arguments) =>
        Assert.Contains("penumbra visibility volume room.yaml", CommandRun.Of(arguments).Output);

    private CommandRun Volume(string lights, string objects, params string[] options)
    {
        string scene = _folder.Write("scene.yaml", $"version: 1\nlights: [{lights}]\nobjects: [{objects}]\n");
        return CommandRun.Of(["visibility", "volume", scene, "-o", Output, .. options]);
    }
}
