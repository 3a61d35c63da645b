using Renderer.Core.Geometry;

namespace Renderer.Shadows.Plans;

/// <summary>Vertical walls and planes, which stand for the segments and lines of the X-Z ground plan.</summary>
internal static class Upright
{
    public static Vec3 Up => new(0, 1, 0);

    public static Vec3 Flat(Vec3 point) => point with { Y = 0 };

    /// <summary>The level direction, of unit length, a quarter turn to the left of another.</summary>
    public static Vec3 LeftOf(Vec3 way) => Up.Cross(way).Normalized();

    /// <summary>Whether a polygon's plan is a segment.</summary>
    public static bool IsUpright(this ConvexPolygon polygon, double epsilon) =>
        Math.Abs(polygon.Plane.Normal.Y) is var lean && lean < 0.5
        && (lean == 0 || (polygon.Bounds is var (min, max) && lean * (max.Y - min.Y) <= epsilon));

    public static ConvexPolygon FacingUp(this ConvexPolygon polygon) =>
        polygon.Plane.Normal.Y > 0 ? polygon : polygon.Reversed();

    /// <summary>The wall that hangs from an edge, whose ends are named as they are seen from its front.</summary>
    public static ConvexPolygon Wall(Vec3 left, Vec3 right, double bottom) => new(
        [left, left with { Y = bottom }, right with { Y = bottom }, right], Plane.Through(left, LeftOf(left - right)));

    /// <summary>The edge that a <see cref="Wall"/> hangs from. Reversing the wall swaps its ends.</summary>
    public static (Vec3 Left, Vec3 Right) Top(this ConvexPolygon wall) => (wall.Vertices[0], wall.Vertices[3]);

    /// <summary>An upright polygon's outermost vertices, as seen from its front.</summary>
    public static (Vec3 Left, Vec3 Right) Ends(this ConvexPolygon wall)
    {
        Vec3 rightward = Up.Cross(wall.Plane.Normal), left = wall.Vertices[0], right = left;
        foreach (var vertex in wall.Vertices)
        {
            left = rightward.Dot(vertex - left) < 0 ? vertex : left;
            right = rightward.Dot(vertex - right) > 0 ? vertex : right;
        }
        return (left, right);
    }

    /// <summary>The edges that have a length in plan: of an upright polygon, the upper ones only.</summary>
    public static IEnumerable<(Vec3 From, Vec3 To)> Rim(this ConvexPolygon polygon, double epsilon)
    {
        bool isUpright = polygon.IsUpright(epsilon);
        for (int i = 0; i < polygon.Vertices.Length; i++)
        {
            var (from, to) = (polygon.Vertices[i], polygon.After(i));
            if (Flat(to - from).Length > epsilon && (!isUpright || Up.Cross(to - from).Dot(polygon.Plane.Normal) > 0))
                yield return (from, to);
        }
    }

    /// <summary>The vertical planes round a polygon that is not upright, facing in.</summary>
    public static IEnumerable<Plane> Fences(this ConvexPolygon polygon, double epsilon) => polygon.Rim(epsilon)
        .Select(edge => Plane.Through(edge.From, LeftOf(edge.To - edge.From) * Math.Sign(polygon.Plane.Normal.Y)));

    /// <summary>The point of a plane that is straight above or below another.</summary>
    public static Vec3 Onto(Vec3 point, in Plane plane) => point - Up * (plane.Height(point) / plane.Normal.Y);

    /// <summary>
    /// Where a level plane cuts a polygon, as a wall of no height that faces the same way. What lies in the plane
    /// counts as beneath it, so a floor is never cut, and a wall that stands on the plane is.
    /// </summary>
    public static ConvexPolygon? Section(this ConvexPolygon polygon, double height, double epsilon)
    {
        Vec3? left = null, right = null;
        for (int i = 0; i < polygon.Vertices.Length; i++)
        {
            var (from, to) = (polygon.Vertices[i], polygon.After(i));
            if (from.Y - height > epsilon && to.Y - height <= epsilon)
                left = Crossing(to, from);
            else if (from.Y - height <= epsilon && to.Y - height > epsilon)
                right = Crossing(from, to);
        }
        return left is { } a && right is { } b && (b - a).Length > epsilon ? Wall(a, b, height) : null;

        // Always from the lower end, so that the neighbour across this edge gets the same point.
        Vec3 Crossing(Vec3 low, Vec3 high) =>
            (low + (high - low) * Math.Max(0, (height - low.Y) / (high.Y - low.Y))) with { Y = height };
    }
}
