using System.Text.Json;
using Renderer.Cli.Options;
using Renderer.Core.Scenes;
using Renderer.Shadows.Verification;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>What <c>verify</c> says, to people and to scripts.</summary>
internal sealed class VerificationReport(RenderOptions options, Verdict verdict)
{
    private string Method => Flag.NameOf(options.Method);

    private string Channel => "RGB"[verdict.Worst.Channel].ToString();

    public string Headline(string scene) => verdict.Passed
        ? $"pass  {scene}: {Method} agrees with the reference, within its noise"
        : $"FAIL  {scene}: {Method} differs from the reference by more than its noise explains";

    public IEnumerable<(string Name, string Value)> Rows()
    {
        var (block, _, ratio, _) = verdict.Worst;
        yield return ("rendered", Invariant(
            $"irradiance at {options.Width}x{options.Height}, {options.Samples:N0} rays a light, seed {options.Seed}"));
        yield return ("mean", Against(verdict.Means));
        yield return ("rmse", Invariant($"{verdict.Rmse:g3}, where noise predicts {verdict.Noise:g3}"));
        yield return ("failing", Invariant($"{verdict.Failures.Count:N0} of {verdict.Tests:N0} tests"));
        if (ratio > 0)
        {
            string place =
                Invariant($"{block.Width}x{block.Height} pixels at ({block.Left}, {block.Top}) in {Channel}");
            yield return ("worst", Invariant($"{ratio:0.00} of the limit, in {place}: {Against(verdict.WorstMeans)}"));
        }
        if (verdict.Sensitivity < 1)
            yield return ("sensitivity", Invariant($"a bias of {100 * verdict.Sensitivity:g2}% would reach the limit"));
        if (verdict.GlossError is { } gloss)
        {
            yield return ("gloss", Invariant(
                $"off by {100 * gloss:0.00}% of the picture's mean, where {100 * GlossJudge.StatedError}% is allowed"));
        }
    }

    /// <summary>Every key is always there. JSON has no infinity or NaN, so those are null.</summary>
    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteBoolean("passed", verdict.Passed);
        json.WriteString("method", Method);
        Number("width", options.Width);
        Number("height", options.Height);
        Number("samples", options.Samples);
        Number("seed", options.Seed);
        Means(verdict.Means);
        Number("rmse", verdict.Rmse);
        Number("noise", verdict.Noise);
        Number("sensitivity", verdict.Sensitivity);
        Number("gloss_error", verdict.GlossError ?? double.NaN);
        Number("tests", verdict.Tests);
        Number("failing_tests", verdict.Failures.Count);

        var block = verdict.Worst.Block;
        json.WriteStartObject("worst");
        Number("x", block.Left);
        Number("y", block.Top);
        Number("width", block.Width);
        Number("height", block.Height);
        json.WriteString("channel", Channel);
        Number("ratio", verdict.Worst.Ratio);
        Means(verdict.WorstMeans);
        json.WriteEndObject();

        void Means((double Image, double Reference) means)
        {
            Number("mean", means.Image);
            Number("reference_mean", means.Reference);
        }

        void Number(string name, double value)
        {
            if (double.IsFinite(value))
                json.WriteNumber(name, value);
            else
                json.WriteNull(name);
        }
    }

    private static string Against((double Image, double Reference) means) =>
        Invariant($"{means.Image:g7} against {means.Reference:g7}");
}
