using System.Text.Json;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Visibility;

public sealed class VisibilityCommandTests : IDisposable
{
    // A closed room with a crate in it, and a shed and a lamp outside.
    private const string House = """
        version: 1
        lights:
          - {type: point, name: bulb, position: [1, 2.5, 1], intensity: 1}
          - {type: point, name: torch, position: [3.9, 0.1, 3.9], intensity: 1}
          - {type: point, name: candle, position: [3, 2, 1], intensity: 1}
          - {type: disk, name: lamp, center: [6, 9, 2], radius: 0.5, look_at: [6, 0, 2], radiance: 1, visible: true}
        objects:
          - {type: box, name: room, min: [0, 0, 0], max: [4, 3, 4]}
          - {type: box, name: crate, min: [2.5, 0, 2.5], max: [3.5, 1, 3.5]}
          - {type: box, name: "old\nshed", min: [8, 0, 0], max: [9, 2, 4]}
        cells:
          - {name: inside, min: [0, 0, 0], max: [4, 3, 4]}
          - {name: gate, vertices: [[6, 0.5, 1], [6, 1, 1], [6, 1, 2], [6, 0.7, 1.5], [6, 0.5, 2]]}
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("inside", "room,crate", 12)]
    [InlineData("gate", "room,old\nshed", 2)]
    [InlineData("bulb", "room,crate", 9)]
    [InlineData("lamp", "room,old\nshed", 4)]
    public void Pvs_lists_objects_and_counts_polygons(string from, string objects, int polygons)
    {
        var json = Json("pvs", "--from", from, "--solver", "3D", "--witnesses");

        Assert.Equal(objects, string.Join(',', json.GetProperty("objects").EnumerateArray()));
        Assert.Equal(
            (polygons, 0), (json.GetProperty("polygons").GetInt32(), json.GetProperty("unverified").GetInt32()));
        Assert.Equal(polygons, json.GetProperty("witnesses").GetArrayLength());
    }

    [Theory]
    [InlineData("inside", "gate", false)]
    [InlineData("inside", "crate", true)]
    [InlineData("inside", "bulb", true)]
    [InlineData("lamp", "gate", true)]
    [InlineData("lamp", "crate", false)]
    [InlineData("bulb", "crate", true)]
    [InlineData("bulb", "torch", false)]
    [InlineData("bulb", "candle", true)]
    [InlineData("crate", "old\nshed", false)]
    public void Between_gives_the_same_answer_both_ways(string one, string other, bool isVisible)
    {
        foreach (var (from, to) in new[] { (one, other), (other, one) })
        {
            var json = Json("between", "--from", from, "--to", to);
            Assert.Equal(isVisible, json.GetProperty("visible").GetBoolean());
            Assert.Equal(isVisible ? JsonValueKind.Object : JsonValueKind.Null, json.GetProperty("witness").ValueKind);
        }
    }

    [Fact]
    public void A_witness_runs_from_the_first_region_to_the_second()
    {
        var witness = Json("between", "--from", "crate", "--to", "bulb").GetProperty("witness");

        Assert.Equal([1, 2.5, 1], witness.GetProperty("to").EnumerateArray().Select(x => x.GetDouble()));
    }

    [Fact]
    public void Silhouettes_go_to_json_and_to_obj_lines()
    {
        string output = _folder.PathOf("skyline.obj");

        var edges = Json("silhouettes", "--from", "gate", "-o", output).GetProperty("edges");

        string[] lines = File.ReadAllLines(output);
        Assert.Equal(8, edges.GetArrayLength());
        Assert.Equal(["o room", "o old_shed"], lines.Where(line => line[0] == 'o'));
        Assert.Equal((1 + 16 + 8 + 1, "l 15 16"), (lines.Length, lines[^1]));
    }

    [Theory]
    [InlineData("no cell or light is named 'gaet'; did you mean 'gate'?", "pvs", "--from", "gaet")]
    [InlineData("'crate' is an object, and this command sees from a cell or a light", "pvs", "--from", "crate")]
    [InlineData("--solver cannot be '4d'; expected '3d', '2.5d', '2d'", "pvs", "--from", "gate", "--solver", "4d")]
    [InlineData("did you mean 'crate'?", "between", "--from", "gate", "--to", "crat")]
    [InlineData("end the name with .obj", "silhouettes", "--from", "gate", "-o", "edges.svg")]
    public void A_mistake_is_refused_with_a_remedy(string message, params string[] arguments)
    {
        var run = Run(House, arguments);

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("[]", "no cell or light is named 'a'; add one")]
    [InlineData("[{name: a}]", ":3:9: the cell needs either 'vertices'")]
    [InlineData("[{min: [0, 0, 0], vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0]]}]", "needs either 'vertices'")]
    [InlineData("[{min: [0, 0, 0]}]", "needs 'max'")]
    [InlineData("[{min: [0, 0, 0], max: [1, 0, 1]}]", "must be above 'min' on every axis")]
    [InlineData("[{vertices: [[0, 0, 0], [1, 0, 0], [2, 0, 0]]}]", "lie on one line")]
    [InlineData("[&a {name: a, min: [0, 0, 0], max: [1, 1, 1]}, *a]", "2 cells are named 'a'")]
    public void A_bad_cell_is_refused(string cells, string message)
    {
        var run = Run($"version: 1\nobjects: []\ncells: {cells}", "pvs", "--from", "a");

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("pvs", "cell-1", "\"polygons\": 0")]
    [InlineData("pvs", "point-1", "\"polygons\": 0")]
    [InlineData("silhouettes", "cell-1", "\"edges\": []")]
    public void An_empty_scene_shows_nothing(string command, string from, string expected)
    {
        const string Empty = """
            version: 1
            objects: []
            cells: [{min: [0, 0, 0], max: [1, 1, 1]}]
            lights: [{type: point, position: [0, 0, 0], intensity: 1}]
            """;

        Assert.Contains(expected, Run(Empty, command, "--from", from).Output);
    }

    private CommandRun Run(string scene, params string[] arguments)
    {
        File.WriteAllText(_folder.PathOf("house.yaml"), scene);
        return CommandRun.Of(["visibility", arguments[0], _folder.PathOf("house.yaml"), .. arguments[1..]]);
    }

    private JsonElement Json(params string[] arguments)
    {
        var run = Run(House, arguments);
        Assert.Equal((0, ""), (run.Code, run.Error));
        return JsonDocument.Parse(run.Output).RootElement;
    }
}
