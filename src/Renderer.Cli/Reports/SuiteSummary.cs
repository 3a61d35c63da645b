using Renderer.Cli.Options;
using Renderer.Cli.Suites;

namespace Renderer.Cli.Reports;

/// <summary>What <c>test</c> prints.</summary>
internal static class SuiteSummary
{
    public static string Line(CaseResult result)
    {
        string word = result.Outcome switch
        {
            Outcome.Failed => "FAIL",
            Outcome.Broken => "BROKEN",
            Outcome.Updated => "updated",
            _ => "pass",
        };
        return $"{word,-7}  {result.Case.Name}: {result.Reason}";
    }

    public static string Totals(IEnumerable<CaseResult> results) =>
        string.Join(", ", Tally(results).Select(row => row.Text));

    /// <summary>Each outcome that occurs, worst first, as in "2 failed".</summary>
    public static IEnumerable<(Outcome Outcome, string Text)> Tally(IEnumerable<CaseResult> results) => results
        .CountBy(result => result.Outcome)
        .OrderBy(count => count.Key)
        .Select(count => (count.Key, $"{count.Value} {Flag.NameOf(count.Key)}"));
}
