using Renderer.Core.Geometry.Exact;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Volumes;

/// <summary>Stops the building of a shadow volume when it is cancelled or passes one of its limits.</summary>
internal sealed class VolumeBudget(VolumeLimits limits, ExactKernel kernel, CancellationToken cancellation)
    : TreeBudget(limits, kernel, "the shadow volume", Remedy, cancellation)
{
    private const string Remedy = "use simpler models, or set 'casts_shadow: false' on the most detailed objects";

    public void CheckTriangles(int count) => Check(count, limits.Triangles, "triangles that cast shadows");

    public void CheckFragments(int count) => Check(count, limits.Fragments, "fragments");

    public void CheckFaces(int count) => Check(count, limits.Faces, "faces");
}
