using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>
/// Finds what one shaft sees among buildings (Bittner 2002, sections 7.4 and 7.7). The tree divides the lines of the
/// ground plan into funnels, each with the curtains that may show in it, and heights are settled funnel by funnel.
/// </summary>
/// <param name="scene">What to sweep.</param>
/// <param name="field">Which of it hides anything.</param>
/// <param name="entered">The pieces that do not, because the region is under them.</param>
/// <param name="shaft">Where to look.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class CitySweep(
    PolygonHierarchy scene, HeightField field, HashSet<int> entered, PlanShaft shaft, LineBudget budget)
    : OcclusionSweep<PlanShaft>(scene, shaft, budget)
{
    private readonly ShadowPlanes _planes = new(shaft.Source, budget);

    /// <summary>Null if the tree grows past a number of vertices.</summary>
    public List<VisiblePolygon>? Run(FunnelTest test, long maxVertices)
    {
        List<int> met = [];
        foreach (int piece in Sweep())
        {
            met.Add(piece);
            foreach (var curtain in entered.Contains(piece) ? [] : field.CurtainsOf(piece))
            {
                if (MayBeSkyline(curtain.RoofInFront, curtain.RoofBehind))
                    Insert(curtain.Wall, Side.Front);
                if (MayBeSkyline(curtain.RoofBehind, curtain.RoofInFront))
                    Insert(curtain.Wall, Side.Back);
            }
            if (Tree.Vertices > maxVertices)
                return null;
        }

        List<VisiblePolygon> found = [];
        foreach (var (whole, polygon, _) in met.Select(piece => Scene.Pieces[piece]))
        {
            if (field.AboveGround(whole) is { } shape)
                found.Add(new(polygon, Look(shape, Side.Front, test), Look(shape, Side.Back, test)));
        }
        return found;
    }

    protected override Bounds Extent(in Bounds box) => box.Including(box.Min with { Y = field.Ground });

    protected override bool IsHidden(in Probe face)
    {
        foreach (var (leaf, funnel) in Funnels(face))
        {
            if (_planes.Leave(funnel, leaf.Occluders, face.Blocker.Shape))
                return false;
        }
        return true;
    }

    private IEnumerable<(OcclusionNode Leaf, Funnel Lines)> Funnels(Probe target)
    {
        foreach (var leaf in Tree.LeavesMeeting(target))
        {
            if (Funnel.Of(Shaft.Source, leaf.Cell!, target.Blocker) is { } funnel)
                yield return (leaf, funnel);
        }
    }

    /// <summary>
    /// A ray that passes under an edge stays under a roof beyond it that the eye looks down on, and was under one
    /// before it that the eye is beneath. Another edge of that roof then stops it, so terrain needs few of its edges.
    /// </summary>
    private bool MayBeSkyline(int? nearRoof, int? farRoof) =>
        EyesAgainst(nearRoof) is not ( < 0, < 0) && EyesAgainst(farRoof) is not ( > 0, > 0);

    /// <summary>Whether each end of the source is clearly above a roof's plane (1) or beneath it (-1).</summary>
    private (int, int) EyesAgainst(int? roof)
    {
        if (roof is not { } piece || entered.Contains(piece))
            return default;
        var plane = Scene.Pieces[piece].Shape.Plane;
        return (Sign(plane.Height(Shaft.Source.Left)), Sign(plane.Height(Shaft.Source.Right)));

        int Sign(double height) => Math.Abs(height) > Epsilon ? Math.Sign(height * plane.Normal.Y) : 0;
    }

    /// <summary>Adds a curtain to the funnels in which it may show. In the others it could hide nothing more.</summary>
    private void Insert(ConvexPolygon curtain, Side side)
    {
        if (Shaft.ProbeOf(curtain, side) is not { } probe)
            return;
        var blocker = probe.Blocker with { Shape = side == Side.Front ? curtain : curtain.Reversed() };
        foreach (var (leaf, funnel) in Funnels(probe))
        {
            if (_planes.Leave(funnel, leaf.Occluders, probe.Blocker.Shape))
                Tree.Merge(leaf, new(blocker, ClosingDepth(funnel, blocker.Shape)));
        }
    }

    /// <summary>The depth by which the rays that clear a curtain have left the scene, or the source's reach.</summary>
    private double ClosingDepth(in Funnel funnel, ConvexPolygon curtain)
    {
        var (source, (left, right)) = (Shaft.Source, curtain.Top());
        var ((a, b), (one, other)) = (funnel.Span(left, right), funnel.Span(source.Left, source.Right));
        double depth = Math.Max(Shaft.Depth(a), Shaft.Depth(b)), low = Math.Min(a.Y, b.Y);
        if (source.Reach is { Normal.Y: < 0 } reach && reach.SideOf([a, b], Epsilon) == Side.Back)
            return depth;
        double rise = low - Math.Max(one.Y, other.Y), run = depth - Math.Min(Shaft.Depth(one), Shaft.Depth(other));
        return rise > Epsilon ? depth + (Scene[0].Box.Max.Y - low) * run / rise : double.PositiveInfinity;
    }

    private Sighting Look(ConvexPolygon polygon, Side side, FunnelTest test)
    {
        // Half of all sides face into a building, and need no funnel.
        if (Shaft.ProbeOf(polygon, side) is not { } probe || !field.Exposed(probe.Blocker.Shape, entered).Any())
            return default;
        Witness? witness = null;
        foreach (var (leaf, funnel) in Funnels(probe))
        {
            if (_planes.Leave(funnel, leaf.Occluders, probe.Blocker.Shape, IsOutdoors))
                return new(true, witness);

            bool IsOutdoors(Funnel lines, ConvexPolygon part) => field.Exposed(part, entered).Any(outdoors =>
                outdoors == part ? IsReached(lines, part) : _planes.Leave(lines, leaf.Occluders, outdoors, IsReached));

            bool IsReached(Funnel _, ConvexPolygon part) => test == FunnelTest.Conservative
                || (witness = StabbingLine.Find(Shaft, leaf, part, Budget)) is not null;
        }
        return default;
    }
}
