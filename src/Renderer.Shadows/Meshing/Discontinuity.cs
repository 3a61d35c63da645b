using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Meshing;

/// <summary>A straight piece of the curve in which an event surface meets a receiver.</summary>
/// <param name="Segment">The piece.</param>
/// <param name="Line">The upright plane through it.</param>
/// <param name="Kind">What kind of event it is.</param>
/// <param name="Bulge">For the chord of a conic, how far in front of its middle the conic runs.</param>
internal sealed record Discontinuity(Segment Segment, Plane Line, EdgeMark Kind, double Bulge = 0)
{
    /// <summary>How far along the piece a point is, from 0 to 1.</summary>
    public double ParameterOf(Vec3 point) =>
        (point - Segment.From).Dot(Segment.Along) / Segment.Along.Dot(Segment.Along);

    /// <summary>
    /// A point's height over the curve, at least in sign. A parabola follows a conic far better than its chord does.
    /// </summary>
    public double HeightOver(Vec3 point)
    {
        double height = Line.Height(point);
        if (Math.Abs(height) >= Math.Abs(Bulge))
            return height;
        double t = ParameterOf(point);
        return height - 4 * Bulge * Math.Max(0, t * (1 - t));
    }
}
