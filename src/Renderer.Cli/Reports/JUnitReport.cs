using Renderer.Cli.Suites;
using static Renderer.Cli.Reports.Markup;

namespace Renderer.Cli.Reports;

/// <summary>A suite's results as JUnit XML. It holds no times, so that equal runs give equal files.</summary>
internal static class JUnitReport
{
    public static string Xml(string suite, IReadOnlyList<CaseResult> results)
    {
        string totals =
            $"""tests="{results.Count}" failures="{Count(Outcome.Failed)}" errors="{Count(Outcome.Broken)}" """;
        return $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <testsuites {totals}name="penumbra">
              <testsuite {totals}skipped="0" name="{Escape(suite)}">
            {string.Join('\n', results.Select(result => TestCase(suite, result)))}
              </testsuite>
            </testsuites>

            """;

        int Count(Outcome outcome) => results.Count(result => result.Outcome == outcome);
    }

    private static string TestCase(string suite, CaseResult result)
    {
        (string Name, string Value)[] rows =
        [
            ("verdict", result.Reason), ("scene", result.Case.Scene), ("reference", result.Case.Reference),
            .. result.Figures is { } figures ? ComparisonReport.Rows(figures) : [],
        ];
        string details = string.Join('\n', rows.Select(row => $"{row.Name}: {Escape(row.Value)}"));
        string body = result.Outcome switch
        {
            Outcome.Failed => $"""<failure message="{Escape(result.Reason)}">{details}</failure>""",
            Outcome.Broken => $"""<error message="{Escape(result.Reason)}">{details}</error>""",
            _ => $"<system-out>{details}</system-out>",
        };
        // Readers take what precedes a dot in the class's name for a package.
        string group = Path.GetFileNameWithoutExtension(suite);
        return $"""
                <testcase classname="{Escape(group)}" name="{Escape(result.Case.Name)}">
                  {body}
                </testcase>
            """;
    }
}
