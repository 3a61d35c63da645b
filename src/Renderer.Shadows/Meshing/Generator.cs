using Renderer.Core.Geometry;

namespace Renderer.Shadows.Meshing;

/// <summary>An edge of a blocker or of the light, as it takes part in events.</summary>
/// <param name="segment">Where it is.</param>
/// <param name="line">A number that it shares with the edges that are in line with it.</param>
internal sealed class Generator(Segment segment, int line)
{
    public Segment Segment => segment;

    public int Line => line;

    public bool IsOfLight { get; init; }

    /// <summary>Whether it lies in the receiver's plane: a contact line, or the horizon on the light.</summary>
    public bool IsGrounded { get; init; }

    /// <summary>Its faces' planes, turned so that it is a silhouette from where they have the same sign.</summary>
    public List<Plane> Faces { get; } = [];
}
