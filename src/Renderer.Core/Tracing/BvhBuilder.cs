using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>Builds a <see cref="Bvh"/> from the top down, by the binned surface area heuristic.</summary>
internal sealed class BvhBuilder
{
    public const int MaxDepth = HeuristicDepth + 32;

    // Deeper ranges are halved, which bounds the depth whatever the geometry.
    private const int HeuristicDepth = 32;
    private const int Bins = 16;

    private readonly FloatBox[] _boxes;
    private readonly Triangle[] _triangles;

    private BvhBuilder(FloatBox[] boxes, Triangle[] triangles) => (_boxes, _triangles) = (boxes, triangles);

    /// <summary>Returns the nodes, root first, and the triangles in the order to which the leaves refer.</summary>
    public static (BvhNode[] Nodes, Triangle[] Triangles) Build(
        Vec3[] positions, Triangle[] triangles, Bounds bounds, Workers workers)
    {
        var builder = new BvhBuilder(Enclose(positions, triangles, bounds, workers), [.. triangles]);
        List<BvhNode> top = [];
        List<Branch> branches = [];
        builder.AddNode(builder.Measure(0, triangles.Length), 0, top, branches);

        var subtrees = new List<BvhNode>[branches.Count];
        workers.For(branches.Count, i => builder.AddNode(branches[i].Range, branches[i].Depth, subtrees[i] = [], null));

        var nodes = LargeArray.Uninitialized<BvhNode>(top.Count + subtrees.Sum(subtree => subtree.Count));
        top.CopyTo(nodes);
        for (int i = 0, offset = top.Count; i < subtrees.Length; offset += subtrees[i++].Count)
        {
            nodes[branches[i].Parent].Children[branches[i].Lane] = offset;
            subtrees[i].CopyTo(nodes, offset);
            foreach (ref var node in nodes.AsSpan(offset, subtrees[i].Count))
            {
                foreach (ref int child in node.Children)
                    child += child > 0 ? offset : 0;
            }
        }
        return (nodes, builder._triangles);
    }

