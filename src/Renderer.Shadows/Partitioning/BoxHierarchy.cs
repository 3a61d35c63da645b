using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Partitioning;

/// <summary>The bounds of a scene's pieces, in a tree of boxes that the BVH's builder lays out.</summary>
internal class BoxHierarchy
{
    private readonly List<Node> _nodes = [default];

    public BoxHierarchy(Bounds[] pieces, Workers workers)
    {
        // The builder looks only at bounds, so a flat triangle along a box's diagonal stands for each piece.
        var corners = new Vec3[2 * pieces.Length];
        var diagonals = new Triangle[pieces.Length];
        for (int i = 0; i < pieces.Length; i++)
        {
            (corners[2 * i], corners[2 * i + 1]) = pieces[i];
            diagonals[i] = new(2 * i, 2 * i + 1, 2 * i);
        }
        var (wide, order) = BvhBuilder.Build(corners, diagonals, Bounds.Of(corners), workers);
        Fill(0, 0);

        void Fill(int node, int link)
        {
            var (start, count) = link < 0 ? BvhNode.LeafRange(link) : (0, Lanes(wide[link]));
            int first = _nodes.Count, size = 0;
            var box = Bounds.Empty;
            for (int i = 0; i < count; i++)
                _nodes.Add(default);
            for (int i = 0; i < count; i++)
            {
                if (link >= 0)
                    Fill(first + i, wide[link].Children[i]);
                else if (order[start + i] is var (min, max, _))
                    _nodes[first + i] = new(new(corners[min], corners[max]), min / 2, 0, 1);
                (box, size) = (box.Including(_nodes[first + i].Box), size + _nodes[first + i].Size);
            }
            _nodes[node] = link < 0 && count == 1 ? _nodes[first] : new(box, first, count, size);
        }
    }

    /// <summary>Children come after their parent.</summary>
    public ReadOnlySpan<Node> Nodes => CollectionsMarshal.AsSpan(_nodes);

    /// <summary>The root is node 0.</summary>
    public Node this[int node] => _nodes[node];

    /// <summary>Keeps the tree, and fits its boxes to pieces that have moved.</summary>
    public void Refit(Bounds[] pieces)
    {
        for (int i = _nodes.Count - 1; i >= 0; i--)
        {
            var node = _nodes[i];
            var box = node.IsPiece ? pieces[node.First] : Bounds.Empty;
            for (int child = node.First; child < node.First + node.Children; child++)
                box = box.Including(_nodes[child].Box);
            _nodes[i] = node with { Box = box };
        }
    }

    // Unused lanes come last, and link to the root.
    private static int Lanes(in BvhNode node) =>
        ((ReadOnlySpan<int>)node.Children).IndexOf(0) is var unused and >= 0 ? unused : BvhNode.Width;

    /// <param name="Box">Its exact bounds.</param>
    /// <param name="First">The index of its first child, or of its piece.</param>
    /// <param name="Children">They follow one another.</param>
    /// <param name="Size">The number of pieces below it.</param>
    public readonly record struct Node(Bounds Box, int First, int Children, int Size)
    {
        public bool IsPiece => Children == 0 && Size == 1;
    }
}
