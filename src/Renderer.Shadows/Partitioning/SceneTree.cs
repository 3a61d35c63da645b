using Renderer.Core.Geometry;

namespace Renderer.Shadows.Partitioning;

/// <summary>The BSP tree of the polygons that cast shadows, with a box around each subtree for searching it.</summary>
internal sealed class SceneTree
{
    private readonly BspTree<Piece> _tree;

    // By node: its subtree's box, where that subtree ends, and the polygons that have a piece in the node's plane.
    private readonly (Vec3 Center, Vec3 Radius, int End, int[] Polygons)[] _nodes;
    private readonly (Vec3 Center, Vec3 Radius)[] _boxes;
    private readonly int[] _shadowless;

    /// <summary>
    /// Builds the tree. Planes that cut one of the <paramref name="lights"/> go last, since they leave it no order.
    /// </summary>
    public SceneTree(ScenePolygon[] polygons, IReadOnlyList<Vec3[]> lights, double epsilon, Action<int> checkBudget)
    {
        (Polygons, Epsilon) = (polygons, epsilon);
        var pieces = polygons.Select((polygon, index) => new Piece(polygon.Shape, index, epsilon));
        _tree = new(
            [.. pieces.Where(piece => polygons[piece.Polygon].CastsShadow)],
            piece => lights.Any(light => piece.Shape.Plane.SideOf(light, epsilon) == Side.Both),
            checkBudget);

        _shadowless = [.. Enumerable.Range(0, polygons.Length).Where(polygon => !polygons[polygon].CastsShadow)];
        _boxes = Array.ConvertAll(polygons, polygon => Padded(polygon.Shape.Bounds));
        _nodes = new (Vec3, Vec3, int, int[])[_tree.Nodes.Count];
        var bounds = new Bounds[_nodes.Length];
        for (int i = _nodes.Length - 1; i >= 0; i--)
        {
            var node = _tree.Nodes[i];
            bounds[i] = node.Polygons.Aggregate(Bounds.Empty, (all, piece) => all.Including(piece.Shape.Bounds))
                .Including(node.Front < 0 ? Bounds.Empty : bounds[node.Front])
                .Including(node.Back < 0 ? Bounds.Empty : bounds[node.Back]);
            var (center, radius) = Padded(bounds[i]);
            _nodes[i] = (center, radius, node.End, [.. node.Polygons.Select(piece => piece.Polygon).Distinct()]);
        }

        (Vec3, Vec3) Padded(Bounds box) => (box.Center, (box.Max - box.Min) * 0.5 + new Vec3(2, 2, 2) * epsilon);
    }

    public ScenePolygon[] Polygons { get; }

    public double Epsilon { get; }

    /// <summary>How many pieces the tree's planes cut the polygons into.</summary>
    public int PieceCount => _tree.PolygonCount;

    /// <summary>The pieces, nearest to a light first, each with the index of its whole polygon.</summary>
    public IEnumerable<(ConvexPolygon Piece, int Polygon)> FrontToBack(Vec3[] light)
    {
        foreach (var run in _tree.FrontToBack(piece => piece.Shape.Plane.SideOf(light, Epsilon)))
        {
            // Where the light is on both sides of a plane no order is right for all of it, and distance is a good one.
            var pieces = Enumerable.Range(run.Start.Value, run.End.Value - run.Start.Value)
                .SelectMany(node => _tree.Nodes[node].Polygons);
            foreach (var piece in pieces.OrderBy(piece => (piece.Shape.Center - light[0]).Length))
                yield return (piece.Shape, piece.Polygon);
        }
    }

    /// <summary>As <see cref="Find"/>, but with the polygons that cast no shadow too.</summary>
    public void FindReceivers(ReadOnlySpan<Plane> volume, List<int> found)
    {
        Find(volume, found);
        foreach (int polygon in _shadowless)
        {
            if (Plane.AllReach(volume, _boxes[polygon].Center, _boxes[polygon].Radius))
                found.Add(polygon);
        }
    }

    /// <summary>Lists, in order, the shadow casters whose boxes reach in front of all the given planes.</summary>
    public void Find(ReadOnlySpan<Plane> volume, List<int> found)
    {
        found.Clear();
        for (int i = 0; i < _nodes.Length;)
        {
            ref var node = ref _nodes[i];
            if (!Plane.AllReach(volume, node.Center, node.Radius))
            {
                i = node.End;
                continue;
            }
            foreach (int polygon in node.Polygons)
            {
                if (Plane.AllReach(volume, _boxes[polygon].Center, _boxes[polygon].Radius))
                    found.Add(polygon);
            }
            i++;
        }

        // A polygon that was split may have been met more than once.
        found.Sort();
        int count = 0;
        for (int i = 0; i < found.Count; i++)
        {
            if (count == 0 || found[i] != found[count - 1])
                found[count++] = found[i];
        }
        found.RemoveRange(count, found.Count - count);
    }

    private readonly record struct Piece(ConvexPolygon Shape, int Polygon, double Epsilon) : IBspPolygon<Piece>
    {
        public Side SideOf(Piece splitter) => Shape.SideOf(splitter.Shape.Plane, Epsilon);

        public (Piece Front, Piece Back) SplitBy(Piece splitter)
        {
            var (front, back) = Shape.Split(splitter.Shape.Plane, Epsilon);
            return (this with { Shape = front }, this with { Shape = back });
        }
    }
}
