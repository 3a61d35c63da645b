using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>
/// Finds what one shaft sees of a floor plan (Bittner 2002, sections 6.5 and 6.6). The latest occluder of each leaf is
/// the nearest one on all its lines: a segment goes in only where it is in front of the one that is there.
/// </summary>
internal sealed class FloorSweep(PolygonHierarchy scene, PlanShaft shaft, LineBudget budget)
    : OcclusionSweep<PlanShaft>(scene, shaft, budget)
{
    /// <summary>Null if the tree grows past a number of vertices.</summary>
    public List<Glimpse>? Run(long maxVertices)
    {
        List<(int Polygon, Probe Probe)> exposed = [];
        foreach (var (piece, _, probe) in SweepSides())
        {
            bool isExposed = false;
            foreach (var (leaf, part, funnel) in Exposed(probe))
            {
                isExposed = true;
                if (!Scene.Pieces[piece].Blocks)
                    break;
                var (left, right) = part.Shape.Ends();
                var (from, to) = funnel.Span(left, right);
                Tree.Merge(leaf, new(part, Math.Max(Shaft.Depth(from), Shaft.Depth(to))));
            }
            if (Tree.Vertices > maxVertices)
                return null;
            if (isExposed)
                exposed.Add((Scene.Pieces[piece].Polygon, probe));
        }

        // The order was only roughly front to back, so what is seen is known only now.
        return [.. exposed.SelectMany(met => Exposed(met.Probe).Select(seen => Look(met.Polygon, seen)))];
    }

    protected override bool IsHidden(in Probe face) => !Exposed(face).Any();

    /// <summary>The leaves where some of a segment is not behind the occluder, with that part and its lines.</summary>
    private IEnumerable<(OcclusionNode Leaf, Blocker Part, Funnel Lines)> Exposed(Probe target)
    {
        foreach (var leaf in Tree.LeavesMeeting(target))
        {
            var (part, nearest) = (target.Blocker, leaf.Occluders?.Latest.Shape.Plane);
            var side = nearest is null ? Side.Front : part.Shape.SideOf(nearest.Value, Epsilon);
            if (side == Side.Back)
                continue;
            if (side == Side.Both && part.Shape.Split(nearest!.Value, Epsilon).Front is var front)
                part = new(front, Shaft.Source.HyperplanesOf(front));
            Budget.Spend(1);
            if (Funnel.Of(Shaft.Source, leaf.Cell!, part) is { } funnel)
                yield return (leaf, part, funnel);
        }
    }

    private Glimpse Look(int polygon, (OcclusionNode Leaf, Blocker Part, Funnel Lines) seen)
    {
        var (left, right) = seen.Part.Shape.Ends();
        var (from, to) = seen.Lines.Span(left, right);
        var (line, source) = (seen.Lines.Middle(), Shaft.Source);
        return new(polygon, from, to, new(line.Span(source.Left, source.Right).From, line.Span(from, to).From));
    }
}
