using Renderer.Core.Geometry;

namespace Renderer.Shadows.Partitioning;

/// <summary>A scene's polygons, sorted by their own planes (Fuchs, Kedem and Naylor 1980).</summary>
/// <remarks>A convex object makes a tree as deep as it has faces, so nothing here recurses.</remarks>
internal sealed class BspTree<TPolygon>
    where TPolygon : IBspPolygon<TPolygon>
{
    private const int Candidates = 16, Witnesses = 128, SplitCost = 8;

    private readonly List<Node> _nodes = [];

    /// <summary>Builds the tree.</summary>
    /// <param name="polygons">The scene. The list is used up.</param>
    /// <param name="isLastResort">Marks polygons whose planes should be as low in the tree as they can.</param>
    /// <param name="checkBudget">Hears the number of polygons, splits included, at every node, and may throw.</param>
    public BspTree(List<TPolygon> polygons, Predicate<TPolygon> isLastResort, Action<int> checkBudget)
    {
        PolygonCount = polygons.Count;
        Stack<(List<TPolygon> Polygons, int Parent, Side Side)> pending = [];
        for (pending.Push((polygons, -1, Side.On)); pending.TryPop(out var cell);)
        {
            if (cell.Polygons.Count == 0)
                continue;
            checkBudget(PolygonCount);
            if (cell.Side == Side.Front)
                _nodes[cell.Parent].Front = _nodes.Count;
            else if (cell.Side == Side.Back)
                _nodes[cell.Parent].Back = _nodes.Count;

            var (on, front, back) = Sort(cell.Polygons, ChooseSplitter(cell.Polygons, isLastResort));
            pending.Push((back, _nodes.Count, Side.Back));
            pending.Push((front, _nodes.Count, Side.Front));
            _nodes.Add(new([.. on]));
        }
        for (int i = _nodes.Count - 1; i >= 0; i--)
            _nodes[i].End = Math.Max(_nodes[i].Front, _nodes[i].Back) is var last and >= 0 ? _nodes[last].End : i + 1;
    }

    /// <summary>In pre-order: a subtree runs from its root to the root's <see cref="Node.End"/>.</summary>
    public IReadOnlyList<Node> Nodes => _nodes;

    public int PolygonCount { get; private set; }

    /// <summary>
    /// Runs of nodes, such that no polygon hides one of an earlier run from the viewer. A run is one node, except where
    /// the viewer is on both sides of a plane: no order then holds for that subtree, and it is one run.
    /// </summary>
    /// <param name="sideOfViewer">Where the viewer lies against a polygon's plane.</param>
    public IEnumerable<Range> FrontToBack(Func<TPolygon, Side> sideOfViewer)
    {
        Stack<(int Node, bool IsOpened)> pending = [];
        for (pending.Push((_nodes.Count > 0 ? 0 : -1, false)); pending.TryPop(out var visit);)
        {
            if (visit.Node < 0)
                continue;
            var node = _nodes[visit.Node];
            var side = visit.IsOpened ? Side.On : sideOfViewer(node.Polygons[0]);
            if (visit.IsOpened || side == Side.Both)
            {
                yield return visit.Node..(visit.IsOpened ? visit.Node + 1 : node.End);
                continue;
            }
            pending.Push((side == Side.Back ? node.Front : node.Back, false));
            pending.Push((visit.Node, true));
            pending.Push((side == Side.Back ? node.Back : node.Front, false));
        }
    }

    /// <summary>Tries a spread of candidates against a spread of the rest, for few splits and even sides.</summary>
    private static int ChooseSplitter(List<TPolygon> polygons, Predicate<TPolygon> isLastResort)
    {
        var (best, bestCost) = (0, int.MaxValue);
        int stride = (polygons.Count + Witnesses - 1) / Witnesses;
        for (int candidate = 0; candidate < polygons.Count; candidate += (polygons.Count + Candidates - 1) / Candidates)
        {
            int cost = isLastResort(polygons[candidate]) ? Witnesses * (SplitCost + 2) : 0, balance = 0;
            for (int witness = 0; witness < polygons.Count; witness += stride)
            {
                var side = polygons[witness].SideOf(polygons[candidate]);
                cost += side == Side.Both ? SplitCost : side == Side.On ? -1 : 0;
                balance += side == Side.Front ? 1 : side == Side.Back ? -1 : 0;
            }
            if (cost + Math.Abs(balance) < bestCost)
                (best, bestCost) = (candidate, cost + Math.Abs(balance));
        }
        return best;
    }

    private (List<TPolygon> On, List<TPolygon> Front, List<TPolygon> Back) Sort(
        List<TPolygon> polygons, int splitterIndex)
    {
        var splitter = polygons[splitterIndex];
        List<TPolygon> on = [splitter], front = [], back = [];
        polygons.RemoveAt(splitterIndex);
        foreach (var polygon in polygons)
        {
            var side = polygon.SideOf(splitter);
            if (side == Side.Both)
            {
                var parts = polygon.SplitBy(splitter);
                front.Add(parts.Front);
                back.Add(parts.Back);
                PolygonCount++;
            }
            else
            {
                (side == Side.On ? on : side == Side.Front ? front : back).Add(polygon);
            }
        }
        return (on, front, back);
    }

    /// <summary>
    /// A plane and what lies in it. The first of the <paramref name="polygons"/> gives the plane its front.
    /// </summary>
    public sealed class Node(TPolygon[] polygons)
    {
        public TPolygon[] Polygons => polygons;

        /// <summary>The index of a child, or -1.</summary>
        public int Front { get; set; } = -1;

        /// <inheritdoc cref="Front"/>
        public int Back { get; set; } = -1;

        public int End { get; set; }
    }
}
