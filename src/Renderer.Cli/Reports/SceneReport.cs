using System.Text.Json;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>What <c>check</c> says of a scene, to people and to scripts.</summary>
internal sealed class SceneReport(Scene scene)
{
    private readonly SceneSummary _summary = SceneSummary.Of(scene);

    public IEnumerable<(string Name, string Value)> Rows()
    {
        string degenerate = _summary.Degenerate > 0 ? Invariant($" (and {_summary.Degenerate:N0} without area)") : "";
        yield return ("objects", Invariant($"{scene.Objects.Count:N0}"));
        yield return ("lights", Invariant($"{scene.Lights.Count:N0}"));
        if (scene.FrameCount > 1)
            yield return ("frames", Invariant($"{scene.FrameCount:N0} at {scene.FramesPerSecond:g7} a second"));
        yield return ("triangles", Invariant($"{_summary.Triangles:N0}{degenerate}"));
        yield return ("area", Invariant($"{_summary.Area:g7}"));
        if (_summary.Bounds is { IsEmpty: false, Min: var min, Max: var max })
        {
            yield return ("bounds", $"{Rounded(min)} to {Rounded(max)}");
            yield return ("size", Rounded(max - min));
        }
    }

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("objects", scene.Objects.Count);
        json.WriteNumber("lights", scene.Lights.Count);
        json.WriteNumber("frames", scene.FrameCount);
        json.WriteNumber("fps", scene.FramesPerSecond);
        json.WriteNumber("triangles", _summary.Triangles);
        json.WriteNumber("area", _summary.Area);
        json.WritePropertyName("bounds");
        // A Vec3 prints as a JSON array, at full precision and on one line.
        json.WriteRawValue(_summary.Bounds.IsEmpty ? "null" : $"[{_summary.Bounds.Min}, {_summary.Bounds.Max}]");
        json.WriteStartArray("warnings");
        foreach (string warning in scene.Warnings)
            json.WriteStringValue(warning);
        json.WriteEndArray();
    }

    // Adding zero turns -0 into 0.
    private static string Rounded(Vec3 v) => Invariant($"[{v.X + 0:g7}, {v.Y + 0:g7}, {v.Z + 0:g7}]");
}
