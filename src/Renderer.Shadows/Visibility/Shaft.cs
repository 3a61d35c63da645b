using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// The lines that leave a source in the directions between three given ones. Each shaft has an occlusion tree of its
/// own, which bounds memory and lets threads share the work (Bittner 2002, section 8.11.1).
/// </summary>
internal sealed class Shaft : IShaft
{
    private readonly Vec3 _a, _b, _c, _axis;
    private readonly Plane[] _walls;

    // Null if the source is too thin to have any; such a shaft is never handed out.
    private readonly Polyhedron? _lines;

    private Shaft(Source source, Vec3 a, Vec3 b, Vec3 c)
    {
        (Source, _a, _b, _c) = (source, a, b, c);
        _axis = (a + b + c).Normalized();
        _walls = [Wall(a.Cross(b)), Wall(b.Cross(c)), Wall(c.Cross(a))];
        if (source.Shape is { } shape)
            _walls = [.. _walls, shape.Plane];
        _lines = source.Corners.Length == 1
            ? Polyhedron.Simplex(new(a, default), new(b, default), new(c, default))
            : LinesFromPolygon();

        Plane Wall(Vec3 inward) => Plane.Through(source.Corners.MinBy(inward.Dot), inward.Normalized());
    }

    public Source Source { get; }

    public Polyhedron Lines => _lines!;

    public double Epsilon => Source.Epsilon;

    public Bounds Start => Bounds.Of(Source.Corners);

    /// <summary>Four shafts to each octant that the source faces.</summary>
    public static Shaft[] Around(Source source)
    {
        var (x, y, z) = Frame(source);
        List<Shaft> shafts = [];
        foreach (var (a, b) in (ReadOnlySpan<(Vec3, Vec3)>)[(x, y), (y, -x), (-x, -y), (-y, x)])
        {
            shafts.AddRange(Quarters(source, a, b, z));
            if (source.Shape is null)
                shafts.AddRange(Quarters(source, b, a, -z));
        }
        return [.. shafts];
    }

    public Shaft[] Quarters() => Quarters(Source, _a, _b, _c);

    /// <summary>A distance that grows along every line of the shaft.</summary>
    public double Depth(Vec3 point) => _axis.Dot(point - Source.Center);

    public double LeastDepth(in Bounds box) => Depth(box.Farthest(-_axis));

    public bool MayMeet(in Bounds box)
    {
        foreach (var wall in _walls)
        {
            if (wall.Height(box.Farthest(wall.Normal)) < -Source.Epsilon)
                return false;
        }
        return true;
    }

    public Probe? ProbeOf(ConvexPolygon polygon, Side side) =>
        Source.BlockerOf(polygon, side) is { } blocker && Depths(blocker.Shape) is var (least, _)
            ? new(blocker, Source.LinesTo(blocker.Shape.Vertices), least)
            : null;

    /// <summary>The range of depth of the part of a polygon that is in the shaft, or null if none is.</summary>
    public (double Least, double Most)? Depths(ConvexPolygon polygon)
    {
        if (polygon.Within(_walls, Epsilon) is not { } inside)
            return null;
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (var vertex in inside.Vertices)
            (least, most) = (Math.Min(least, Depth(vertex)), Math.Max(most, Depth(vertex)));
        return (least, most);
    }

    private static (Vec3 X, Vec3 Y, Vec3 Z) Frame(Source source)
    {
        // Round a point the frame is askew, so that no edge of a regular scene lies in the wall between two shafts.
        Vec3 z = source.Shape?.Plane.Normal ?? new Vec3(1, Math.E, Math.PI).Normalized();
        Vec3 x = z.Cross(Math.Abs(z.X) < 0.7 ? new(Math.PI, 0.1, 0.2) : new(0.1, Math.PI, 0.2)).Normalized();
        return (x, z.Cross(x), z);
    }

    private static Shaft[] Quarters(Source source, Vec3 a, Vec3 b, Vec3 c)
    {
        Vec3 ab = (a + b).Normalized(), bc = (b + c).Normalized(), ca = (c + a).Normalized();
        Shaft[] all = [new(source, a, ab, ca), new(source, b, bc, ab), new(source, c, ca, bc), new(source, ab, bc, ca)];
        return Array.FindAll(all, shaft => shaft._lines is not null);
    }

    /// <summary>Starts from a simplex that is large enough, and cuts it down.</summary>
    private Polyhedron? LinesFromPolygon()
    {
        // No moment is longer than the source's radius. About the normal, that gives the two cap planes.
        double radius = 1.01 * Source.Corners.Max(corner => (corner - Source.Center).Length);
        var (x, y, z) = Frame(Source);
        Vec3 least = (x + y + z) * -radius;
        var lines = Polyhedron.Simplex(
            new(_a, least), new(_b, least), new(_c, least),
            new(default, x * radius), new(default, y * radius), new(default, z * radius));
        Vec3 across = (_b - _a).Cross(_c - _a), sum = across * (1 / across.Dot(_a));
        Plucker[] bounds = [new(-z, sum * radius), new(-x, sum * radius), new(-y, sum * radius)];
        foreach (var bound in bounds.Concat(Source.Edges(Source.Corners).Select(edge => -edge)))
        {
            // A cut keeps points on their rays, but the tolerances need directions of unit length.
            if (lines.Clip(bound, Source.Epsilon) is not { } inside)
                return null;
            lines = inside.Rescaled(point => point.Direction == default ? 1 : 1 / point.Direction.Dot(sum));
        }
        return lines;
    }
}
