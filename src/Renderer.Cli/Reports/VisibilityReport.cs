using System.Text.Json;
using Renderer.Core.Geometry;
using Renderer.Shadows.Visibility;

namespace Renderer.Cli.Reports;

/// <summary>The JSON that the from-region commands print.</summary>
internal static class VisibilityReport
{
    public static string Set(VisiblePolygon[] set, Func<int, string> objectOf, bool listsRays) => Json.Object(json =>
    {
        json.WriteStartArray("objects");
        foreach (string name in set.Select(polygon => objectOf(polygon.Index)).Distinct())
            json.WriteStringValue(name);
        json.WriteEndArray();
        json.WriteNumber("polygons", set.Length);
        json.WriteNumber("unverified", set.Count(polygon => polygon.Witness is null));
        if (listsRays)
        {
            WriteSegments(json, "witnesses", set.Where(polygon => polygon.Witness is not null)
                .Select(polygon => (objectOf(polygon.Index), polygon.Witness!.Value.From, polygon.Witness.Value.To)));
        }
    });

    public static string Between(Sighting sighting) => Json.Object(json =>
    {
        json.WriteBoolean("visible", sighting.IsVisible);
        if (sighting.Witness is not var (from, to))
        {
            json.WriteNull("witness");
            return;
        }
        json.WriteStartObject("witness");
        WriteEnds(json, from, to);
        json.WriteEndObject();
    });

    public static string Silhouettes((string Object, Vec3 From, Vec3 To)[] edges) =>
        Json.Object(json => WriteSegments(json, "edges", edges));

    private static void WriteSegments(Utf8JsonWriter json, string key, IEnumerable<(string, Vec3, Vec3)> segments)
    {
        json.WriteStartArray(key);
        foreach (var (name, from, to) in segments)
        {
            json.WriteStartObject();
            json.WriteString("object", name);
            WriteEnds(json, from, to);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void WriteEnds(Utf8JsonWriter json, Vec3 from, Vec3 to)
    {
        json.WritePropertyName("from");
        json.WriteRawValue(from.ToString());
        json.WritePropertyName("to");
        json.WriteRawValue(to.ToString());
    }
}
