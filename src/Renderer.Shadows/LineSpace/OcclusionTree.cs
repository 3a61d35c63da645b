namespace Renderer.Shadows.LineSpace;

/// <summary>
/// A BSP tree over a set of lines that holds the union of blocker polyhedra (Bittner 2002, sections 3.3 and 8.8). Each
/// leaf keeps its cell, so blockers descend without being split and only the leaves that they reach are cut.
/// </summary>
/// <param name="lines">The lines that matter, in a line space of any dimension.</param>
/// <param name="epsilon">The thickness below which a set of lines counts as empty.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class OcclusionTree(Polyhedron lines, double epsilon, LineBudget budget)
{
    /// <summary>The most <see cref="Vertices"/> that a tree should be given: about 110 MB.</summary>
    public const long MaxVertices = 2_000_000;

    private const int VisitsPerStep = 32;

    private readonly OcclusionNode _root = new(null) { Cell = lines };
    private readonly Stack<OcclusionNode> _pending = [];
    private readonly List<(Plucker Hyperplane, Polyhedron Outside)> _cuts = [];
    private int _visits;

    /// <summary>The vertices of all cells, which are most of the tree's memory.</summary>
    public long Vertices { get; private set; } = lines.Vertices.Length;

    /// <summary>Whether every line is blocked before a depth.</summary>
    public bool IsClosedBefore(double depth) => _root.ClosedAt < depth - epsilon;

    /// <summary>
    /// The conservative test, which cuts nothing. True means that the blockers so far hide the target.
    /// </summary>
    public bool SurelyHides(in Probe target)
    {
        Start();
        while (NextOpenLeaf(target) is { } leaf)
        {
            if (target.Blocker.MayMeet(leaf.Cell!, epsilon))
                return false;
        }
        return true;
    }

    /// <summary>The exact test: whether each line to the target strikes a blocker that wholly precedes it.</summary>
    /// <param name="target">What to test.</param>
    /// <param name="findOccluder">
    /// Given lines to the target that nothing is known to block, may offer an occluder that precedes it on some of
    /// them. That is merged into their leaf, so the tree grows only where a test needs it.
    /// </param>
    public bool Hides(in Probe target, Func<Polyhedron, Occluder?>? findOccluder = null)
    {
        Start();
        while (NextOpenLeaf(target) is { } leaf)
        {
            if (target.Blocker.Intersect(leaf.Cell!, epsilon, budget) is not { } open)
                continue;
            if (findOccluder?.Invoke(open) is not { } occluder || !Merge(leaf, occluder))
                return false;
            _pending.Push(leaf);
        }
        return true;
    }

    /// <summary>Blocks the free lines that strike an occluder.</summary>
    /// <param name="occluder">What to insert.</param>
    /// <param name="depth">The greatest depth of any of its points.</param>
    public void Insert(in Probe occluder, double depth)
    {
        Start();
        while (NextLeaf(occluder, double.PositiveInfinity, 0) is { } leaf)
            Merge(leaf, new(occluder.Blocker, depth));
    }

    /// <summary>Whether a cell of free lines that may strike or graze a target passes a test.</summary>
    public bool AnyFreeCell(in Probe target, Predicate<Polyhedron> test)
    {
        Start();
        while (NextLeaf(target, double.PositiveInfinity, -epsilon) is { } leaf)
        {
            if (test(leaf.Cell!))
                return true;
        }
        return false;
    }

    /// <summary>
    /// The leaves whose lines may strike a target, but for those closed before it. The caller may <see cref="Merge"/>
    /// into each as it comes, and must start no other walk of the tree meanwhile.
    /// </summary>
    public IEnumerable<OcclusionNode> LeavesMeeting(Probe target)
    {
        Start();
        while (NextLeaf(target, target.Depth - epsilon, 0) is { } leaf)
        {
            if (target.Blocker.MayMeet(leaf.Cell!, epsilon))
                yield return leaf;
        }
    }

    /// <summary>Replaces a leaf by the elementary occlusion tree of an occluder, if that meets its cell.</summary>
    public bool Merge(OcclusionNode leaf, Occluder occluder)
    {
        if (occluder.Blocker.Intersect(leaf.Cell!, epsilon, budget, _cuts) is not { } inside)
            return false;
        var (node, old, closedAt) = (leaf, leaf.Occluders, leaf.ClosedAt);
        Vertices += inside.Vertices.Length - leaf.Cell!.Vertices.Length;
        foreach (var (hyperplane, outside) in _cuts)
        {
            if (!outside.HoldsLines(epsilon))
                continue;
            (node.Hyperplane, node.Cell) = (hyperplane, null);
            node.Back = new(node) { Cell = outside, Occluders = old, ClosedAt = closedAt };
            node = node.Front = new(node) { ClosedAt = closedAt };
            Vertices += outside.Vertices.Length;
        }
        (node.Cell, node.Occluders) = (inside, new(occluder.Blocker, old));

        // Visibility merging (section 8.11.4): what is deeper than all the blockers below a node need not descend.
        for (double depth = occluder.Depth; depth < node.ClosedAt;)
        {
            node.ClosedAt = depth;
            if (node.Parent is not { } parent)
                break;
            (node, depth) = (parent, Math.Max(parent.Front!.ClosedAt, parent.Back!.ClosedAt));
        }
        return true;
    }

    private void Start()
    {
        _pending.Clear();
        _pending.Push(_root);
    }

    /// <summary>The next leaf that the target's lines may reach, and whose occluder does not hide it.</summary>
    private OcclusionNode? NextOpenLeaf(in Probe target)
    {
        while (NextLeaf(target, target.Depth - epsilon, 0) is { } leaf)
        {
            if (leaf.Occluders?.Latest.Precedes(target.Blocker, epsilon) != true)
                return leaf;
        }
        return null;
    }

    /// <summary>The next leaf that the target's lines may reach, but for those closed before a depth.</summary>
    private OcclusionNode? NextLeaf(in Probe target, double depth, double margin)
    {
        while (_pending.TryPop(out var node))
        {
            if (node.ClosedAt < depth)
                continue;
            if (++_visits % VisitsPerStep == 0)
                budget.Spend(1);
            if (node.Cell is not null)
                return node;
            var (least, most) = node.Hyperplane.Heights(target.Lines);
            if (most > margin)
                _pending.Push(node.Front!);
            if (least < -margin)
                _pending.Push(node.Back!);
        }
        return null;
    }
}
