using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Baking;

/// <summary>
/// Gives polygons shared vertices, and adds to each edge the vertices of others that lie on it, so that no T-vertex is
/// left.
/// </summary>
internal sealed class VertexWelder
{
    private readonly double _reach;
    private readonly Vec3 _origin;
    private readonly List<Vec3> _positions = [];

    // A grid whose cells are much larger than the reach, so that most points look in one; each holds a linked list.
    private readonly Dictionary<(long, long, long), int> _lastInCell = [];
    private readonly List<int> _previousInCell = [];

    private VertexWelder(Bounds bounds, double reach) => (_origin, _reach) = (bounds.Min, reach);

    /// <summary>
    /// Returns the vertices, and each polygon's ring of them. A ring may have fewer than three if the polygon was a
    /// speck.
    /// </summary>
    public static (List<Vec3> Positions, int[][] Rings) Weld(
        IReadOnlyList<ConvexPolygon> polygons, Bounds bounds, double reach, Workers workers)
    {
        var welder = new VertexWelder(bounds, reach);
        int[][] rings = [.. polygons.Select(polygon => polygon.Vertices.Select(welder.IndexOf).Distinct().ToArray())];
        var positions = welder._positions;

        // The hierarchy sees each vertex as a triangle along the diagonal of the box around it.
        Vec3 pad = new Vec3(2, 2, 2) * reach;
        var tree = new Bvh(
            [.. positions.SelectMany(position => (Vec3[])[position - pad, position + pad])],
            [.. positions.Select((_, i) => new Triangle(2 * i, 2 * i + 1, 2 * i))],
            bounds,
            workers);
        workers.ForRanges(rings.Length, (start, end) =>
        {
            var finder = new EdgeFinder(positions, reach);
            for (int i = start; i < end; i++)
                rings[i] = finder.Complete(rings[i], tree);
        });
        return (positions, rings);
    }

    private int IndexOf(Vec3 point)
    {
        Vec3 pad = new(_reach, _reach, _reach);
        var low = CellOf(point - pad);
        var high = CellOf(point + pad);
        for (long x = low.X; x <= high.X; x++)
        {
            for (long y = low.Y; y <= high.Y; y++)
            {
                for (long z = low.Z; z <= high.Z; z++)
                {
                    for (int i = _lastInCell.GetValueOrDefault((x, y, z), -1); i >= 0; i = _previousInCell[i])
                    {
                        if ((_positions[i] - point).MaxNorm <= _reach)
                            return i;
                    }
                }
            }
        }
        _previousInCell.Add(_lastInCell.GetValueOrDefault(CellOf(point), -1));
        _positions.Add(point);
        return _lastInCell[CellOf(point)] = _positions.Count - 1;
    }

    private (long X, long Y, long Z) CellOf(Vec3 point)
    {
        var (x, y, z) = (point - _origin) * (1 / (97 * _reach));
        return ((long)(x + 1.5), (long)(y + 1.5), (long)(z + 1.5));
    }

    private sealed class EdgeFinder(List<Vec3> positions, double reach) : ITriangleVisitor
    {
        private readonly List<(double Along, int Vertex)> _found = [];
        private readonly HashSet<int> _taken = [];
        private Vec3 _from, _along;

        public int[] Complete(int[] ring, Bvh tree)
        {
            List<int> complete = [];
            _taken.Clear();
            _taken.UnionWith(ring);
            for (int i = 0; i < ring.Length; i++)
            {
                (_from, _along) = (positions[ring[i]], positions[ring[(i + 1) % ring.Length]] - positions[ring[i]]);
                _found.Clear();
                var visitor = this;
                tree.Traverse(_from, _along, ref visitor);
                _found.Sort();
                complete.Add(ring[i]);
                complete.AddRange(_found.Select(found => found.Vertex));
            }
            return [.. complete];
        }

        public bool Visit(Triangle triangle)
        {
            int vertex = triangle.A / 2;
            Vec3 offset = positions[vertex] - _from;
            double along = offset.Dot(_along) / _along.Dot(_along);
            if (along is > 0 and < 1 && (offset - _along * along).MaxNorm <= reach && _taken.Add(vertex))
                _found.Add((along, vertex));
            return false;
        }
    }
}
