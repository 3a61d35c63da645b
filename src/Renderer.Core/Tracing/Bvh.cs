using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>
/// An eight-wide bounding volume hierarchy. Boxes are conservative, in single precision about the scene's centre;
/// triangles are tested in double precision, so the tree never changes an answer.
/// </summary>
internal sealed class Bvh
{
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
        var ray = new RaySlabs(origin - _center, reach);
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
            for (uint hits = ray.Meet(ref node, 1, out _); hits != 0; hits &= hits - 1)
                pending[depth++] = node.Children[BitOperations.TrailingZeroCount(hits) & 7];
        }
        return -1;
    }

    /// <summary>Shows a visitor the triangles near a ray, until it wants none that are further.</summary>
    [SkipLocalsInit]
    public void TraverseNearest<TVisitor>(in Vec3 origin, in Vec3 direction, ref TVisitor visitor)
        where TVisitor : INearestVisitor
    {
        var ray = new RaySlabs(origin - _center, direction);
        Span<(int Link, float Distance)> pending = stackalloc (int, float)[BvhBuilder.MaxDepth * BvhNode.Width];
        pending[0] = (0, 0);
        float limit = float.MaxValue / 2;
        for (int depth = 1; depth > 0;)
        {
            var (link, distance) = pending[--depth];
            if (distance > limit * RaySlabs.Slack)
                continue;
            if (link < 0)
            {
                var (first, count) = BvhNode.LeafRange(link);
                for (int triangle = first; triangle < first + count; triangle++)
                    limit = float.MinNative(limit, (float)visitor.Visit(_triangles[triangle]));
                continue;
            }

            // Sorted as they are pushed, so that the nearest is on top.
            ref var node = ref _nodes[link];
            int floor = depth;
            for (uint hits = ray.Meet(ref node, limit, out var enter); hits != 0; hits &= hits - 1)
            {
                int lane = BitOperations.TrailingZeroCount(hits) & 7, place = depth++;
                for (; place > floor && pending[place - 1].Distance < enter[lane]; place--)
                    pending[place] = pending[place - 1];
                pending[place] = (node.Children[lane], enter[lane]);
            }
        }
    }

    /// <summary>Shows a visitor the triangles near a box, and returns whether it stopped at one.</summary>
    [SkipLocalsInit]
    public bool Search(in Bounds box, ITriangleVisitor visitor)
    {
        Vec3 least = box.Min - _center, most = box.Max - _center;
        Unsafe.SkipInit(out PendingNodes pending);
        pending[0] = 0;
        for (int depth = 1; depth > 0;)
        {
            int link = pending[--depth];
            if (link < 0)
            {
                var (first, count) = BvhNode.LeafRange(link);
                foreach (var triangle in _triangles.AsSpan(first, count))
                {
                    if (visitor.Visit(triangle))
                        return true;
                }
                continue;
            }

            ref var node = ref _nodes[link];
            for (uint hits = node.Overlap(least, most); hits != 0; hits &= hits - 1)
                pending[depth++] = node.Children[BitOperations.TrailingZeroCount(hits) & 7];
        }
        return false;
    }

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
