using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// The approximate occlusion sweep of one shaft (Bittner 2002, sections 3.2 and 3.4): goes through the hierarchy
/// roughly front to back, and skips the nodes that an occlusion tree hides.
/// </summary>
internal abstract class OcclusionSweep(PolygonHierarchy scene, Shaft shaft, LineBudget budget)
{
    // Testing a smaller node costs more than testing its pieces.
    private const int SmallestTestedNode = 12;

    protected PolygonHierarchy Scene => scene;

    protected Shaft Shaft => shaft;

    protected Source Source => shaft.Source;

    protected LineBudget Budget => budget;

    protected OcclusionTree Tree { get; } = new(shaft.Lines, shaft.Source.Epsilon, budget);

    /// <summary>
    /// The sides of pieces that face the source and are in no hidden node. The tree may grow meanwhile.
    /// </summary>
    protected IEnumerable<(int Piece, Side Side, Probe Probe)> Sweep()
    {
        PriorityQueue<int, double> queue = new();
        Enqueue(0);
        while (queue.TryDequeue(out int index, out double depth) && !Tree.IsClosedBefore(depth))
        {
            budget.Spend(1);
            var node = scene[index];
            if (node.IsPiece)
            {
                for (var side = Side.Front; side <= Side.Back; side++)
                {
                    if (ProbeOf(scene.Pieces[node.First].Shape, side) is { } probe)
                        yield return (node.First, side, probe);
                }
            }
            else if (node.Size < SmallestTestedNode || !IsHidden(node.Box))
            {
                for (int child = 0; child < node.Children; child++)
                    Enqueue(node.First + child);
            }
        }

        void Enqueue(int index)
        {
            if (scene[index] is { Size: > 0, Box: var box } && shaft.MayMeet(box))
                queue.Enqueue(index, shaft.LeastDepth(box));
        }
    }

    /// <summary>The hierarchical test, for one face of a node's box.</summary>
    protected abstract bool IsHidden(in Probe face);

    private bool IsHidden(Bounds box)
    {
        box = ViewRegion.Padded(box, Source.Epsilon);
        return !ViewRegion.Overlap(box, ViewRegion.Padded(Bounds.Of(Source.Corners), Source.Epsilon))
            && ViewRegion.FacesOf(box).All(face => ProbeOf(face, Side.Front) is not { } probe || IsHidden(probe));
    }

    private Probe? ProbeOf(ConvexPolygon polygon, Side side) =>
        Source.BlockerOf(polygon, side) is { } blocker && shaft.Depths(blocker.Shape) is var (least, _)
            ? new(blocker, Source.LinesTo(blocker.Shape.Vertices), least)
            : null;
}
