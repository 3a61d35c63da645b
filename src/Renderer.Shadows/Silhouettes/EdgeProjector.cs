using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Shadows.Sweeping;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// Holds the edges that a cluster of points may see, and projects those that one point does see onto the light's
/// square.
/// </summary>
internal sealed class EdgeProjector
{
    private const int A = 0, B = 3, First = 6, Second = 10, FieldCount = 14;

    // Blocks of a vector's worth of edges; in each, one vector for each field of the edges.
    private double[] _fields = [];

    public int Count { get; private set; }

    public void Load(SilhouetteEdge[] still, SilhouetteEdge[] moving, WedgeList wedges, int start, int end)
    {
        int lanes = Vector<double>.Count;
        Count = end - start;
        Scratch.Reserve(ref _fields, (Count + lanes) * FieldCount);
        for (int i = 0; i < Count; i++)
        {
            int index = wedges.EdgeAt(start + i);
            ref readonly var edge = ref index < still.Length ? ref still[index] : ref moving[index - still.Length];
            var column = _fields.AsSpan((i & -lanes) * FieldCount + (i & (lanes - 1)), (FieldCount - 1) * lanes + 1);
            Put(column, A, edge.A);
            Put(column, B, edge.B);
            Put(column, First, edge.First.Normal);
            Put(column, Second, edge.Second.Normal);
            column[(First + 3) * lanes] = edge.First.Offset;
            column[(Second + 3) * lanes] = edge.Second.Offset;
        }
    }

    /// <summary>
    /// Adds the silhouette edges of a point, clipped to the square, but not those that are wholly below its horizon.
    /// </summary>
    /// <param name="point">In the light's frame.</param>
    /// <param name="halfSize">Of the light.</param>
    /// <param name="mirror">For each axis, -1 to mirror the square along it, else 1.</param>
    /// <param name="horizon">In the mirrored square.</param>
    /// <param name="segments">Must have room for <see cref="Count"/> more.</param>
    public void Project(Vec3 point, Vec2 halfSize, Vec2 mirror, Horizon horizon, SegmentList segments)
    {
        Vector<double> zero = Vector<double>.Zero, px = new(point.X), py = new(point.Y), pz = new(point.Z);
        double perX = mirror.X / halfSize.X, perY = mirror.Y / halfSize.Y;
        for (int i = 0; i < Count; i += Vector<double>.Count)
        {
            int block = i * FieldCount;
            var weight = Side(block, First, px, py, pz) + Side(block, Second, px, py, pz);

            // Homogeneous coordinates in the square, which is where |u| and |v| are at most w.
            Vector<double> wa = pz - Field(block, A + 2), wb = pz - Field(block, B + 2);
            var ua = (px * wa + (Field(block, A) - px) * pz) * perX;
            var va = (py * wa + (Field(block, A + 1) - py) * pz) * perY;
            var ub = (px * wb + (Field(block, B) - px) * pz) * perX;
            var vb = (py * wb + (Field(block, B + 1) - py) * pz) * perY;

            var inFront = Vector.MinNative(
                Vector.MinNative(Vector.MaxNative(wa + ua, wb + ub), Vector.MaxNative(wa - ua, wb - ub)),
                Vector.MinNative(Vector.MaxNative(wa + va, wb + vb), Vector.MaxNative(wa - va, wb - vb)));
            var aboveHorizon = Vector.MaxNative(
                ua * horizon.X + va * horizon.Y + wa * horizon.Z, ub * horizon.X + vb * horizon.Y + wb * horizon.Z);
            var seen = Vector.GreaterThanOrEqual(Vector.MinNative(inFront, aboveHorizon), zero)
                & Vector.GreaterThan(Vector.Abs(weight), zero) & Simd.FirstLongs(Count - i);
            if (seen == Vector<long>.Zero)
                continue;

            weight *= mirror.X * mirror.Y;
            var inside = Vector.MinNative(
                wa - Vector.MaxNative(Vector.Abs(ua), Vector.Abs(va)),
                wb - Vector.MaxNative(Vector.Abs(ub), Vector.Abs(vb)));
            if ((seen & Vector.LessThanOrEqual(inside, zero)) == Vector<long>.Zero)
                segments.Add(ua / wa, va / wa, ub / wb, vb / wb, weight, seen);
            else
                AddClipped(new(ua, va, wa), new(ub, vb, wb), weight, seen, segments);
        }
    }

