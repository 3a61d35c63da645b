using System.Globalization;
using Renderer.Core.Execution;

namespace Renderer.Shadows.Partitioning;

/// <summary>
/// A limit on one thing that an object-space method makes or does. It counts, and never times, so the same work passes
/// on every machine.
/// </summary>
/// <param name="Method">The method's name on the command line.</param>
/// <param name="Most">The limit.</param>
/// <param name="Things">What is counted, in the plural.</param>
/// <param name="Remedy">What the user can do besides changing method.</param>
internal sealed record Budget(string Method, long Most, string Things, string Remedy = "simplify the scene")
{
    public void Check(long count)
    {
        if (count > Most)
        {
            string most = Most.ToString("N0", CultureInfo.InvariantCulture);
            throw new BudgetExceededException(
                $"--method {Method} needs more than its budget of {most} {Things}; "
                + $"render with --method exact, which has no such limit, or {Remedy}");
        }
    }
}
