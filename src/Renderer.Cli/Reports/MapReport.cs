using System.Text.Json;
using Renderer.Cli.Options;
using Renderer.Shadows.Maps;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>A visibility map as JSON. It can be large, so it is streamed, with one element to a line.</summary>
internal static class MapReport
{
    public static void Write(TextWriter output, VisibilityMap map)
    {
        var camera = map.Chart as CameraChart;
        string view = camera is null ? "sphere" : camera.IsPerspective ? "perspective" : "orthographic";
        output.Write($"{{\n  \"view\": \"{view}\"");
        if (camera is { Page: var (width, height) })
            output.Write(Invariant($",\n  \"width\": {width},\n  \"height\": {height}"));
        WriteList(output, "vertices", map.Vertices.Select(place =>
            camera is null ? place.ToString() : Invariant($"[{place.X}, {place.Y}]")));
        WriteList(output, "edges", map.Edges.Select(edge => Describe(map, edge)));
        WriteList(output, "faces", map.Faces.Select(face => Describe(map, face)));
        output.Write("\n}\n");
    }

    private static void WriteList(TextWriter output, string name, IEnumerable<string> items)
    {
        output.Write($",\n  \"{name}\": [");
        foreach (var (i, item) in items.Index())
            output.Write($"{(i > 0 ? "," : "")}\n    {item}");
        output.Write("\n  ]");
    }

    private static string Describe(VisibilityMap map, MapEdge edge)
    {
        string right = edge.Right.Face < 0 ? "null" : Invariant($"{edge.Right.Face}");
        string points = edge.Left.Facet is { } facet
            ? $"[{map.PointOn(facet, edge.From)}, {map.PointOn(facet, edge.To)}]"
            : "null";
        return Invariant($"{{\"class\": \"{Flag.NameOf(edge.Kind)}\", \"vertices\": [{edge.From}, {edge.To}], ")
            + Invariant($"\"faces\": [{edge.Left.Face}, {right}], \"points\": {points}}}");
    }

    private static string Describe(VisibilityMap map, MapFace face)
    {
        var (name, plane) = ("null", "null");
        if (face.Facet is { Plane: var ((x, y, z), offset) } facet)
        {
            // Adding zero turns -0 into 0.
            name = $"\"{JsonEncodedText.Encode(map.NameOf(map.ObjectOf(facet)))}\"";
            plane = Invariant($"[{x + 0.0}, {y + 0.0}, {z + 0.0}, {offset + 0.0}]");
        }
        var neighbours = face.Rings.SelectMany(ring => ring).Select(step => map.Along(step).Right.Face)
            .Where(other => other >= 0).Distinct().Order();
        return Invariant($"{{\"object\": {name}, \"plane\": {plane}, \"area\": {face.Area}, ")
            + $"\"rings\": {Rings(step => map.Along(step).From)}, \"edges\": {Rings(step => Math.Max(step, ~step))}, "
            + $"\"neighbors\": {List(neighbours)}}}";

        string Rings(Func<int, int> number) => List(face.Rings.Select(ring => List(ring.Select(number))));
    }

    private static string List<T>(IEnumerable<T> items) => $"[{string.Join(", ", items)}]";
}
