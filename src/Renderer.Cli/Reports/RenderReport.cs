using System.Diagnostics;
using System.Numerics;
using System.Text;
using System.Text.Json;
using Renderer.Core.Execution;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Reports;

/// <summary>What one render or bake cost: the renderer's own phases, and the loading and writing around them.</summary>
internal sealed record RenderReport(
    RenderOptions Options, RenderStatistics Statistics, TimeSpan Load, TimeSpan Write, TimeSpan Total)
{
    public bool IsImage { get; init; } = true;

    /// <summary>For an animation, how many frames were rendered and how many were already there.</summary>
    public (int Rendered, int Kept)? Frames { get; init; }

    public string Summary =>
        FormattableString.Invariant($"{Options.Width}x{Options.Height}, {Total.TotalSeconds:0.00} s");

    public void WriteJson(Stream stream) => stream.Write(Encoding.UTF8.GetBytes(Json.Object(WriteMembers)));

    private void WriteMembers(Utf8JsonWriter json)
    {
        using var process = Process.GetCurrentProcess();
        if (IsImage)
        {
            json.WriteNumber("width", Options.Width);
            json.WriteNumber("height", Options.Height);
        }
        if (Frames is var (rendered, kept))
        {
            json.WriteNumber("frames_rendered", rendered);
            json.WriteNumber("frames_kept", kept);
        }
        json.WriteString("method", Options.Method.ToString().ToLowerInvariant());
        json.WriteNumber("threads", Options.Threads > 0 ? Options.Threads : Environment.ProcessorCount);
        json.WriteNumber("vector_bits", Vector<byte>.Count * 8);
        json.WriteNumber("peak_memory_bytes", process.PeakWorkingSet64);

        json.WriteStartObject("seconds");
        WriteSeconds("load", Load.TotalSeconds);
        foreach (var (phase, seconds) in Statistics.Seconds)
            WriteSeconds(phase, seconds);
        WriteSeconds("write", Write.TotalSeconds);
        WriteSeconds("total", Total.TotalSeconds);
        json.WriteEndObject();

        json.WriteStartObject("counters");
        foreach (var (name, count) in Statistics.Counters)
            json.WriteNumber(name, count);
        json.WriteEndObject();

        void WriteSeconds(string phase, double seconds) => json.WriteNumber(phase, Math.Round(seconds, 6));
    }
}
