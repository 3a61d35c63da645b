using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Plans;

/// <summary>The lines of the ground plan that leave a source in the directions between two given ones.</summary>
internal sealed class PlanShaft : IShaft
{
    private const int MaxHalvings = 8;

    private readonly Vec3 _right, _left, _axis;
    private readonly Plane[] _walls;

    private PlanShaft(PlanSource source, Vec3 right, Vec3 left, Polyhedron lines)
    {
        (Source, _right, _left, Lines) = (source, right, left, lines);
        _axis = (right + left).Normalized();
        _walls =
        [
            Plane.Through(source.Right, Upright.LeftOf(right)),
            Plane.Through(source.Left, -Upright.LeftOf(left)),
            Plane.Through(source.Left, source.IsPoint ? _axis : Upright.LeftOf(source.Right - source.Left)),
        ];
        if (source.Reach is { } reach)
            _walls = [reach, .. _walls];
    }

    public PlanSource Source { get; }

    public Polyhedron Lines { get; }

    public double Epsilon => Source.Epsilon;

    public Bounds Start => Bounds.Of([Source.Left, Source.Right]);

    /// <summary>The hyperplanes that bound the directions.</summary>
    public Plucker[] Bearings => [Source.Bearing(_right), -Source.Bearing(_left)];

    /// <summary>Two shafts for an edge, and four round a point. They part askew to a regular scene.</summary>
    public static PlanShaft[] Around(PlanSource source)
    {
        if (source.IsPoint)
        {
            Vec3 x = new Vec3(Math.PI, 0, 1).Normalized(), z = Upright.LeftOf(x);
            return [FromPoint(x, z), FromPoint(z, -x), FromPoint(-x, -z), FromPoint(-z, x)];
        }
        Vec3 along = Upright.Flat(source.Right - source.Left).Normalized();
        Vec3 ahead = (Upright.LeftOf(along) + along * (Math.PI / 32)).Normalized();
        return [new(source, along, ahead, FromEdge(along)), new(source, ahead, -along, FromEdge(-along))];

        PlanShaft FromPoint(Vec3 a, Vec3 b) => new(source, a, b, Polyhedron.Simplex(new(a, default), new(b, default)));

        // The lines along the edge are all one line, so the set is a triangle.
        Polyhedron FromEdge(Vec3 way) => Polyhedron.Simplex(
            new(way, default), source.LineThrough(source.Left, ahead), source.LineThrough(source.Right, ahead));
    }

    /// <summary>Runs a sweep, and does it again in halves if it gives up because its tree grows too large.</summary>
    public List<T> Solve<T>(Func<PlanShaft, List<T>?> sweep, int halvings = 0)
    {
        if (sweep(this) is { } found)
            return found;
        if (halvings == MaxHalvings)
            throw LineBudget.Exceeded(OcclusionTree.MaxVertices, "vertices to one occlusion tree");
        var (left, right) = Lines.Split(Source.Bearing(_axis), Epsilon);
        PlanShaft[] halves = [new(Source, _right, _axis, right), new(Source, _axis, _left, left)];
        return [.. halves.SelectMany(half => half.Solve(sweep, halvings + 1))];
    }

    /// <summary>A distance that grows along every line of the shaft.</summary>
    public double Depth(Vec3 point) => _axis.Dot(point - Source.Left);

    public double LeastDepth(in Bounds box) => Depth(box.Farthest(-_axis));

    public bool MayMeet(in Bounds box)
    {
        if (Source.CutsSections && (box.Min.Y - Source.Left.Y > Epsilon || box.Max.Y - Source.Left.Y <= Epsilon))
            return false;
        foreach (var wall in _walls)
        {
            if (wall.Height(box.Farthest(wall.Normal)) < -Epsilon)
                return false;
        }
        return true;
    }

    /// <summary>The probe's shape is the part of the polygon that is in the shaft.</summary>
    public Probe? ProbeOf(ConvexPolygon polygon, Side side)
    {
        var (left, right) = (Source.Left, Source.Right);
        if ((Source.CutsSections ? polygon.Section(left.Y, Epsilon) : polygon) is not { } whole
            || (whole.Plane.SideOf([left, right], Epsilon) & side) == 0
            || whole.Within(_walls, Epsilon) is not { } shape)
        {
            return null;
        }
        shape = side == Side.Front ? shape : shape.Reversed();
        var points = shape.IsUpright(Epsilon) && shape.Ends() is var (a, b) ? [a, b] : shape.Vertices;
        var (lines, depth) = (new Plucker[2 * points.Length], double.PositiveInfinity);
        for (int i = 0; i < points.Length; i++)
        {
            lines[2 * i] = Source.LineThrough(left, (points[i] - left) * (1 / Source.Size));
            lines[2 * i + 1] = Source.LineThrough(right, (points[i] - right) * (1 / Source.Size));
            depth = Math.Min(depth, Depth(points[i]));
        }
        return new(new(shape, Source.HyperplanesOf(shape)), lines, depth);
    }
}
