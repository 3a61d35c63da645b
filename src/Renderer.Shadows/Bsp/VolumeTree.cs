using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Bsp;

/// <summary>A union of convex volumes, as a BSP tree whose leaves are in or out (Thibault and Naylor 1987).</summary>
/// <param name="world">Volumes are cut off at this box.</param>
/// <param name="epsilon">The thickness of a plane.</param>
internal sealed class VolumeTree(Bounds world, double epsilon)
{
    private const int Out = -1, In = -2;

    private readonly PolytopeStack _polytopes = new();
    private Node[] _nodes = [];
    private int _root = Out;

    public int NodeCount { get; private set; }

    public long Steps => _polytopes.Steps;

    /// <summary>
    /// Adds the volume that is behind all the given planes. The volume itself is filtered down the tree, not its
    /// blocker, so it reaches every cell that it overlaps: penumbrae, unlike the shadows of a point, run into each
    /// other.
    /// </summary>
    public void Union(List<Plane> volume)
    {
        var polytope = _polytopes.Reset(world);
        for (int face = 0; face < volume.Count; face++)
        {
            var side = _polytopes.SideOf(polytope, volume[face], epsilon);
            if (!side.HasFlag(Side.Back))
                return;
            if (side == Side.Both)
                polytope = _polytopes.PushBack(polytope, volume[face], face, epsilon);
        }
        _root = Union(_root, polytope, volume);
    }

    /// <summary>Whether a point is in the union or on its boundary.</summary>
    public bool Touches(Vec3 point) => Reaches(_root, point, In);

    /// <summary>Whether a point is in the union, and clear of its boundary and of any seam in it.</summary>
    public bool Encloses(Vec3 point) => !Reaches(_root, point, Out);

    /// <summary>
    /// Cuts one side of a polygon into the pieces that are in the union and those that are out of it.
    /// </summary>
    /// <param name="polygon">What to cut.</param>
    /// <param name="facing">That side's normal, which decides for a polygon that lies in a plane of the tree.</param>
    /// <param name="pieces">Receives the pieces.</param>
    public void Partition(ConvexPolygon polygon, Vec3 facing, List<(ConvexPolygon Piece, bool IsIn)> pieces) =>
        Partition(_root, polygon, facing, pieces);

    // Between coincident planes there are cells with no volume and no meaning, so a point on a plane looks on both
    // sides.
    private bool Reaches(int node, Vec3 point, int leaf)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        while (node >= 0)
        {
            double height = _nodes[node].Plane.Height(point);
            var (_, front, back) = _nodes[node];
            if (Math.Abs(height) <= 2 * epsilon && Reaches(height >= 0 ? back : front, point, leaf))
                return true;
            node = height >= 0 ? front : back;
        }
        return node == leaf;
    }

    private void Partition(int node, ConvexPolygon polygon, Vec3 facing, List<(ConvexPolygon Piece, bool IsIn)> pieces)
    {
        for (Side side; node >= 0 && (side = polygon.SideOf(_nodes[node].Plane, epsilon)) != Side.Both;)
        {
            bool isInFront = side == Side.Front || (side == Side.On && _nodes[node].Plane.Normal.Dot(facing) > 0);
            node = isInFront ? _nodes[node].Front : _nodes[node].Back;
        }
        if (node < 0)
        {
            pieces.Add((polygon, node == In));
            return;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        int start = pieces.Count;
        var (front, back) = polygon.Split(_nodes[node].Plane, epsilon);
        Partition(_nodes[node].Front, front, facing, pieces);
        Partition(_nodes[node].Back, back, facing, pieces);

        // A cut with the same answer on both sides is undone.
        if (pieces.Count == start + 2 && pieces[start].IsIn == pieces[start + 1].IsIn)
        {
            pieces[start] = (polygon, pieces[start].IsIn);
            pieces.RemoveAt(start + 1);
        }
    }

    /// <summary>Adds the piece of a volume that is in a subtree's cell, and returns the subtree's new root.</summary>
    private int Union(int root, Range piece, List<Plane> volume)
    {
        // With none of the volume's own faces left, the piece is the whole cell.
        if (root == In || !_polytopes.HasOwnFace(piece))
            return In;

        var (parent, parentSide, node) = (-1, Side.On, root);
        for (Side side; node >= 0 && (side = _polytopes.SideOf(piece, _nodes[node].Plane, epsilon)) != Side.Both;)
            (parent, parentSide, node) = (node, side, side == Side.Front ? _nodes[node].Front : _nodes[node].Back);

        node = node == In ? In : node == Out ? Enclose(piece, volume) : Split(node, piece, volume);
        if (parent < 0)
            return node;
        (parentSide == Side.Front ? ref _nodes[parent].Front : ref _nodes[parent].Back) = node;
        return root;
    }

    private int Split(int node, Range piece, List<Plane> volume)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (plane, front, back) = _nodes[node];
        int name = -7 - node;
        front = front == In ? In : Union(front, _polytopes.PushBack(piece, -plane, name, epsilon), volume);
        back = back == In ? In : Union(back, _polytopes.PushBack(piece, plane, name, epsilon), volume);
        _nodes[node] = new(plane, front, back);
        return front == In && back == In ? In : node;
    }

    /// <summary>A chain of the volume's planes that bound the piece.</summary>
    private int Enclose(Range piece, List<Plane> volume)
    {
        int inner = In;
        for (int face = volume.Count - 1; face >= 0; face--)
        {
            if (!_polytopes.HasFace(piece, face))
                continue;
            Scratch.Reserve(ref _nodes, NodeCount + 1);
            _nodes[NodeCount] = new(volume[face], Out, inner);
            inner = NodeCount++;
        }
        return inner;
    }

    private record struct Node(Plane Plane, int Front, int Back)
    {
        public int Front = Front, Back = Back;
    }
}
