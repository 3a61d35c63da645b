using System.Text.Json;
using System.Xml.Linq;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Plans;

public sealed class PlanCommandTests : IDisposable
{
    // A wall with a doorway, and what is beyond it.
    private const string Yard = """
        version: 1
        lights: [{type: point, name: eye, position: [0, 1, 0], intensity: 1}]
        cells:
          - {name: near, min: [-0.5, 0, -0.5], max: [0.5, 1.5, 0.5]}
          - {name: far, min: [-0.5, 0, 5], max: [0.5, 1.5, 6]}
          - {name: pane, vertices: [[3, 0.5, 0], [4, 0.5, 0], [4, 1, 0], [3, 1, 0]]}
        objects:
          - {type: polygon, name: floor, vertices: [[-9, 0, -9], [9, 0, -9], [9, 0, 9], [-9, 0, 9]]}
          - {type: polygon, name: left, vertices: [[-9, 0, 2], [-1, 0, 2], [-1, 3, 2], [-9, 3, 2]]}
          - {type: polygon, name: right, vertices: [[1, 0, 2], [9, 0, 2], [9, 3, 2], [1, 3, 2]]}
          - {type: polygon, name: lintel, vertices: [[-1, 2, 2], [1, 2, 2], [1, 3, 2], [-1, 3, 2]]}
          - {type: polygon, name: "</text><a>&", vertices: [[-9, 0, 4], [9, 0, 4], [9, 2, 4], [-9, 2, 4]]}
          - {type: box, name: shed, min: [-1, 0, 7], max: [1, 1, 8]}
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_plan_lists_the_parts_that_show_through_a_doorway()
    {
        var json = Json("--from", "eye", "--solver", "2d");

        Assert.Equal("left,right,</text><a>&", Names(json));
        Assert.Equal((1, 3), (json.GetProperty("height").GetDouble(), json.GetProperty("polygons").GetInt32()));
        var wall = json.GetProperty("segments")[2];
        var part = Assert.Single(wall.GetProperty("parts").EnumerateArray());
        Assert.Equal([-9, 1, 4, 9, 1, 4], Ends(wall));
        Assert.Equal([-2, 1, 4, 2, 1, 4], Ends(part), (a, b) => Math.Abs(a - b) < 1e-9);

        static IEnumerable<double> Ends(JsonElement segment) => segment.GetProperty("from").EnumerateArray()
            .Concat(segment.GetProperty("to").EnumerateArray()).Select(number => number.GetDouble());
    }

    [Theory]
    [InlineData("0", "left,right,</text><a>&")]
    [InlineData("2", "left,right,lintel")]
    [InlineData("3", "")]
    public void A_cut_takes_what_rises_above_it_and_never_a_floor(string height, string objects) =>
        Assert.Equal(objects, Names(Json("--from", "near", "--solver", "2d", "--height", height)));

    [Fact]
    public void Names_stay_text_in_the_drawing()
    {
        Json("--from", "near", "--solver", "2d", "-o", _folder.PathOf("plan.svg"));

        var elements = XDocument.Load(_folder.PathOf("plan.svg")).Descendants().ToLookup(one => one.Name.LocalName);
        Assert.Empty(elements["a"]);
        Assert.Contains("</text><a>&", elements["text"].Select(text => text.Value));
        Assert.Equal(["left", "right", "</text><a>&", "shed"], Group("hidden"));
        Assert.Equal(["left", "right", "</text><a>&"], Group("visible"));

        IEnumerable<string> Group(string style) =>
            elements["g"].Single(g => g.Attribute("class").Value == style).Elements().Select(path => path.Value);
    }

    [Theory]
    [InlineData("--solver", "3d")]
    [InlineData("--solver", "2d", "--witnesses")]
    [InlineData("--solver", "2.5d", "--witnesses")]
    [InlineData("--solver", "2.5D", "--funnel", "conservative")]
    public void Without_a_region_each_cell_gets_its_own_set_at_any_thread_count(params string[] flags)
    {
        var cells = Json([.. flags, "--threads", "1"]).GetProperty("cells");

        Assert.Equal(["near", "far", "pane"], cells.EnumerateArray().Select(cell => $"{cell.GetProperty("name")}"));
        Assert.Equal(cells.GetRawText(), Json([.. flags, "--threads", "7"]).GetProperty("cells").GetRawText());
        Assert.Equal(Names(Json([.. flags, "--from", "far"])), Names(cells[1]));
        Assert.Equal((false, true), (Names(cells[0]).Contains("shed"), Names(cells[1]).Contains("shed")));
    }

    [Theory]
    [InlineData("--funnel needs --solver 2.5d", "--funnel", "exact")]
    [InlineData("--ground needs --solver 2.5d", "--solver", "2d", "--ground", "0")]
    [InlineData("--height needs --solver 2d", "--solver", "2.5d", "--height", "1")]
    [InlineData("--output needs --solver 2d", "--from", "near", "-o", "plan.svg")]
    [InlineData("name it with --from", "--solver", "2d", "-o", "plan.svg")]
    [InlineData("end the name with .svg", "--solver", "2d", "--from", "near", "-o", "plan.png")]
    [InlineData("use --funnel exact", "--solver", "2.5d", "--funnel", "conservative", "--witnesses")]
    [InlineData("'pane' is beneath the ground, which is at y = 1.2", "--solver", "2.5d", "--ground", "1.2")]
    public void A_mistake_is_refused_with_a_remedy(string message, params string[] flags)
    {
        var run = Run(Yard, flags);

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("[]", "the scene has no cells")]
    [InlineData("[&a {name: a, min: [0, 0, 0], max: [1, 1, 1]}, *a]", "2 cells are named 'a'")]
    public void All_cells_need_names_of_their_own(string cells, string message) =>
        Assert.Contains(message, Run($"version: 1\nobjects: []\ncells: {cells}").Error);

    [Theory]
    [InlineData("2d")]
    [InlineData("2.5d")]
    public void An_empty_scene_shows_nothing(string solver) => Assert.Contains(
        "\"polygons\": 0",
        Run("version: 1\nobjects: []\ncells: [{min: [0, 0, 0], max: [1, 1, 1]}]", "--solver", solver).Output);

    [Fact]
    public void A_cellar_that_lowers_the_ground_gets_a_warning_whose_remedy_works()
    {
        string scene = Yard + "\n  - {type: box, name: cellar, min: [7, -2, -8], max: [8, 0, -7]}";

        var run = Run(scene, "--from", "near", "--solver", "2.5d");
        var mended = Run(scene, "--from", "near", "--solver", "2.5d", "--ground", "0");

        Assert.Contains("give --ground 0", run.Error);
        Assert.Equal((true, false, ""), (run.Output.Contains("shed"), mended.Output.Contains("shed"), mended.Error));
    }

    private static string Names(JsonElement set) => string.Join(',', set.GetProperty("objects").EnumerateArray());

    private CommandRun Run(string scene, params string[] flags)
    {
        File.WriteAllText(_folder.PathOf("yard.yaml"), scene);
        return CommandRun.Of(["visibility", "pvs", _folder.PathOf("yard.yaml"), .. flags]);
    }

    private JsonElement Json(params string[] flags)
    {
        var run = Run(Yard, flags);
        Assert.Equal((0, ""), (run.Code, run.Error));
        return JsonDocument.Parse(run.Output).RootElement;
    }
}
