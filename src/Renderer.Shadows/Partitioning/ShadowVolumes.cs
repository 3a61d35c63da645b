using Renderer.Core.Geometry;

namespace Renderer.Shadows.Partitioning;

/// <summary>
/// The shadow volumes of a convex blocker under a convex light, as planes that have the volume behind them (Nishita and
/// Nakamae's criteria). The light is on one side of the blocker's plane, and the blocker in front of the light's.
/// </summary>
internal static class ShadowVolumes
{
    /// <summary>
    /// Whether the whole light is clear of the blocker's plane. If not, the blocker alone hides it from nowhere.
    /// </summary>
    public static bool HasUmbra(ConvexPolygon blocker, Vec3[] light, double epsilon) =>
        light.Min(blocker.Plane.Height) > epsilon || light.Max(blocker.Plane.Height) < -epsilon;

    /// <summary>
    /// The points that the blocker hides from all of the light; for a point light, its shadow volume.
    /// </summary>
    public static List<Plane> Umbra(ConvexPolygon blocker, Vec3[] light, double epsilon)
    {
        blocker = Facing(blocker, light, epsilon);
        return [blocker.Plane, .. Tangents(blocker, light, outermost: true, epsilon)];
    }

    /// <summary>
    /// The points that it hides from some of the light: behind the light-source vertex and edge planes that separate
    /// the two.
    /// </summary>
    public static List<Plane> Penumbra(ConvexPolygon blocker, ConvexPolygon light, double epsilon)
    {
        blocker = Facing(blocker, light.Vertices, epsilon);
        return
        [
            blocker.Plane,
            .. Tangents(blocker, light.Vertices, outermost: false, epsilon),
            .. Tangents(light, blocker.Vertices, outermost: false, epsilon).Select(plane => -plane),
        ];
    }

    private static ConvexPolygon Facing(ConvexPolygon blocker, Vec3[] light, double epsilon) =>
        blocker.Plane.SideOf(light, epsilon) == Side.Back ? blocker.Reversed() : blocker;

    /// <summary>
    /// For each edge, the plane through it and the point that leans furthest out over it, or furthest in. The polygon
    /// is behind each plane; the points are behind it too in the first case, and in front in the second.
    /// </summary>
    public static IEnumerable<Plane> Tangents(ConvexPolygon polygon, Vec3[] points, bool outermost, double epsilon)
    {
        for (int edge = 0; edge < polygon.Vertices.Length; edge++)
        {
            var fence = polygon.Fence(edge);
            double? best = null;
            foreach (var point in points)
            {
                double outwards = fence.Height(point), height = Math.Max(0, polygon.Plane.Height(point));
                // A point on the edge's line is in every plane through the edge.
                if (Math.Abs(outwards) + height <= epsilon)
                    continue;
                double lean = Math.Atan2(outwards, height);
                best = best is not { } other ? lean : outermost ? Math.Max(other, lean) : Math.Min(other, lean);
            }
            if (best is { } angle)
            {
                Vec3 normal = fence.Normal * Math.Cos(angle) - polygon.Plane.Normal * Math.Sin(angle);
                yield return Plane.Through(polygon.Vertices[edge], normal);
            }
        }
    }
}
