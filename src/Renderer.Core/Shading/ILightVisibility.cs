using Renderer.Core.Execution;

namespace Renderer.Core.Shading;

/// <summary>
/// The seam between the frame pipeline and the analytic shadow methods: for this batch of points, which part of this
/// light does each one see? Each thread has its own.
/// </summary>
internal interface ILightVisibility
{
    /// <summary>Tells <paramref name="sink"/>, in any order, of each point that sees some of the light.</summary>
    /// <param name="light">The light's index in the scene.</param>
    /// <param name="points">In the light's frame and in front of it, with some of it above their horizons.</param>
    /// <param name="sink">Hears nothing of points in umbra.</param>
    void Solve(int light, ReadOnlySpan<SurfacePoint> points, IVisibilitySink sink);

    void ReportCounters(RenderStatistics statistics);
}
