using Renderer.Core.Geometry;

namespace Renderer.Shadows.LineSpace;

/// <summary>
/// A convex set of lines that leave a source, and the way that geometry maps to their line space. It is all that
/// differs between the sweeps of space and those of a ground plan.
/// </summary>
internal interface IShaft
{
    Polyhedron Lines { get; }

    /// <summary>Gaps narrower than this are closed, and what is this near a plane lies in it.</summary>
    double Epsilon { get; }

    /// <summary>Holds the points that the lines start from.</summary>
    Bounds Start { get; }

    /// <summary>False means that no line meets the box.</summary>
    bool MayMeet(in Bounds box);

    /// <summary>By a measure that grows along every line.</summary>
    double LeastDepth(in Bounds box);

    /// <summary>The lines that strike one side of a polygon, or null if there are none.</summary>
    Probe? ProbeOf(ConvexPolygon polygon, Side side);
}
