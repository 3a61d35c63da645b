using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// A conservative bound on the points that see an edge as a silhouette against a light's rectangle: the edge's penumbra
/// wedge. A point is in it only if it is in front of both planes, and no less than the edge in Z and in all four
/// <see cref="Slopes"/>.
/// </summary>
/// <remarks>
/// A double wedge also holds the points that are less than <c>Overlap</c> in front of both planes. For a single one
/// that is minus infinity.
/// </remarks>
internal readonly record struct Wedge(
    Vector128<float> LeastSlopes, float LeastZ, Plane Front, Plane Back, float Overlap)
{
    /// <summary>
    /// Widens bounds, relative to the lengths that went into them, by more than single precision can lose.
    /// </summary>
    public const double Margin = 1e-6;

    public static Wedge Of(in SilhouetteEdge edge, Vec2 halfSize)
    {
        double slack = Margin * (edge.A.MaxNorm + edge.B.MaxNorm + halfSize.X + halfSize.Y);
        var slopes = Vector128.Min(Slopes(edge.A, halfSize, -1), Slopes(edge.B, halfSize, -1));
        float z = (float)(Math.Min(edge.A.Z, edge.B.Z) * (1 - Margin));
        if (TangentPlanes(edge, halfSize, slack) is var (front, back))
            return new(slopes, z, front, back, float.NegativeInfinity);
        // The light is all around the edge, which leaves the space in which its faces make it a silhouette.
        return new(slopes, z, Widened(edge.First, slack), Widened(edge.Second, slack), (float)(4 * slack));
    }

    /// <summary>
    /// How far a point leans out over each side of the rectangle. The pyramid from a point to the rectangle holds just
    /// those points that lean out no further than it does.
    /// </summary>
    /// <param name="point">In the light's frame, and in front of it.</param>
    /// <param name="halfSize">Of the rectangle.</param>
    /// <param name="rounding">+1 for an upper bound, -1 for a lower one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Slopes(Vec3 point, Vec2 halfSize, int rounding)
    {
        Vector256<double> along = Vector256.Create(point.X, -point.X, point.Y, -point.Y);
        Vector256<double> side = Vector256.Create(halfSize.X, halfSize.X, halfSize.Y, halfSize.Y);
        var slopes = (along - side + (Vector256.Abs(along) + side) * (Margin * rounding)) / point.Z;
        return Vector128.Narrow(slopes.GetLower(), slopes.GetUpper());
    }

    /// <summary>
    /// Chin and Feiner's two planes through the edge that touch the light, turned inwards past the parts of the light
    /// from which the edge is no silhouette. There are none if the edge points at the light.
    /// </summary>
    private static (Plane, Plane)? TangentPlanes(in SilhouetteEdge edge, Vec2 halfSize, double slack)
    {
        Vec3 a = edge.A, along = edge.B - a;

        // Seen along the edge, corner q is to the left of corner p when Turn(p, q) is positive.
        Vec3 moment = a.Cross(along);
        double Turn(Vec3 p, Vec3 q) =>
            along.Z * (p.X * q.Y - p.Y * q.X) + moment.X * (q.X - p.X) + moment.Y * (q.Y - p.Y);

        double clearance = slack * along.MaxNorm;
        if (Math.Abs(moment.Y) <= Math.Abs(along.Z) * halfSize.X + clearance
            && Math.Abs(moment.X) <= Math.Abs(along.Z) * halfSize.Y + clearance)
        {
            return null;
        }

        Vec3 right = new(-halfSize.X, -halfSize.Y, 0), left = right;
        ReadOnlySpan<Vec3> otherCorners = [-right, right with { X = halfSize.X }, right with { Y = halfSize.Y }];
        foreach (var corner in otherCorners)
        {
            right = Turn(right, corner) < 0 ? corner : right;
            left = Turn(left, corner) > 0 ? corner : left;
        }
        Vec3 front = Advance(edge, right, left, slack), back = Advance(edge, left, right, slack);
        return (Widened((front - a).Cross(along), a, slack), Widened(along.Cross(back - a), a, slack));
    }

    /// <summary>Moves across the light for as long as the edge's faces are clearly seen from the same side.</summary>
    private static Vec3 Advance(in SilhouetteEdge edge, Vec3 from, Vec3 to, double slack)
    {
        double first = edge.First.Height(from), second = edge.Second.Height(from);
        if (first * second >= 0 || Math.Abs(first) <= slack || Math.Abs(second) <= slack)
            return from;
        double share = Math.Min(Reach(first, edge.First.Height(to)), Reach(second, edge.Second.Height(to)));
        return from + (to - from) * share;

        double Reach(double start, double end)
        {
            double fall = Math.Abs(start) - end * Math.Sign(start), room = Math.Abs(start) - slack;
            return fall > room ? room / fall : 1;
        }
    }

    private static Plane Widened(Vec3 normal, Vec3 point, double slack) =>
        Widened(Plane.Through(point, normal * (1 / normal.MaxNorm)), slack);

    private static Plane Widened(Plane plane, double slack) =>
        double.IsFinite(plane.Offset) ? plane with { Offset = plane.Offset + 2 * slack } : default;
}
