using System.Text.Json;
using Renderer.Core.Scenes;
using Renderer.Shadows.Volumes;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>What <c>visibility volume</c> says of its result, to people and to scripts.</summary>
internal sealed class VolumeReport(PointLight light, ShadowVolume volume)
{
    private readonly VolumeCounts _counts = volume.Counts;

    public IEnumerable<(string Name, string Value)> Rows()
    {
        string edgeOn = _counts.EdgeOn > 0 ? Invariant($" ({_counts.EdgeOn:N0} edge-on or without area)") : "";
        yield return ("faces", Invariant($"{volume.Mesh.Triangles.Length:N0}"));
        yield return ("vertices", Invariant($"{volume.Mesh.Positions.Length:N0}"));
        yield return ("area", Invariant($"{volume.Area:g7} (separate volumes: {volume.SeparateArea:g7})"));
        yield return ("triangles", Invariant($"{_counts.Triangles:N0}{edgeOn}"));
        yield return ("fragments", Invariant($"{_counts.Fragments:N0}"));
        yield return ("cells", Invariant($"{_counts.Cells:N0}"));
        yield return ("tests", Invariant($"{_counts.Tests:N0} ({_counts.ExactTests:N0} in exact arithmetic)"));
    }

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteString("light", light.Name);
        json.WriteNumber("faces", volume.Mesh.Triangles.Length);
        json.WriteNumber("vertices", volume.Mesh.Positions.Length);
        json.WriteNumber("area", volume.Area);
        json.WriteNumber("separate_area", volume.SeparateArea);
        json.WritePropertyName("far_bound");
        json.WriteRawValue($"[{volume.FarBound.Min}, {volume.FarBound.Max}]");
        json.WriteNumber("triangles", _counts.Triangles);
        json.WriteNumber("edge_on", _counts.EdgeOn);
        json.WriteNumber("fragments", _counts.Fragments);
        json.WriteNumber("cells", _counts.Cells);
        json.WriteNumber("tests", _counts.Tests);
        json.WriteNumber("exact_tests", _counts.ExactTests);
    }
}
