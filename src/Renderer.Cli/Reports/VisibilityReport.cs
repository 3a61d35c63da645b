using System.Text.Json;
using Renderer.Core.Geometry;
using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;

namespace Renderer.Cli.Reports;

/// <summary>The JSON that the from-region commands print.</summary>
internal static class VisibilityReport
{
    public static string Set(VisibleSet set, Func<int, string> objectOf, bool listsRays) =>
        Json.Object(json => WriteSet(json, set, objectOf, listsRays));

    public static string Sets(
        IEnumerable<(string Cell, VisibleSet Set)> sets, Func<int, string> objectOf, bool listsRays) =>
        Json.Object(json =>
        {
            json.WriteStartArray("cells");
            foreach (var (cell, set) in sets)
            {
                json.WriteStartObject();
                json.WriteString("name", cell);
                WriteSet(json, set, objectOf, listsRays);
                json.WriteEndObject();
            }
            json.WriteEndArray();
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

    private static void WriteSet(Utf8JsonWriter json, VisibleSet set, Func<int, string> objectOf, bool listsRays)
    {
        var polygons = set.Polygons;
        json.WriteStartArray("objects");
        foreach (string name in polygons.Select(polygon => objectOf(polygon.Index)).Distinct())
            json.WriteStringValue(name);
        json.WriteEndArray();
        json.WriteNumber("polygons", polygons.Length);
        json.WriteNumber("unverified", set.Unverified);
        if (set.Plan is var (height, segments))
        {
            json.WriteNumber("height", height);
            json.WriteStartArray("segments");
            foreach (var segment in segments)
                WritePlanSegment(json, segment, objectOf(segment.Polygon));
            json.WriteEndArray();
        }
        if (listsRays)
        {
            WriteSegments(json, "witnesses", polygons.Where(polygon => polygon.Witness is not null)
                .Select(polygon => (objectOf(polygon.Index), polygon.Witness!.Value.From, polygon.Witness.Value.To)));
        }
    }

    private static void WritePlanSegment(Utf8JsonWriter json, VisibleSegment segment, string name)
    {
        json.WriteStartObject();
        json.WriteString("object", name);
        WriteEnds(json, segment.From, segment.To);
        json.WriteStartArray("parts");
        foreach (var (from, to) in segment.Parts)
        {
            json.WriteStartObject();
            WriteEnds(json, from, to);
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }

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
