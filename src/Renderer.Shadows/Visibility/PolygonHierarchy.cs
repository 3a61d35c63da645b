using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Tracing;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Visibility;

/// <summary>A scene's polygons, in pieces of few edges, in a tree of boxes.</summary>
internal sealed class PolygonHierarchy : BoxHierarchy
{
    private const int MaxCorners = 8;

    public PolygonHierarchy(ScenePolygon[] polygons, Workers workers)
        : this(
            [
                .. polygons.SelectMany((polygon, index) =>
                    Divide(polygon.Shape).Select(shape => new Piece(shape, index, polygon.CastsShadow))),
            ],
            workers)
    {
    }

    private PolygonHierarchy(Piece[] pieces, Workers workers)
        : base(Array.ConvertAll(pieces, piece => piece.Shape.Bounds), workers) => Pieces = pieces;

    public Piece[] Pieces { get; }

    /// <summary>Cuts a polygon along diagonals until no piece has many corners.</summary>
    public static IEnumerable<ConvexPolygon> Divide(ConvexPolygon polygon, int corners = MaxCorners)
    {
        var (all, half) = (polygon.Vertices, polygon.Vertices.Length / 2);
        return all.Length <= corners
            ? [polygon]
            : Divide(new(all[..(half + 1)], polygon.Plane), corners)
                .Concat(Divide(new([.. all[half..], all[0]], polygon.Plane), corners));
    }

    /// <summary>The pieces whose bounds overlap a box, in an order that depends on the scene alone.</summary>
    public IEnumerable<int> PiecesNear(Bounds box)
    {
        Stack<int> pending = new([0]);
        while (pending.TryPop(out int index))
        {
            var node = this[index];
            if (node.IsPiece && node.Box.Overlaps(box))
                yield return node.First;
            for (int child = node.First; child < node.First + node.Children; child++)
            {
                if (this[child].Box.Overlaps(box))
                    pending.Push(child);
            }
        }
    }

    /// <summary>Whether some piece reaches clearly in front of all of some planes.</summary>
    public bool AnyWithin(ReadOnlySpan<Plane> planes, double epsilon, int index = 0)
    {
        var node = this[index];
        if (node.Size == 0 || !Plane.AllReach(planes, node.Box.Center, (node.Box.Max - node.Box.Min) * 0.5))
            return false;
        for (int child = node.First; child < node.First + node.Children; child++)
        {
            if (AnyWithin(planes, epsilon, child))
                return true;
        }
        return node.IsPiece && Pieces[node.First].Shape.Within(planes, epsilon) is not null;
    }

    /// <summary>Lists the occluders that a segment strikes or passes within a margin of, nearest first.</summary>
    public void Cross(Vec3 from, Vec3 to, double margin, List<Crossing> crossings)
    {
        Vec3 pad = new(margin, margin, margin), low = from + pad, high = from - pad;
        Vec3 per = new(Reciprocal(to.X - from.X), Reciprocal(to.Y - from.Y), Reciprocal(to.Z - from.Z));
        var nodes = Nodes;
        Span<int> pending = stackalloc int[(BvhBuilder.MaxDepth + 1) * BvhNode.Width];
        pending[0] = 0;
        crossings.Clear();
        for (int depth = Pieces.Length > 0 ? 1 : 0; depth > 0;)
        {
            ref readonly var node = ref nodes[pending[--depth]];
            Vec3 a = Scaled(node.Box.Min - low), b = Scaled(node.Box.Max - high);
            Vec3 enter = Vec3.Min(a, b), leave = Vec3.Max(a, b);
            if (double.MaxNative(double.MaxNative(enter.X, enter.Y), double.MaxNative(enter.Z, 0))
                > double.MinNative(double.MinNative(leave.X, leave.Y), double.MinNative(leave.Z, 1)))
            {
                continue;
            }
            if (node.IsPiece && CrossPiece(node.First, from, to, margin) is { } crossing)
                crossings.Add(crossing);
            for (int i = 0; i < node.Children; i++)
                pending[depth++] = node.First + i;
        }
        crossings.Sort((one, other) => one.Share.CompareTo(other.Share));

        Vec3 Scaled(Vec3 v) => new(v.X * per.X, v.Y * per.Y, v.Z * per.Z);

        // Kept finite, because zero times infinity would poison the test.
        static double Reciprocal(double value) => Math.Clamp(1 / value, -1e200, 1e200);
    }

    private Crossing? CrossPiece(int piece, Vec3 from, Vec3 to, double margin)
    {
        var (shape, _, blocks) = Pieces[piece];
        double start = shape.Plane.Height(from), end = shape.Plane.Height(to), share = start / (start - end);
        if (!blocks || start * end >= 0)
            return null;
        Vec3 hit = from + (to - from) * share, way = (to - from).Normalized() * Math.Sign(start);
        for (int i = 0; i < shape.Vertices.Length; i++)
        {
            Vec3 edge = shape.After(i) - shape.Vertices[i];
            if (edge.Cross(way).Dot(shape.Vertices[i] - hit) is > 0 and var outside && outside > margin * edge.Length)
                return null;
        }
        return new(share, piece, start > 0 ? Side.Front : Side.Back);
    }

    /// <summary>A part of the scene's polygon number <paramref name="Polygon"/>.</summary>
    public readonly record struct Piece(ConvexPolygon Shape, int Polygon, bool Blocks);
}
