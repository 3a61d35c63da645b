using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Culling;

/// <summary>
/// A scene's triangles, in short runs of its own order, in a tree of boxes. Each node remembers whether it was seen,
/// for hierarchy updating (Bittner 4.11.4).
/// </summary>
/// <remarks>
/// Neighbours in a mesh are mostly neighbours in space, and runs make the tree cheap enough for a still.
/// </remarks>
internal sealed class ClusterHierarchy
{
    private const int LongestRun = 32;

    private readonly List<int> _starts = [];
    private readonly BoxHierarchy _boxes;
    private readonly bool[] _wasSeen;
    private TriangleSoup _soup;

    public ClusterHierarchy(TriangleSoup soup, Workers workers)
    {
        _soup = soup;
        for (int i = 0; i < soup.Triangles.Length; i++)
        {
            if (i == 0 || i - _starts[^1] == LongestRun || soup.Parts[i] != soup.Parts[i - 1])
                _starts.Add(i);
        }
        _starts.Add(soup.Triangles.Length);
        _boxes = new(Measure(), workers);
        _wasSeen = new bool[_boxes.Nodes.Length];
    }

    /// <summary>Takes over a later frame, in which objects may have moved. False if it has other triangles.</summary>
    public bool TryFollow(TriangleSoup soup)
    {
        if (soup.Triangles.Length != _starts[^1])
            return false;
        if (soup != _soup)
        {
            _soup = soup;
            _boxes.Refit(Measure());
        }
        return true;
    }

    /// <summary>Classifies every run of triangles.</summary>
    /// <param name="isHidden">The test of a box.</param>
    /// <param name="report">Hears each run, its box, and whether that is hidden.</param>
    /// <param name="updates">Whether to open the nodes that the last frame opened without testing them.</param>
    public void Classify(Func<Bounds, bool> isHidden, Action<Range, Bounds, bool> report, bool updates)
    {
        Visit(0, false);

        bool Visit(int index, bool isInHidden)
        {
            ref readonly var node = ref _boxes.Nodes[index];
            bool hidden = isInHidden || (!(updates && _wasSeen[index] && !node.IsPiece) && isHidden(node.Box));
            if (node.IsPiece)
                report(_starts[node.First].._starts[node.First + 1], node.Box, hidden);

            // A node whose children are all hidden is pulled up, and is where the next frame's tests start.
            bool isSeen = node.IsPiece && !hidden;
            for (int child = node.First; child < node.First + node.Children; child++)
                isSeen |= Visit(child, hidden);
            return _wasSeen[index] = isSeen;
        }
    }

    private Bounds[] Measure()
    {
        var (boxes, positions) = (new Bounds[_starts.Count - 1], _soup.Positions);
        for (int run = 0; run < boxes.Length; run++)
        {
            var box = Bounds.Empty;
            foreach (var (a, b, c) in _soup.Triangles.AsSpan(_starts[run].._starts[run + 1]))
                box = box.Including(positions[a]).Including(positions[b]).Including(positions[c]);
            boxes[run] = box;
        }
        return boxes;
    }
}
