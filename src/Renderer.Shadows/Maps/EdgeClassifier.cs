using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>
/// Tells an edge's kind from the surfaces on its sides (Bittner 5.6.3). It goes by where they are, not by how their
/// triangles are joined, so that unwelded and intersecting models need no repair.
/// </summary>
internal sealed class EdgeClassifier(TriangleSoup soup, Chart chart, double creaseDegrees)
{
    /// <summary>Shading normals that smooth over a sharper bend than this are a model's fault.</summary>
    private const double SharpestSmooth = 65 * Math.PI / 180;

    /// <summary>The hairlines that may lie between the sides of an edge that stands for several.</summary>
    private const int Slack = 4;

    private readonly double _creaseAngle = double.DegreesToRadians(creaseDegrees);

    /// <summary>The edge with its kind, turned so that its nearer side is on the left.</summary>
    /// <param name="edge">Its sides must not pass each other in depth.</param>
    /// <param name="places">The map's vertices.</param>
    /// <param name="isRough">Whether its sides only come within a few hairlines of it.</param>
    public MapEdge Classify(MapEdge edge, IReadOnlyList<Vec3> places, bool isRough = false)
    {
        if (edge.Left.Face < 0 || edge.Right.Face < 0)
            return (edge.Left.Face < 0 ? edge.Reversed : edge) with { Kind = EdgeKind.Border };
        if (edge is not { Left.Facet: { } left, Right.Facet: { } right })
            return (edge.Left.Facet is null ? edge.Reversed : edge) with { Kind = EdgeKind.Silhouette };

        Vec3 from = places[edge.From], to = places[edge.To];
        double lead = Lead(from, left, right, isRough), leadAtEnd = Lead(to, left, right, isRough);
        if (lead != 0 || leadAtEnd != 0)
            return (lead + leadAtEnd < 0 ? edge.Reversed : edge) with { Kind = EdgeKind.Contour };
        return edge with { Kind = KindOfJoint(from, to, left, right) };
    }

    /// <summary>Where the sides of an edge pass each other in depth, if they do.</summary>
    public Vec3? Crossing(MapEdge edge, IReadOnlyList<Vec3> places)
    {
        if (edge is not { Left.Facet: { } left, Right.Facet: { } right })
            return null;
        Vec3 from = places[edge.From], to = places[edge.To];
        double start = Lead(from, left, right, false), end = Lead(to, left, right, false);
        return start * end < 0 && start / (start - end) is > 0 and < 1 and var share
            ? chart.Between(from, to, share)
            : null;
    }

    private static double Angle(Vec3 a, Vec3 b) => Math.Atan2(a.Cross(b).Length, a.Dot(b));

    private static bool RunsAlongSide(Facet facet, Vec3 from, Vec3 to, double reach)
    {
        for (int i = 0; i < 3; i++)
        {
            Vec3 corner = facet.Corners[i], side = (facet.Corners[(i + 1) % 3] - corner).Normalized();
            if ((from - corner).Cross(side).Length <= reach && (to - corner).Cross(side).Length <= reach)
                return true;
        }
        return false;
    }

    /// <summary>How much nearer the left surface is than the right, at a place; 0 if they meet there.</summary>
    private double Lead(Vec3 place, Facet left, Facet right, bool isRough)
    {
        var (one, other) = (chart.Hit(place, left.Plane), chart.Hit(place, right.Plane));
        double gap = Math.Abs(right.Plane.Height(one.Point)), otherGap = Math.Abs(left.Plane.Height(other.Point));
        // Beside its edge, a surface that is seen at a glance is far from where it was.
        bool meet = isRough
            ? gap <= Slack * Reach(one.Depth) || otherGap <= Slack * Reach(other.Depth)
            : gap <= Reach(one.Depth) && otherGap <= Reach(other.Depth);
        return meet ? 0 : chart.Nearness(one.Depth) - chart.Nearness(other.Depth);
    }

    private double Reach(double depth) => chart.HairlineAt(depth) + soup.Tolerance.Lift;

    private EdgeKind KindOfJoint(Vec3 from, Vec3 to, Facet left, Facet right)
    {
        if (soup.Parts[left.Triangle] != soup.Parts[right.Triangle])
            return EdgeKind.Intersection;
        double bend = Angle(left.Plane.Normal, right.Plane.Normal);
        if (bend <= _creaseAngle + 1e-9)
            return EdgeKind.Flat;

        // The surface that is seen more squarely gives the better points.
        var sight = chart.RayAt(from).Direction;
        var plane = left.Plane.Normal.Dot(sight) < right.Plane.Normal.Dot(sight) ? left.Plane : right.Plane;
        var (start, end) = (chart.Hit(from, plane), chart.Hit(to, plane));
        double reach = Slack * Reach(Math.Max(start.Depth, end.Depth));
        if (!RunsAlongSide(left, start.Point, end.Point, reach) || !RunsAlongSide(right, start.Point, end.Point, reach))
            return EdgeKind.Intersection;

        var middle = (start.Point + end.Point) * 0.5;
        return bend <= SharpestSmooth && Angle(ShadingNormal(left, middle), ShadingNormal(right, middle)) < _creaseAngle
            ? EdgeKind.Flat
            : EdgeKind.Crease;
    }

    private Vec3 ShadingNormal(Facet facet, Vec3 point)
    {
        if (!soup.IsSmooth(facet.Triangle))
            return facet.Plane.Normal;
        Vec3 u = facet.Corners[1] - facet.Corners[0], v = facet.Corners[2] - facet.Corners[0], normal = u.Cross(v);
        var offset = (point - facet.Corners[0]) * (1 / normal.Dot(normal));
        var weights = new Vec2(
            Math.Clamp(offset.Cross(v).Dot(normal), 0, 1), Math.Clamp(u.Cross(offset).Dot(normal), 0, 1));
        return soup.ShadingNormal(facet.Triangle, weights, facet.Plane.Normal);
    }
}
