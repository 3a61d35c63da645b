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
    private const int VisitsPerStep = 32;

    private readonly Node _root = new(null) { Cell = lines };
    private readonly Stack<Node> _pending = [];
    private readonly List<Node> _leaves = [];
    private readonly List<(Plucker Hyperplane, Polyhedron Outside)> _cuts = [];
    private int _visits;

    public int Leaves { get; private set; } = 1;

    /// <summary>The vertices of all cells, which are most of the tree's memory.</summary>
    public long Vertices { get; private set; }

    /// <summary>Whether every line is blocked no deeper than <paramref name="depth"/>.</summary>
    public bool IsClosedBefore(double depth) => _root.ClosedAt < depth;

    /// <summary>The conservative test, which cuts nothing. False means that the target is hidden.</summary>
    public bool MayBeVisible(in Probe target) => Reach(target, exact: false);

    /// <summary>
    /// The exact test against the blockers so far. False means that the target is hidden; true, that lines reach it
    /// which are free, or whose blocker is not wholly in front of it.
    /// </summary>
    public bool IsExposed(in Probe target) => Reach(target, exact: true);

    /// <summary>Blocks the free lines that strike an occluder, and returns whether there were any.</summary>
    /// <param name="occluder">What to insert.</param>
    /// <param name="depth">The greatest depth of any of its points.</param>
    public bool Insert(in Probe occluder, double depth)
    {
        bool isInserted = false;
        foreach (var leaf in FreeLeaves(occluder))
        {
            if (occluder.Blocker.Intersect(leaf.Cell!, epsilon, budget, _cuts) is not { } inside)
                continue;
            // The leaf becomes the elementary occlusion tree of the fragment.
            var node = leaf;
            Vertices += inside.Vertices.Length - leaf.Cell!.Vertices.Length;
            foreach (var (hyperplane, outside) in _cuts)
            {
                (node.Hyperplane, node.Cell) = (hyperplane, null);
                (node.Back, node.Front) = (new(node) { Cell = outside }, new(node));
                node = node.Front;
                Vertices += outside.Vertices.Length;
            }
            Leaves += _cuts.Count;
            (node.Cell, node.Occluder, node.ClosedAt) = (inside, occluder.Blocker, depth);
            MergeUpFrom(node);
            isInserted = true;
        }
        return isInserted;
    }

    /// <summary>The cells of free lines that may strike or graze a target.</summary>
    public IEnumerable<Polyhedron> FreeCells(in Probe target) =>
        FreeLeaves(target, -epsilon).Select(leaf => leaf.Cell!);

    // Visibility merging (section 8.11.4): what lies deeper than all the blockers below a node need not descend.
    private static void MergeUpFrom(Node leaf)
    {
        for (var node = leaf.Parent; node is not null; node = node.Parent)
        {
            node.ClosedAt = Math.Max(node.Front!.ClosedAt, node.Back!.ClosedAt);
            if (double.IsInfinity(node.ClosedAt))
                return;
        }
    }

    private List<Node> FreeLeaves(in Probe target, double margin = 0)
    {
        _leaves.Clear();
        Start();
        while (NextLeaf(target, double.PositiveInfinity, margin) is { } leaf)
            _leaves.Add(leaf);
        return _leaves;
    }

    private bool Reach(in Probe target, bool exact)
    {
        Start();
        while (NextLeaf(target, target.Depth - epsilon, 0) is { } leaf)
        {
            if (leaf.Occluder?.Precedes(target.Blocker, epsilon) == true)
                continue;
            budget.Spend(1);
            if (exact
                ? target.Blocker.Intersect(leaf.Cell!, epsilon, budget) is not null
                : target.Blocker.MayMeet(leaf.Cell!, epsilon))
            {
                return true;
            }
        }
        return false;
    }

    private void Start()
    {
        _pending.Clear();
        _pending.Push(_root);
    }

    /// <summary>The next leaf that the target's lines may reach, but for those closed before a depth.</summary>
    private Node? NextLeaf(in Probe target, double depth, double margin)
    {
        int visits = 0;
        Node? node;
        while (_pending.TryPop(out node))
        {
            if (node.ClosedAt < depth)
                continue;
            if (node.Cell is not null)
                break;
            visits++;
            var (least, most) = target.Heights(node.Hyperplane);
            if (most > margin)
                _pending.Push(node.Front!);
            if (least < -margin)
                _pending.Push(node.Back!);
        }
        budget.Spend((_visits += visits) / VisitsPerStep);
        _visits %= VisitsPerStep;
        return node;
    }

    private sealed class Node(Node? parent)
    {
        public Node? Parent => parent;

        public Plucker Hyperplane { get; set; }

        public Node? Front { get; set; }

        public Node? Back { get; set; }

        /// <summary>Null for an interior node.</summary>
        public Polyhedron? Cell { get; set; }

        /// <summary>Null for a leaf whose lines are free.</summary>
        public Blocker? Occluder { get; set; }

        /// <summary>The depth by which all the node's lines are blocked; infinite while some are free.</summary>
        public double ClosedAt { get; set; } = double.PositiveInfinity;
    }
}
