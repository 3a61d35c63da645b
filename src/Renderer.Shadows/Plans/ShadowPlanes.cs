using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Plans;

/// <summary>
/// The conservative funnel test (Bittner 2002, section 7.5). The rays of a funnel that graze an occluder's top stay
/// above two planes, so whatever is behind the occluder and beneath either plane is hidden. The planes are taken from
/// only as much of source and occluder as the funnel crosses, and the funnel narrows to what is left of the target.
/// </summary>
internal sealed class ShadowPlanes(PlanSource source, LineBudget budget)
{
    // Each narrowing gains less than the last, and they need not end.
    private const int Narrowings = 3;

    private readonly double _epsilon = source.Epsilon;

    /// <summary>Whether some part of a polygon is left. False means that no ray of the funnel reaches it.</summary>
    /// <param name="funnel">Its lines cross all the occluders.</param>
    /// <param name="occluders">Walls that face the source.</param>
    /// <param name="part">In front of the source.</param>
    /// <param name="counts">If given, has the last word on each part left. No occluder's plane cuts those.</param>
    public bool Leave(
        Funnel funnel,
        OccluderSequence? occluders,
        ConvexPolygon part,
        Func<Funnel, ConvexPolygon, bool>? counts = null)
    {
        for (int round = 0; round < Narrowings; round++)
        {
            budget.Spend(1);
            if (funnel.Meeting(part) is not var (lines, met))
                return false;
            if (Clip(funnel = lines, occluders, met) is not { } left)
                return false;
            if ((part = left) == met)
                break;
        }
        for (var rest = occluders; rest is not null; rest = rest.Earlier)
        {
            if (part.SideOf(rest.Latest.Shape.Plane, _epsilon) != Side.Both)
                continue;
            var (front, back) = part.Split(rest.Latest.Shape.Plane, _epsilon);
            return Leave(funnel, occluders, front, counts) || Leave(funnel, occluders, back, counts);
        }
        return counts?.Invoke(funnel, part) ?? true;
    }

    private ConvexPolygon? Clip(in Funnel funnel, OccluderSequence? occluders, ConvexPolygon? part)
    {
        var eyes = funnel.Span(source.Left, source.Right);
        for (; occluders is not null && part is not null; occluders = occluders.Earlier)
        {
            var wall = occluders.Latest.Shape;
            if (part.SideOf(wall.Plane, _epsilon) != Side.Back)
                continue;
            var (left, right) = wall.Top();
            // The plane through the top that has all the eyes beneath it.
            if (Tangent(right, left, eyes, 1) is { } overTop)
                part = part.Clip(overTop, _epsilon);
            // The plane through the source that has all the top above it.
            if (part is not null && !source.IsPoint
                && Tangent(source.Left, source.Right, funnel.Span(left, right), -1) is { } underTop)
            {
                part = part.Clip(underTop, _epsilon);
            }
        }
        return part;
    }

    /// <summary>
    /// The plane, facing up, through a line and one end of a segment that lies to the left of it. The other end is
    /// beneath the plane if <paramref name="sign"/> is 1, and above it if -1.
    /// </summary>
    private Plane? Tangent(Vec3 from, Vec3 to, (Vec3 One, Vec3 Other) ends, double sign)
    {
        Vec3 along = to - from, one = along.Cross(ends.One - from), other = along.Cross(ends.Other - from);
        // An end that is on the line lies in every such plane.
        double least = _epsilon * _epsilon * along.Dot(along);
        Vec3 normal = one.Dot(one) > least && (other.Dot(other) <= least || sign * one.Dot(ends.Other - from) <= 0)
            ? one
            : other;
        return normal.Dot(normal) > least ? Plane.Through(from, normal.Normalized()) : null;
    }
}
