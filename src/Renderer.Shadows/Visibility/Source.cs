using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// A point, or the front of a convex polygon, with the space of the lines that leave it. Plücker coordinates are taken
/// about its centre and all tolerances are lengths, so neither the scene's scale nor its place matters.
/// </summary>
internal sealed class Source
{
    /// <summary>
    /// Each edge is a facet of most cells, so a source with more is taken as a rectangle and trimmed late.
    /// </summary>
    public const int MaxCorners = 6;

    private readonly Plucker[] _rim = [];
    private Shaft[]? _shafts;

    public Source(Vec3 point, TriangleSoup scene)
    {
        (Center, Corners) = (point, [point]);
        (Size, Epsilon) = (scene.Bounds.Including(point).Size, EpsilonFor(new(point, point), scene));
    }

    public Source(ConvexPolygon polygon, TriangleSoup scene)
    {
        (Shape, Center) = (polygon, polygon.Center);
        (Size, Epsilon) = (scene.Bounds.Including(polygon.Bounds).Size, EpsilonFor(polygon.Bounds, scene));
        Corners = polygon.Vertices.Length <= MaxCorners ? polygon.Vertices : Rectangle(polygon);
        if (polygon.Bounds.Size < 64 * Epsilon)
            Corners = [Center];
        else if (polygon.Vertices.Length > MaxCorners)
            _rim = [.. Edges(polygon.Vertices).Select(edge => -edge)];
    }

    /// <summary>Null for a point, which sees all round.</summary>
    public ConvexPolygon? Shape { get; }

    public Vec3 Center { get; }

    /// <summary>A point or a convex polygon that holds the source.</summary>
    public Vec3[] Corners { get; }

    /// <summary>The size of the scene with the source.</summary>
    public double Size { get; }

    /// <summary>Gaps narrower than this are closed, and what is this near a plane lies in it.</summary>
    public double Epsilon { get; }

    /// <summary>Null unless the source is a face of a box.</summary>
    public BoxSkin? Skin { get; init; }

    /// <summary>Between them they hold every line that leaves the source.</summary>
    public Shaft[] Shafts => _shafts ??= Shaft.Around(this);

    public static double EpsilonFor(Bounds region, TriangleSoup scene) =>
        4 * Math.Max(scene.Tolerance.Coplanar, new Tolerance(scene.Bounds.Including(region), region).Coplanar);

    /// <summary>The lines that strike one side of a polygon, or null if there are none.</summary>
    public Blocker? BlockerOf(ConvexPolygon polygon, Side side)
    {
        if (!polygon.Plane.SideOf(Corners, Epsilon).HasFlag(side))
            return null;
        if ((Shape is null ? polygon : polygon.Clip(Shape.Plane, Epsilon)) is not { } shape)
            return null;
        shape = side == Side.Front ? shape : shape.Reversed();
        return Edges(shape.Vertices) is { Length: >= 3 } edges ? new(shape, edges) : null;
    }

    /// <summary>The same for as much of a polygon as this source has to look at.</summary>
    public Blocker? TargetOf(ConvexPolygon polygon, Side side) =>
        (Skin is null ? polygon : Skin.Trim(polygon)) is { } part ? BlockerOf(part, side) : null;

    /// <summary>The lines from each corner to each of some points.</summary>
    public Plucker[] LinesTo(Vec3[] points)
    {
        var lines = new Plucker[Corners.Length * points.Length];
        int count = 0;
        foreach (var corner in Corners)
        {
            foreach (var point in points)
                lines[count++] = Plucker.Along(corner - Center, (point - corner) * (1 / Size));
        }
        return lines;
    }

    /// <summary>
    /// The hyperplanes of an outline's edges. The lines that strike its front are in front of them all.
    /// </summary>
    public Plucker[] Edges(Vec3[] outline)
    {
        var edges = new Plucker[outline.Length];
        int count = 0;
        for (int i = 0; i < outline.Length; i++)
        {
            Vec3 back = outline[i] - outline[i + 1 < outline.Length ? i + 1 : 0];
            // So short an edge has no direction to speak of.
            if (back.Length is var length && length > Epsilon)
                edges[count++] = Plucker.Along(outline[i] - Center, back * (1 / length));
        }
        return count == edges.Length ? edges : edges[..count];
    }

    /// <summary>
    /// For a line that passes within <see cref="Corners"/> but misses the source, the edge it misses most.
    /// </summary>
    public Plucker? RimMissedBy(in Plucker line)
    {
        var (missed, least) = (default(Plucker?), 0.0);
        foreach (var edge in _rim)
        {
            if (edge.Side(line) is var height && height < least)
                (missed, least) = (edge, height);
        }
        return missed;
    }

    /// <summary>Where a real line leaves the source, and where it meets a target's plane.</summary>
    public (Vec3 From, Vec3 To) Ends(in Plucker line, Blocker target)
    {
        var (from, plane) = (Center, target.Shape.Plane);
        if (Corners.Length > 1)
            from += Shape!.Plane.Normal.Cross(line.Moment) * (1 / Shape.Plane.Normal.Dot(line.Direction));
        return (from, from - line.Direction * (plane.Height(from) / plane.Normal.Dot(line.Direction)));
    }

    private static Vec3[] Rectangle(ConvexPolygon polygon)
    {
        int longest = Enumerable.Range(0, polygon.Vertices.Length)
            .MaxBy(i => (polygon.After(i) - polygon.Vertices[i]).Length);
        Vec3 origin = polygon.Vertices[longest], u = (polygon.After(longest) - origin).Normalized();
        Vec3 v = polygon.Plane.Normal.Cross(u);
        var (min, max) =
            Bounds.Of([.. polygon.Vertices.Select(p => new Vec3(u.Dot(p - origin), v.Dot(p - origin), 0))]);
        return [At(min.X, min.Y), At(max.X, min.Y), At(max.X, max.Y), At(min.X, max.Y)];

        Vec3 At(double x, double y) => origin + u * x + v * y;
    }
}