    /// <summary>
    /// Liang and Barsky's clipping. An end inside the square keeps its bits, so that it still joins its neighbours.
    /// </summary>
    private static void AddClipped(in Ends a, in Ends b, Vector<double> weight, Vector<long> seen, SegmentList segments)
    {
        var (cutA, x0, y0, belowA) = Clip(a, b);
        var (cutB, x1, y1, belowB) = Clip(b, a);
        // An edge with an end inside must be kept whatever the rounding, or its curve would not close.
        var hasEndInside = Vector.Equals(Vector.MinNative(cutA, cutB), Vector<double>.Zero);
        seen &= Vector.LessThanOrEqual(cutA + cutB, Vector<double>.One) | hasEndInside;
        // An edge through the point itself projects to no number at all.
        seen &= Vector.Equals(x0 + y0 + x1 + y1, x0 + y0 + x1 + y1);
        (x0, y0, x1, y1) = (Clamp(x0), Clamp(y0), Clamp(x1), Clamp(y1));
        segments.Add(x0, y0, x1, y1, weight, seen);
        segments.AddSteps(x0, -weight, seen & belowA);
        segments.AddSteps(x1, weight, seen & belowB);
    }

    /// <summary>
    /// Moves one end into the square. Returns the share that was cut off, the new end, and whether it is on the bottom
    /// border.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Cut, Vector<double> X, Vector<double> Y, Vector<long> IsOnBottom) Clip(
        in Ends end, in Ends other)
    {
        Vector<double> left = Entry(end.W + end.U, other.W + other.U), right = Entry(end.W - end.U, other.W - other.U);
        Vector<double> bottom = Entry(end.W + end.V, other.W + other.V), top = Entry(end.W - end.V, other.W - other.V);
        var cut = Vector.MaxNative(Vector.MaxNative(left, right), Vector.MaxNative(bottom, top));
        var w = end.W + (other.W - end.W) * cut;
        Vector<double> x = (end.U + (other.U - end.U) * cut) / w, y = (end.V + (other.V - end.V) * cut) / w;

        var isCut = Vector.GreaterThan(cut, Vector<double>.Zero);
        var isOnBottom = isCut & Vector.Equals(cut, bottom);
        x = Vector.ConditionalSelect(isCut & Vector.Equals(cut, left), -Vector<double>.One, x);
        x = Vector.ConditionalSelect(isCut & Vector.Equals(cut, right), Vector<double>.One, x);
        return (cut, x, Vector.ConditionalSelect(isOnBottom, -Vector<double>.One, y), isOnBottom);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Entry(Vector<double> height, Vector<double> otherHeight) =>
        Vector.ConditionalSelect(
            Vector.LessThan(height, Vector<double>.Zero), height / (height - otherHeight), Vector<double>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Clamp(Vector<double> value) =>
        Vector.ClampNative(value, -Vector<double>.One, Vector<double>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(Span<double> column, int field, Vec3 value)
    {
        column[field * Vector<double>.Count] = value.X;
        column[(field + 1) * Vector<double>.Count] = value.Y;
        column[(field + 2) * Vector<double>.Count] = value.Z;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Field(int block, int field) => Simd.Load(_fields, block + field * Vector<double>.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Side(int block, int plane, Vector<double> x, Vector<double> y, Vector<double> z)
    {
        Vector<double> zero = Vector<double>.Zero, one = Vector<double>.One;
        var height = Field(block, plane) * x + Field(block, plane + 1) * y + Field(block, plane + 2) * z
            + Field(block, plane + 3);
        return Vector.ConditionalSelect(Vector.GreaterThan(height, zero), one, zero)
            - Vector.ConditionalSelect(Vector.LessThan(height, zero), one, zero);
    }

    private readonly record struct Ends(Vector<double> U, Vector<double> V, Vector<double> W);
}
