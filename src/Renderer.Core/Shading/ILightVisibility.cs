using Renderer.Core.Execution;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading;

/// <summary>
/// The seam between the frame pipeline and the analytic shadow methods: for this batch of points, which part of this
/// light does each one see? Each thread has its own.
/// </summary>
internal interface ILightVisibility
{
    IReadOnlyList<Light> Lights { get; }

    /// <summary>The frame of an area light.</summary>
    LightFrame FrameOf(int light);

    /// <summary>Tells <paramref name="sink"/>, in any order, of each point that sees some of the light.</summary>
    /// <param name="light">An area light's index in the scene.</param>
    /// <param name="points">In the light's frame and in front of it, with some of it above their horizons.</param>
    /// <param name="sink">Hears nothing of points in umbra.</param>
    void Solve(int light, ReadOnlySpan<SurfacePoint> points, IVisibilitySink sink);

    /// <summary>Whether a point in world space sees a point light.</summary>
    bool SeesPoint(int light, in SurfacePoint point);

    void ReportCounters(RenderStatistics statistics);
}
