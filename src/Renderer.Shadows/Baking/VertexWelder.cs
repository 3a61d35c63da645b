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
        int[][] rings = [.. polygons.Select(polygon => polygon.Vertices.Select(welder.IndexOf).ToArray())];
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

    /// <summary>
    /// What it adds to an edge depends on that edge alone, so the faces on both sides agree even if one is a sliver.
    /// </summary>
    private sealed class EdgeFinder(List<Vec3> positions, double reach) : ITriangleVisitor
    {
        // The parts of an edge are searched again, since a neighbour may have them as edges of its own.
        private const int Passes = 3;

        private readonly List<(double Along, int Vertex)> _found = [];
        private int _from, _to;

        public int[] Complete(int[] ring, Bvh tree)
        {
            List<int> complete = [];
            for (int i = 0; i < ring.Length; i++)
                AddEdge(ring[i], ring[(i + 1) % ring.Length], Passes, tree, complete);
            return WithoutSpikes(complete);
        }

        public bool Visit(Triangle triangle)
        {
            int vertex = triangle.A / 2;
            Vec3 offset = positions[vertex] - positions[_from], edge = positions[_to] - positions[_from];
            double along = offset.Dot(edge) / edge.Dot(edge);
            if (along is > 0 and < 1 && (offset - edge * along).MaxNorm <= reach)
                _found.Add((along, vertex));
            return false;
        }

        /// <summary>Removes the stretches where a ring runs out and back the same way, as a sliver's does.</summary>
        private static int[] WithoutSpikes(List<int> ring)
        {
            for (int i = 0; i < ring.Count && ring.Count > 2; i++)
            {
                if (ring[i] == ring[(i + 1) % ring.Count] || ring[i] == ring[(i + 2) % ring.Count])
                {
                    ring.RemoveAt((i + 1) % ring.Count);
                    i = -1;
                }
            }
            return [.. ring];
        }

        /// <summary>Adds an edge's start, and the vertices on it.</summary>
        private void AddEdge(int from, int to, int passes, Bvh tree, List<int> ring)
        {
            _found.Clear();
            (_from, _to) = (Math.Min(from, to), Math.Max(from, to));
            var visitor = this;
            if (passes > 0 && from != to)
                tree.Traverse(positions[_from], positions[_to] - positions[_from], ref visitor);
            if (_found.Count == 0)
            {
                ring.Add(from);
                return;
            }

            _found.Sort();
            if (from > to)
                _found.Reverse();
            int[] stops = [from, .. _found.Select(found => found.Vertex), to];
            for (int i = 1; i < stops.Length; i++)
                AddEdge(stops[i - 1], stops[i], passes - 1, tree, ring);
        }
    }
}
