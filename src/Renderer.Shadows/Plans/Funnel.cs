using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Plans;

/// <summary>
/// A convex set of lines of the ground plan, as the ring of its extremal lines (Bittner 2002, section 7.4.2). A line
/// is the coefficients of its equation, so its product with a point is how far to its left the point lies.
/// </summary>
internal readonly struct Funnel
{
    private readonly PlanSource _source;
    private readonly Vec3[] _lines;

    private Funnel(PlanSource source, Vec3[] lines) => (_source, _lines) = (source, lines);

    /// <summary>The lines of a cell that are in front of all of a blocker's hyperplanes, if there are any.</summary>
    public static Funnel? Of(PlanSource source, Polyhedron cell, Blocker blocker)
    {
        var ring = new ConvexPolygon(Ring(cell), default);
        foreach (var (direction, moment) in blocker.Hyperplanes)
        {
            if (ring.Clip(new(new(moment.Z, -moment.X, direction.Y), 0), source.Epsilon) is not { } inside)
                return null;
            ring = inside;
        }
        return new(source, ring.Vertices);
    }

    /// <summary>The part of a segment that the lines cross.</summary>
    public (Vec3 From, Vec3 To) Span(Vec3 from, Vec3 to)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        Vec3 a = Dual(from), b = Dual(to);
        foreach (var line in _lines)
        {
            // The segment's own line crosses it nowhere in particular, and its neighbours in the ring say where.
            double start = line.Dot(a), drop = start - line.Dot(b);
            if (Math.Abs(drop) > _source.Epsilon)
                (least, most) = (double.MinNative(least, start / drop), double.MaxNative(most, start / drop));
        }
        return least > most ? (from, to) : (At(least), At(most));

        Vec3 At(double share) => share >= 1 ? to : from + (to - from) * Math.Max(share, 0);
    }

    /// <summary>A funnel of one line from well inside this one.</summary>
    public Funnel Middle() => new(_source, [new ConvexPolygon(_lines, default).Center]);

    /// <summary>
    /// The hulls of the lines that meet a polygon and of the points that they meet, or null if they all miss it.
    /// </summary>
    public (Funnel Lines, ConvexPolygon Part)? Meeting(ConvexPolygon polygon)
    {
        var corners = polygon.Vertices;
        int count = corners.Length * _lines.Length;
        Span<double> heights = count <= 256 ? stackalloc double[count] : new double[count];
        double least = 0, most = 0;
        for (int i = 0, next = 0; i < corners.Length; i++)
        {
            Vec3 corner = Dual(corners[i]);
            foreach (var line in _lines)
            {
                double height = heights[next++] = line.Dot(corner);
                (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
            }
        }
        if (Sides.Of(least, most, _source.Epsilon) != Side.Both)
            return null;
        var (lines, points) = (Trim(_lines, heights, 1, _lines.Length), Trim(corners, heights, _lines.Length, 1));
        return (new(_source, lines), points == corners ? polygon : new(points, polygon.Plane));
    }

    /// <summary>A polyhedron's vertices are in no order, so they are sorted by their angle about its middle.</summary>
    private static Vec3[] Ring(Polyhedron cell)
    {
        var lines = new Vec3[cell.Vertices.Length];
        Vec3 sum = default;
        for (int i = 0; i < lines.Length; i++)
        {
            var (direction, moment) = cell.Vertices[i];
            sum += lines[i] = new(direction.Z, -direction.X, moment.Y);
        }
        if (lines.Length <= 3)
            return lines;
        Span<double> angles = lines.Length <= 64 ? stackalloc double[lines.Length] : new double[lines.Length];
        for (int i = 0; i < lines.Length; i++)
        {
            Vec3 line = lines[i] * (1 / (sum.X * lines[i].X + sum.Y * lines[i].Y));
            double x = sum.X * line.Y - sum.Y * line.X, y = line.Z - sum.Z / (sum.X * sum.X + sum.Y * sum.Y);
            angles[i] = Math.Atan2(y, x);
        }
        angles.Sort(lines.AsSpan());
        return lines;
    }

    private Vec3 Dual(Vec3 point) => new(point.X - _source.Center.X, point.Z - _source.Center.Z, 1);

    /// <summary>
    /// Cuts off the corners of a ring that have all of another ring on one side. By duality this serves both for the
    /// points that no line meets and for the lines that meet no point.
    /// </summary>
    /// <param name="ring">Returned as it is if it loses nothing.</param>
    /// <param name="heights">The product of each member of one ring with each of the other.</param>
    /// <param name="step">From one member of this ring to the next, in <paramref name="heights"/>.</param>
    /// <param name="otherStep">The same for the other ring.</param>
    private Vec3[] Trim(Vec3[] ring, ReadOnlySpan<double> heights, int step, int otherStep)
    {
        int others = heights.Length / ring.Length, count = 0;
        Span<Vec3> kept = ring.Length <= 16 ? stackalloc Vec3[2 * ring.Length] : new Vec3[2 * ring.Length];
        bool isCut = false;
        for (int i = 0; i < ring.Length; i++)
        {
            var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
            for (int k = 0; k < others; k++)
            {
                double height = heights[i * step + k * otherStep];
                (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
            }
            if (least <= _source.Epsilon / 16 && most >= -_source.Epsilon / 16)
            {
                kept[count++] = ring[i];
                continue;
            }
            isCut = true;
            // Towards each neighbour, the first place where a member of the other ring changes sides.
            for (int turn = ring.Length == 2 ? 1 : -1; turn <= 1; turn += 2)
            {
                var (j, share) = ((i + turn + ring.Length) % ring.Length, double.PositiveInfinity);
                for (int k = 0; k < others; k++)
                {
                    double here = heights[i * step + k * otherStep], there = heights[j * step + k * otherStep];
                    if (here * there < 0)
                        share = double.MinNative(share, here / (here - there));
                }
                if (share <= 1)
                    kept[count++] = ring[i] + (ring[j] - ring[i]) * share;
            }
        }
        return isCut ? kept[..count].ToArray() : ring;
    }
}