    private static FloatBox[] Enclose(Vec3[] positions, Triangle[] triangles, Bounds bounds, Workers workers)
    {
        var boxes = LargeArray.Uninitialized<FloatBox>(triangles.Length);
        var (center, floor) = (bounds.Center, Vector128.Create((float)(1e-12 * bounds.Size)));
        workers.ForRanges(triangles.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
            {
                var (a, b, c) = (Narrow(triangles[i].A), Narrow(triangles[i].B), Narrow(triangles[i].C));
                var min = Vector128.MinNative(a, Vector128.MinNative(b, c));
                var max = Vector128.MaxNative(a, Vector128.MaxNative(b, c));
                // Covers the rounding of the box, and of the origin of any ray that starts near it.
                boxes[i] = new(min - (Vector128.Abs(min) * 5e-7f + floor), max + (Vector128.Abs(max) * 5e-7f + floor));
            }
        });
        return boxes;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Vector128<float> Narrow(int vertex)
        {
            Vec3 p = positions[vertex] - center;
            return Vector128.Create((float)p.X, (float)p.Y, (float)p.Z, 0);
        }
    }

    /// <summary>
    /// Adds a node and its descendants, but leaves small ranges in <paramref name="branches"/>, if given, for other
    /// threads.
    /// </summary>
    private int AddNode(in Range range, int depth, List<BvhNode> nodes, List<Branch>? branches)
    {
        Span<Range> children = stackalloc Range[BvhNode.Width];
        children[0] = range;
        int count = range.Count > 0 ? 1 : 0;
        while (count < BvhNode.Width && Largest(children[..count]) is var largest and >= 0)
            (children[largest], children[count++]) = Split(children[largest], depth);

        int index = nodes.Count;
        nodes.Add(default);
        BvhNode node = default;
        for (int lane = 0; lane < BvhNode.Width; lane++)
        {
            ref var child = ref children[lane];
            var box = lane < count ? child.Box : FloatBox.Empty;
            for (int axis = 0; axis < 3; axis++)
            {
                node.Bounds[axis * BvhNode.Width + lane] = box.Min[axis];
                node.Bounds[(axis + 3) * BvhNode.Width + lane] = box.Max[axis];
            }
            if (lane >= count)
                continue;
            if (child.Count <= BvhNode.MaxLeafSize)
                node.Children[lane] = BvhNode.Leaf(child.Start, child.Count);
            else if (branches is not null && child.Count <= _boxes.Length / 8)
                branches.Add(new(child, depth + 1, index, lane));
            else
                node.Children[lane] = AddNode(child, depth + 1, nodes, branches);
        }
        CollectionsMarshal.AsSpan(nodes)[index] = node;
        return index;
    }

    private static int Largest(ReadOnlySpan<Range> ranges)
    {
        int largest = -1;
        for (int i = 0; i < ranges.Length; i++)
        {
            if (ranges[i].Count > BvhNode.MaxLeafSize && (largest < 0 || ranges[i].Area > ranges[largest].Area))
                largest = i;
        }
        return largest;
    }

    private (Range, Range) Split(Range range, int depth)
    {
        int middle = depth < HeuristicDepth ? Partition(range) : range.Start;
        if (middle == range.Start || middle == range.End)
            middle = (range.Start + range.End) / 2;
        return (Measure(range.Start, middle), Measure(middle, range.End));
    }

    /// <summary>Splits along the axis on which the centres spread most, where the heuristic says.</summary>
    [SkipLocalsInit]
    private int Partition(in Range range)
    {
        var spread = range.Middles.Max - range.Middles.Min;
        int axis = spread[0] >= spread[1] && spread[0] >= spread[2] ? 0 : spread[1] >= spread[2] ? 1 : 2;
        int bins = Math.Min(Bins, range.Count);
        float origin = range.Middles.Min[axis], scale = bins * 0.999f / spread[axis];
        if (!float.IsFinite(scale))
            return range.Start;

        Span<FloatBox> binBoxes = stackalloc FloatBox[Bins];
        Span<int> binCounts = stackalloc int[Bins];
        binBoxes.Fill(FloatBox.Empty);
        binCounts.Clear();
        var boxes = _boxes.AsSpan(range.Start, range.Count);
        foreach (ref var box in boxes)
        {
            int bin = BinOf(ref box);
            binBoxes[bin].Include(box.Min, box.Max);
            binCounts[bin]++;
        }

        int cut = CheapestCut(binBoxes[..bins], binCounts), low = 0;
        var triangles = _triangles.AsSpan(range.Start, range.Count);
        // Swapping every time costs less than a branch that cannot be predicted.
        for (int i = 0; i < boxes.Length; i++)
        {
            int below = BinOf(ref boxes[i]) < cut ? 1 : 0;
            (boxes[i], boxes[low]) = (boxes[low], boxes[i]);
            (triangles[i], triangles[low]) = (triangles[low], triangles[i]);
            low += below;
        }
        return range.Start + low;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        int BinOf(ref FloatBox box)
        {
            ref float min = ref Unsafe.Add(ref Unsafe.As<FloatBox, float>(ref box), axis);
            return float.ConvertToIntegerNative<int>((min + Unsafe.Add(ref min, 4) - origin) * scale);
        }
    }

    [SkipLocalsInit]
    private static int CheapestCut(ReadOnlySpan<FloatBox> boxes, ReadOnlySpan<int> counts)
    {
        Span<float> costAbove = stackalloc float[Bins];
        var (box, count) = (FloatBox.Empty, 0);
        for (int bin = boxes.Length - 1; bin > 0; bin--)
        {
            box.Include(boxes[bin].Min, boxes[bin].Max);
            costAbove[bin] = box.HalfArea * (count += counts[bin]);
        }

        (box, count) = (FloatBox.Empty, 0);
        var (best, bestCost) = (1, float.PositiveInfinity);
        for (int cut = 1; cut < boxes.Length; cut++)
        {
            box.Include(boxes[cut - 1].Min, boxes[cut - 1].Max);
            float cost = box.HalfArea * (count += counts[cut - 1]) + costAbove[cut];
            if (cost < bestCost)
                (best, bestCost) = (cut, cost);
        }
        return best;
    }

    private Range Measure(int start, int end)
    {
        FloatBox all = FloatBox.Empty, middles = FloatBox.Empty;
        foreach (ref var box in _boxes.AsSpan(start..end))
        {
            all.Include(box.Min, box.Max);
            middles.Include(box.Middle, box.Middle);
        }
        return new(start, end, all, middles, all.HalfArea);
    }

    private readonly record struct Range(int Start, int End, FloatBox Box, FloatBox Middles, float Area)
    {
        public int Count => End - Start;
    }

    private readonly record struct Branch(Range Range, int Depth, int Parent, int Lane);
}
