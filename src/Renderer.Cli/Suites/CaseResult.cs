using Renderer.Core.Comparison;

namespace Renderer.Cli.Suites;

/// <summary>A case's outcome, with what the reports show of it.</summary>
internal sealed record CaseResult(SuiteCase Case, Outcome Outcome, string Reason)
{
    /// <summary>Null if there was no reference of the same size.</summary>
    public Figures? Figures { get; init; }

    /// <summary>The render. Pictures are null unless they were asked for.</summary>
    public Picture? Result { get; init; }

    /// <summary>The reference as it was before the run; null if there was none, or it equals the render.</summary>
    public Picture? Reference { get; init; }

    public Picture? HeatMap { get; init; }
}
