using System.Text.Json;
using Renderer.Core.Comparison;
using static System.FormattableString;

namespace Renderer.Cli.Reports;

/// <summary>A comparison's verdict and figures, for people and as JSON.</summary>
internal static class ComparisonReport
{
    public static string Verdict(string name, ComparisonResult result) =>
        $"{(result.Passed ? "pass" : "FAIL")}  {name}: {result.Reason}";

    public static (string Name, string Value)[] Rows(Figures figures) =>
    [
        ("rmse", Invariant($"{figures.Rmse:G6}")),
        ("max", figures.Max == 0
            ? "0"
            : Invariant($"{figures.Max:G6} at ({figures.MaxAt.X}, {figures.MaxAt.Y}) in {Channel(figures)}")),
        ("psnr", Invariant($"{figures.Psnr:F2} dB")),
        ("ssim", Invariant($"{figures.Ssim:F6}")),
        ("flip", Invariant($"{figures.Flip:F6}")),
        ("failing", Invariant($"{figures.FailingPixels:N0} of {figures.Pixels:N0} pixels")),
    ];

    /// <summary>Writes every key. Missing figures are null, as are infinity and NaN, which JSON lacks.</summary>
    public static void WriteMembers(Utf8JsonWriter json, ComparisonResult result)
    {
        var figures = result.Figures;
        json.WriteBoolean("passed", result.Passed);
        json.WriteString("reason", result.Reason);
        Number("rmse", figures?.Rmse);
        Number("max", figures?.Max);
        if (figures is null or { Max: 0 })
        {
            json.WriteNull("max_at");
        }
        else
        {
            json.WriteStartObject("max_at");
            json.WriteNumber("x", figures.MaxAt.X);
            json.WriteNumber("y", figures.MaxAt.Y);
            json.WriteString("channel", Channel(figures));
            json.WriteEndObject();
        }
        Number("psnr", figures?.Psnr);
        Number("ssim", figures?.Ssim);
        Number("flip", figures?.Flip);
        Number("pixels", figures?.Pixels);
        Number("failing_pixels", figures?.FailingPixels);
        Number("nan_pixels", figures?.NanPixels);

        void Number(string name, double? value)
        {
            if (value is double number && double.IsFinite(number))
                json.WriteNumber(name, number);
            else
                json.WriteNull(name);
        }
    }

    private static string Channel(Figures figures) => "RGBA"[figures.MaxAt.Channel].ToString();
}
