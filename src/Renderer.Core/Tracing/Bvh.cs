using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>
/// An eight-wide bounding volume hierarchy. Boxes are conservative, in single precision about the scene's centre;
/// triangles are tested in double precision, so the tree never changes an answer.
/// </summary>
internal sealed class Bvh
{
    private const float Slack = 1 + 2e-6f;

    private readonly Vec3[] _positions;
    private readonly Triangle[] _triangles;
    private readonly BvhNode[] _nodes;
    private readonly Vec3 _center;

    public Bvh(Vec3[] positions, Triangle[] triangles, Bounds bounds, Workers workers)
    {
        (_positions, _center) = (positions, bounds.Center);
        (_nodes, _triangles) = BvhBuilder.Build(positions, triangles, bounds, workers);
    }

    /// <summary>
    /// Whether a triangle lies between <paramref name="origin"/> and origin + <paramref name="reach"/>.
    /// </summary>
    /// <param name="origin">Where the segment starts.</param>
    /// <param name="reach">The segment's direction and length.</param>
    /// <param name="lastBlocker">
    /// A triangle to try first, or -1; set to the one found. Nearby rays often share theirs.
    /// </param>
    public bool IsBlocked<TTest>(in Vec3 origin, in Vec3 reach, ref int lastBlocker)
        where TTest : struct, ITriangleTest
    {
        var finder = new BlockerFinder<TTest>(_positions, origin, reach);
        if (lastBlocker < 0 || !finder.Visit(_triangles[lastBlocker]))
            lastBlocker = Traverse(origin, reach, ref finder);
        return lastBlocker >= 0;
    }

    /// <summary>
    /// Shows a visitor the triangles near a segment. Returns the tree's number for the one at which it stopped, or -1.
    /// </summary>
    [SkipLocalsInit]
    public int Traverse<TVisitor>(in Vec3 origin, in Vec3 reach, ref TVisitor visitor)
        where TVisitor : ITriangleVisitor
    {
        Vec3 from = origin - _center;
        Vector256<float> x = Vector256.Create((float)from.X), perX = Reciprocal(reach.X);
        Vector256<float> y = Vector256.Create((float)from.Y), perY = Reciprocal(reach.Y);
        Vector256<float> z = Vector256.Create((float)from.Z), perZ = Reciprocal(reach.Z);
        nuint nearX = double.IsNegative(reach.X) ? 24u : 0u, farX = 24 - nearX;
        nuint nearY = double.IsNegative(reach.Y) ? 32u : 8u, farY = 40 - nearY;
        nuint nearZ = double.IsNegative(reach.Z) ? 40u : 16u, farZ = 56 - nearZ;

        Unsafe.SkipInit(out PendingNodes pending);
        pending[0] = 0;
        for (int depth = 1; depth > 0;)
        {
            int link = pending[--depth];
            if (link < 0)
            {
                var (first, count) = BvhNode.LeafRange(link);
                for (int triangle = first; triangle < first + count; triangle++)
                {
                    if (visitor.Visit(_triangles[triangle]))
                        return triangle;
                }
                continue;
            }

            ref var node = ref _nodes[link];
            ref float slabs = ref node.Bounds[0];
            var enter = Vector256.MaxNative(
                Vector256.MaxNative(
                    (Vector256.LoadUnsafe(ref slabs, nearX) - x) * perX,
                    (Vector256.LoadUnsafe(ref slabs, nearY) - y) * perY),
                Vector256.MaxNative((Vector256.LoadUnsafe(ref slabs, nearZ) - z) * perZ, Vector256<float>.Zero));
            var leave = Vector256.MinNative(
                Vector256.MinNative(
                    (Vector256.LoadUnsafe(ref slabs, farX) - x) * perX,
                    (Vector256.LoadUnsafe(ref slabs, farY) - y) * perY),
                Vector256.MinNative((Vector256.LoadUnsafe(ref slabs, farZ) - z) * perZ, Vector256<float>.One));
            uint hits = Vector256.LessThanOrEqual(enter, leave * Slack).ExtractMostSignificantBits();
            for (; hits != 0; hits &= hits - 1)
                pending[depth++] = node.Children[BitOperations.TrailingZeroCount(hits) & 7];
        }
        return -1;
    }

    // Kept finite, because zero times infinity would poison the slab test.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Reciprocal(double value) =>
        Vector256.Create(float.MinNative(float.MaxNative(1 / (float)value, -float.MaxValue), float.MaxValue));

    private readonly struct BlockerFinder<TTest>(Vec3[] positions, Vec3 origin, Vec3 reach) : ITriangleVisitor
        where TTest : struct, ITriangleTest
    {
        // Inlined, it would push the traversal's vectors out of registers.
        [MethodImpl(MethodImplOptions.NoInlining)]
        public bool Visit(Triangle triangle) =>
            TTest.Hits(origin, reach, positions[triangle.A], positions[triangle.B], positions[triangle.C]);
    }

    [InlineArray(BvhBuilder.MaxDepth * BvhNode.Width)]
    private struct PendingNodes
    {
        private int _first;
    }
}
