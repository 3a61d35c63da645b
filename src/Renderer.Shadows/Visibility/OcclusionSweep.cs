using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// The approximate occlusion sweep of one shaft (Bittner 2002, sections 3.2 and 3.4): goes through the hierarchy
/// roughly front to back, inserts occluders into an occlusion tree, and skips the nodes that the tree hides.
/// </summary>
internal sealed class OcclusionSweep(PolygonHierarchy scene, Shaft shaft, LineBudget budget)
{
    /// <summary>The most vertices in the cells of one tree: about 200 MB.</summary>
    public const long MaxVertices = 3_000_000;

    private const int SmallestTestedNode = 8, ExactNode = 64;

    private readonly Source _source = shaft.Source;

    public OcclusionTree Tree { get; } = new(shaft.Lines!, shaft.Source.Epsilon, budget);

    /// <summary>The occluders that blocked some lines before any other did.</summary>
    public List<Blocker> Occluders { get; } = [];

    /// <summary>Yields each side of a piece that the tree does not hide. It may be hidden by one that comes later.</summary>
    /// <param name="isWorthwhile">Once this says no, the tree is neither grown nor asked, and hides nothing more.</param>
    /// <param name="depthMatters">If not, only the sides that block free lines are yielded.</param>
    public IEnumerable<(int Piece, Side Side)> Run(Func<bool> isWorthwhile, bool depthMatters = true)
    {
        PriorityQueue<int, double> queue = new();
        Enqueue(0);
        while (queue.TryDequeue(out int index, out double depth) && !Tree.IsClosedBefore(depth - _source.Epsilon))
        {
            var node = scene[index];
            bool usesTree = isWorthwhile();
            if (!node.IsPiece)
            {
                if (usesTree && node.Size >= SmallestTestedNode && IsHidden(node, depthMatters ? depth : double.MaxValue))
                    continue;
                for (int child = 0; child < node.Children; child++)
                    Enqueue(node.First + child);
                continue;
            }
            var piece = scene.Pieces[node.First];
            if (shaft.Depths(piece.Shape) is not { } depths)
                continue;
            for (var side = Side.Front; side <= Side.Back; side++)
            {
                if (_source.BlockerOf(piece.Shape, side) is not { } blocker)
                    continue;
                if (!usesTree || Process(blocker, piece.Blocks, depths, depthMatters))
                    yield return (node.First, side);
            }
        }

        void Enqueue(int index)
        {
            if (scene[index] is { Size: > 0, Box: var box } && shaft.MayMeet(box))
                queue.Enqueue(index, shaft.LeastDepth(box));
        }
    }

    private bool Process(Blocker blocker, bool blocks, (double Least, double Most) depths, bool depthMatters)
    {
        var probe = _source.ProbeOf(blocker, depths.Least);
        if (!blocks || !Tree.Insert(probe, depths.Most))
            return depthMatters && Tree.IsExposed(probe);
        Occluders.Add(blocker);
        return true;
    }

    private bool IsHidden(in PolygonHierarchy.Node node, double depth)
    {
        // Padding gives a flat box sides, and keeps clear of the tolerance what the box holds.
        Vec3 pad = new Vec3(1, 1, 1) * (16 * _source.Epsilon);
        Bounds box = new(node.Box.Min - pad, node.Box.Max + pad), source = Bounds.Of(_source.Corners);
        Vec3 overlap = Vec3.Min(box.Max, source.Max) - Vec3.Max(box.Min, source.Min) + pad;
        if (overlap is { X: >= 0, Y: >= 0, Z: >= 0 })
            return false;
        foreach (var face in BoxRegion.Faces(box))
        {
            if (_source.BlockerOf(face, Side.Front) is not { } blocker || shaft.Depths(blocker.Shape) is not { } depths)
                continue;
            var probe = _source.ProbeOf(blocker, Math.Max(depth, depths.Least));
            if (node.Size >= ExactNode ? Tree.IsExposed(probe) : Tree.MayBeVisible(probe))
                return false;
        }
        return true;
    }
}
