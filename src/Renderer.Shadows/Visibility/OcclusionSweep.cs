using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// The approximate occlusion sweep of one shaft, in any line space (Bittner 2002, sections 3.2 and 3.4): goes through
/// the hierarchy roughly front to back, and skips the nodes that an occlusion tree hides.
/// </summary>
internal abstract class OcclusionSweep<TShaft>(PolygonHierarchy scene, TShaft shaft, LineBudget budget)
    where TShaft : IShaft
{
    // Testing a smaller node costs more than testing its pieces.
    private const int SmallestTestedNode = 12;

    protected PolygonHierarchy Scene => scene;

    protected TShaft Shaft => shaft;

    protected double Epsilon { get; } = shaft.Epsilon;

    protected LineBudget Budget => budget;

    protected OcclusionTree Tree { get; } = new(shaft.Lines, shaft.Epsilon, budget);

    /// <summary>The number of pieces in the nodes that have been tested and found hidden.</summary>
    protected long Culled { get; private set; }

    /// <summary>The pieces that are in no hidden node. The tree may grow meanwhile.</summary>
    protected IEnumerable<int> Sweep()
    {
        PriorityQueue<int, double> queue = new();
        Enqueue(0);
        while (queue.TryDequeue(out int index, out double depth) && !Tree.IsClosedBefore(depth))
        {
            budget.Spend(1);
            var node = scene[index];
            if (node.IsPiece)
            {
                yield return node.First;
            }
            else if (node.Size < SmallestTestedNode || !IsHidden(Extent(node.Box)))
            {
                for (int child = 0; child < node.Children; child++)
                    Enqueue(node.First + child);
            }
            else
            {
                Culled += node.Size;
            }
        }

        void Enqueue(int index)
        {
            if (scene[index].Size > 0 && Extent(scene[index].Box) is var box && shaft.MayMeet(box))
                queue.Enqueue(index, shaft.LeastDepth(box));
        }
    }

    /// <summary>The sides of those pieces that face the source.</summary>
    protected IEnumerable<(int Piece, Side Side, Probe Probe)> SweepSides()
    {
        foreach (int piece in Sweep())
        {
            for (var side = Side.Front; side <= Side.Back; side++)
            {
                if (shaft.ProbeOf(scene.Pieces[piece].Shape, side) is { } probe)
                    yield return (piece, side, probe);
            }
        }
    }

    /// <summary>The space in which the pieces inside a box can be seen, or can hide something.</summary>
    protected virtual Bounds Extent(in Bounds box) => box;

    /// <summary>The hierarchical test, for one face of a node's box.</summary>
    protected abstract bool IsHidden(in Probe face);

    private bool IsHidden(Bounds box)
    {
        box = ViewRegion.Padded(box, Epsilon);
        return !box.Overlaps(ViewRegion.Padded(shaft.Start, Epsilon))
            && ViewRegion.FacesOf(box).All(face => shaft.ProbeOf(face, Side.Front) is not { } probe || IsHidden(probe));
    }
}
