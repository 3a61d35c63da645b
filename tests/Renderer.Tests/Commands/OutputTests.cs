namespace Renderer.Tests.Commands;

public sealed class OutputTests : IDisposable
{
    private const string Scene = """
        version: 1
        camera: {position: [0, 3, 4], look_at: [0, 0, 0]}
        lights: [{type: point, name: bulb, position: [0, 3, 0], intensity: 9}]
        cells: [{name: room, min: [2, 0, 2], max: [3, 1, 3]}]
        objects: [{type: box, min: [0, 0, 0], max: [1, 1, 1]}]
        """;

    private const string Model = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\n";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("render -o", "a.png")]
    [InlineData("verify --diff", "a.png")]
    [InlineData("verify --table", "a.mtl")]
    [InlineData("bake -o a.glb --stats", "a.png")]
    [InlineData("animate -o #.png --stats", "a.png")]
    [InlineData("visibility volume -o", "a.obj")]
    [InlineData("visibility silhouettes --from room -o", "a.obj")]
    public void No_output_replaces_an_input_even_a_texture_that_cannot_be_decoded(string command, string input)
    {
        _folder.Write("a.png", "a picture in a format that is not read");
        _folder.Write("a.mtl", "newmtl a\nmap_Kd a.png\n");
        string model = _folder.Write("a.obj", Model), before = File.ReadAllText(_folder.PathOf(input));

        var run = CommandRun.Of([.. Words($"{command} {input}"), model]);

        Assert.Equal((2, before), (run.Code, File.ReadAllText(_folder.PathOf(input))));
        Assert.Contains("this file is one of the inputs", run.Error);
    }

    [Fact]
    public void Init_leaves_no_scene_if_the_schema_cannot_be_written()
    {
        Directory.CreateDirectory(_folder.PathOf("penumbra.schema.json"));

        var run = CommandRun.Of(Words("init --force -o a.yaml"));

        Assert.Equal((2, false), (run.Code, File.Exists(_folder.PathOf("a.yaml"))));
    }

    [Theory]
    [InlineData("bake -o a.glb", "Baking")]
    [InlineData("visibility map -o a.svg --threads 1", "Mapping")]
    [InlineData("visibility volume -o a.obj", "Solving")]
    [InlineData("visibility pvs --from room", "Solving")]
    [InlineData("visibility between --from room --to bulb", "Solving")]
    [InlineData("visibility silhouettes --from room", "Solving")]
    public void A_screen_shows_work_in_progress_and_erases_it_unless_quiet(string command, string label)
    {
        string[] args = [.. Words(command), _folder.Write("a.yaml", Scene)];

        var shown = CommandRun.With(Stream.Null, args, columns: 80, default);
        var quiet = CommandRun.With(Stream.Null, [.. args, "-q"], columns: 80, default);

        Assert.StartsWith(label, shown.Error);
        Assert.Contains($"\r{new string(' ', label.Length)}", shown.Error);
        Assert.Equal(new(0, shown.Output, ""), quiet);
        Assert.DoesNotContain(label, CommandRun.Of(args).Error);
    }

    [Theory]
    [InlineData("visibility pvs")]
    [InlineData("visibility volume -o b.obj")]
    public void A_bare_model_that_lacks_a_cell_or_a_light_is_pointed_to_init(string command) =>
        Assert.Contains("'penumbra init'", CommandRun.Of([.. Words(command), _folder.Write("a.obj", Model)]).Error);

    [Fact]
    public void A_file_in_place_of_a_command_is_pointed_to_render() =>
        Assert.Contains("a command comes before the file, such as 'render'", CommandRun.Of("chair.glb").Error);

    /// <summary>Splits a command line, and puts its files in the test's folder.</summary>
    private string[] Words(string command) =>
        Array.ConvertAll(command.Split(' '), word => Path.HasExtension(word) ? _folder.PathOf(word) : word);
}
