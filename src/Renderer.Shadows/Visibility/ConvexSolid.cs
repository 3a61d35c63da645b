using Renderer.Core.Geometry;

namespace Renderer.Shadows.Visibility;

/// <summary>A convex part of space, which may be unbounded, that can be taken away from polygons.</summary>
/// <param name="planes">Facing in.</param>
internal sealed class ConvexSolid(Plane[] planes)
{
    /// <summary>All that is straight before or behind a polygon.</summary>
    public static ConvexSolid Through(ConvexPolygon polygon) =>
        new([.. Enumerable.Range(0, polygon.Vertices.Length).Select(edge => -polygon.Fence(edge))]);

    /// <summary>
    /// Whether some of the front of a polygon is inside. On the surface, only a front that faces out is not.
    /// </summary>
    /// <param name="polygon">With the default plane, it faces neither way.</param>
    /// <param name="epsilon">What is this near a plane lies in it.</param>
    /// <param name="rest">If the answer is yes, gets the parts that are outside.</param>
    public bool Buries(ConvexPolygon polygon, double epsilon, List<ConvexPolygon>? rest = null)
    {
        // Most solids that are asked only touch the polygon, which shows without a cut.
        foreach (ref readonly var plane in planes.AsSpan())
        {
            if (IsOutside(plane, polygon.SideOf(plane, epsilon)))
                return false;
        }
        int before = rest?.Count ?? 0;
        foreach (ref readonly var plane in planes.AsSpan())
        {
            var side = polygon.SideOf(plane, epsilon);
            if (IsOutside(plane, side))
            {
                rest?.RemoveRange(before, rest.Count - before);
                return false;
            }
            if (side != Side.Both)
                continue;
            (polygon, var outside) = polygon.Split(plane, epsilon);
            rest?.Add(outside);
        }
        return true;

        bool IsOutside(in Plane plane, Side side) =>
            side == Side.Back || (side == Side.On && plane.Normal.Dot(polygon.Plane.Normal) < -0.5);
    }
}
