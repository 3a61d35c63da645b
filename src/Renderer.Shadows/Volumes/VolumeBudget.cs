using Renderer.Core.Execution;
using Renderer.Core.Geometry.Exact;
using static System.FormattableString;

namespace Renderer.Shadows.Volumes;

/// <summary>Stops the building of a shadow volume when it is cancelled or passes one of its limits.</summary>
internal sealed class VolumeBudget(VolumeLimits limits, ExactKernel kernel, CancellationToken cancellation)
{
    public void CheckTriangles(int count) => Check(count, limits.Triangles, "triangles that cast shadows");

    public void CheckFragments(int count) => Check(count, limits.Fragments, "fragments");

    public void CheckSplits(int count) => Check(count, limits.Splits, "splits of the light's view");

    public void CheckFaces(int count) => Check(count, limits.Faces, "faces");

    public void CheckWork()
    {
        cancellation.ThrowIfCancellationRequested();
        if (kernel.Steps > limits.Steps)
            throw Exceeded(limits.Steps, "steps of arithmetic");
        if (kernel.IntegerBytes > limits.IntegerBytes)
            throw Exceeded(limits.IntegerBytes, "bytes of exact coordinates");
    }

    private static BudgetExceededException Exceeded(long limit, string what) => new(
        Invariant($"the shadow volume is over its budget of {limit:N0} {what}; ")
        + "use simpler models, or set 'casts_shadow: false' on the most detailed objects");

    private void Check(int count, int limit, string what)
    {
        if (count > limit)
            throw Exceeded(limit, what);
        CheckWork();
    }
}
