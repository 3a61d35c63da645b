using System.Text.Json;
using System.Xml.Linq;
using Renderer.Tests.Commands;

namespace Renderer.Tests.Maps;

public sealed class MapCommandTests : IDisposable
{
    private const string Name = "a</title><b>&\"é";
    private const string Camera = "{position: [4, 3, 5], look_at: [0, 0, 0]}";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("perspective", Camera, 2, 200 * 100)]
    [InlineData("orthographic", "{position: [4, 3, 5], look_at: [0, 0, 0], orthographic: 5}", 2, 200 * 100)]
    [InlineData("sphere", Camera, 3, 4 * Math.PI, "--sphere")]
    public void The_json_is_printed_or_saved_and_its_indices_agree(
        string view, string camera, int coordinates, double area, params string[] options)
    {
        var (code, output, error) = Map(camera, ["--size", "200x100", .. options]);
        Map(camera, ["--size", "200x100", "-o", _folder.PathOf("map.json"), .. options]);

        Assert.Equal((0, "", output), (code, error, File.ReadAllText(_folder.PathOf("map.json"))));
        var json = JsonDocument.Parse(output).RootElement;
        var (edges, faces) = (json.GetProperty("edges"), json.GetProperty("faces").EnumerateArray().ToArray());
        Assert.Equal(view, json.GetProperty("view").GetString());
        Assert.Equal(coordinates, json.GetProperty("vertices")[0].GetArrayLength());
        Assert.Equal(area, faces.Sum(face => face.GetProperty("area").GetDouble()), 1e-9);
        Assert.Equal([null, Name, Name, Name], faces.Select(face => face.GetProperty("object").GetString()).Order());
        foreach (var (index, face) in faces.Index())
        {
            Assert.Equal(Enumerable.Range(0, 4).Except([index]), Numbers(face.GetProperty("neighbors")));
            var ring = Numbers(face.GetProperty("rings")[0]);
            foreach (var (vertex, edge) in ring.Zip(Numbers(face.GetProperty("edges")[0])))
            {
                int end = Numbers(edges[edge].GetProperty("vertices")).IndexOf(vertex);
                Assert.Equal(index, edges[edge].GetProperty("faces")[end].GetInt32());
            }
        }

        static List<int> Numbers(JsonElement list) => [.. list.EnumerateArray().Select(item => item.GetInt32())];
    }

    [Theory, InlineData("30", "silhouette crease"), InlineData("91", "silhouette")]
    public void The_drawing_has_a_layer_for_each_class_and_names_stay_text(string angle, string layers)
    {
        Assert.Equal(0, Map(Camera, "-o", _folder.PathOf("a.SVG"), "--crease-angle", angle).Code);

        var svg = XElement.Load(_folder.PathOf("a.SVG"));
        Assert.Equal(layers.Split(), svg.Elements().Select(layer => layer.Attribute("id").Value));
        Assert.Equal(Name, svg.Descendants(svg.Name.Namespace + "title").Select(t => t.Value).Distinct().Single());
        var outline = svg.Descendants(svg.Name.Namespace + "path").First();
        Assert.Matches(@"^M\S+ L(\S+ ){5}Z$", outline.Attribute("d").Value);
    }

    [Fact]
    public void A_camera_that_sees_nothing_gives_one_face_and_a_warning()
    {
        var (code, output, error) = Map("{position: [0, 0, 5], look_at: [0, 0, 9]}");

        Assert.Equal((0, 1), (code, JsonDocument.Parse(output).RootElement.GetProperty("faces").GetArrayLength()));
        Assert.Contains("sees nothing", error);
    }

    [Theory]
    [InlineData(Camera, "end the name with .json", "-o", "map.png")]
    [InlineData(Camera, "from 0 to 180", "--crease-angle", "200")]
    [InlineData("{position: [1e8, 1e8, 1e8], look_at: [0, 0, 0], orthographic: 1e-7}", "too narrow")]
    public void Bad_input_is_refused_with_a_remedy(string camera, string message, params string[] options)
    {
        var (code, output, error) = Map(camera, options);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(message, error);
    }

    private CommandRun Map(string camera, params string[] options)
    {
        File.WriteAllText(_folder.PathOf("scene.yaml"), $$"""
            version: 1
            camera: {{camera}}
            lights: [{type: point, position: [0, 9, 0], intensity: 1}]
            objects: [{type: box, name: '{{Name}}', min: [-1, -1, -1], max: [1, 1, 1]}]
            """);
        return CommandRun.Of(["visibility", "map", _folder.PathOf("scene.yaml"), .. options]);
    }
}
