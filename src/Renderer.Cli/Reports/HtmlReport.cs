using System.Text;
using Renderer.Cli.Options;
using Renderer.Cli.Suites;
using Renderer.Core.Comparison;
using static System.FormattableString;
using static Renderer.Cli.Reports.Markup;

namespace Renderer.Cli.Reports;

/// <summary>A suite's results as one page that holds its own images, and is forbidden to fetch anything.</summary>
internal static class HtmlReport
{
    private const string Policy =
        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    // The slider is the browser's own, which brings keys, touch and screen readers with it.
    private const string Script = """
        addEventListener("input", ({ target }) =>
          target.parentElement.style.setProperty("--split", target.value + "%"));
        """;

    public static string Page(string suite, IReadOnlyList<CaseResult> results)
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        var tally = SuiteSummary.Tally(results).Select(row => Badge(row.Outcome, row.Text));
        var page = new StringBuilder($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <title>{SuiteSummary.Totals(results)}: {Escape(suite)}</title>
            <link rel="icon" href="data:,">
            <style>
            {style.ReadToEnd()}</style>
            <script>{Script}</script>
            </head>
            <body>
            <header>
            <p>Penumbra image tests</p>
            <h1>{Escape(suite)}</h1>
            <div>{string.Join(' ', tally)}</div>
            </header>
            <main>

            """);
        foreach (var result in results.OrderBy(result => result.Outcome))
            page.Append(Case(result));
        return page.Append("</main>\n</body>\n</html>\n").ToString();
    }

    private static string Case(CaseResult result) => $"""
        <details{(result.Outcome == Outcome.Passed ? "" : " open")}>
        <summary>{Badge(result.Outcome, Flag.NameOf(result.Outcome))}<h2>{Escape(result.Case.Name)}</h2>
        <span class="reason">{Escape(result.Reason)}</span></summary>
        <div class="pictures">{Pictures(result)}</div>
        {(result.Figures is { Max: not 0 } figures ? List("figures", ComparisonReport.Rows(figures)) : "")}
        {Facts(result.Case)}
        </details>

        """;

    private static string Pictures(CaseResult result) => result switch
    {
        { Result: { } image, Reference: { } reference, HeatMap: { } heat } => Slider(reference, image) + HeatMap(heat),
        { Result: { } image, Reference: { } reference } => Alone(reference, "Reference") + Alone(image, "Result"),
        { Result: { } image } => Alone(image, "Result"),
        _ => "",
    };

    private static string Slider(Picture reference, Picture image) => Figure(
        image,
        $"""<span>◂ Reference</span><span class="hint">{Size(image)}</span><span>Result ▸</span>""",
        Img(image, "Result") + Img(reference, "Reference")
        + """<input type="range" value="50" autocomplete="off" aria-label="Share that shows the reference"><i></i>""");

    private static string HeatMap(Picture heat) => Figure(
        heat,
        """<span>Difference</span><span class="hint">FLIP 0 <i class="ramp"></i> 1</span>""",
        Img(heat, "Heat map"));

    private static string Alone(Picture picture, string label) =>
        Figure(picture, $"""<span>{label}</span><span class="hint">{Size(picture)}</span>""", Img(picture, label));

    private static string Figure(Picture picture, string caption, string content) => $"""

        <figure{(picture.Width <= 400 ? " class=\"small\"" : "")} style="--aspect: {picture.Width} / {picture.Height}">
        <figcaption>{caption}</figcaption>
        <div class="frame">{content}</div>
        </figure>
        """;

    private static string Img(Picture picture, string label) =>
        $"""<img alt="{label}" src="data:{picture.MediaType};base64,{Convert.ToBase64String(picture.Bytes)}">""";

    private static string Size(Picture picture) => $"{picture.Width}×{picture.Height}";

    private static string Badge(Outcome outcome, string text) =>
        $"""<span class="badge {Flag.NameOf(outcome)}">{text}</span>""";

    private static string Facts(SuiteCase test) =>
        List("facts", [("scene", test.Scene), ("reference", test.Reference), ("tolerance", Describe(test.Tolerances))]);

    private static string List(string kind, (string Name, string Value)[] rows)
    {
        var items = rows.Select(row => $"<div><dt>{row.Name}</dt><dd>{Escape(row.Value)}</dd></div>");
        return $"""<dl class="{kind}">{string.Concat(items)}</dl>""";
    }

    private static string Describe(Tolerances tolerances) =>
        Invariant($"{tolerances.FailPercent}% of pixels off by more than {tolerances.Fail:G4}")
        + (tolerances.MaxFlip is double flip ? Invariant($", FLIP up to {flip}") : "");
}
