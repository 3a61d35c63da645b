using System.Runtime.InteropServices;
using Renderer.Core.Geometry;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>Links the edges around each face of a map into loops.</summary>
internal sealed class RingTracer
{
    private readonly IReadOnlyList<MapEdge> _edges;

    // For each vertex, the steps of the present face that leave it, as a linked list, and its place in the path.
    private readonly int[] _firstOut, _placeInPath;
    private readonly List<int> _nextOut = [], _path = [];

    private RingTracer(int vertices, IReadOnlyList<MapEdge> edges)
    {
        (_edges, _firstOut, _placeInPath) = (edges, new int[vertices], new int[vertices]);
        Array.Fill(_firstOut, -1);
        Array.Fill(_placeInPath, -1);
    }

    public static MapFace[] Faces(
        CellRegions regions, IReadOnlyList<Vec3> vertices, IReadOnlyList<MapEdge> edges, Chart chart)
    {
        var faces = new (Facet? Facet, double Area, List<int> Steps)[regions.Count];
        List<Vec3> loop = [];
        foreach (var cell in regions.Cells)
        {
            loop.Clear();
            foreach (var corner in cell.Outline.Corners)
                loop.Add(chart.PlaceOf(corner.Position));
            ref var face = ref faces[regions.BankOf(cell).Face];
            face = (cell.Facet, face.Area + Math.Max(0, chart.Area(CollectionsMarshal.AsSpan(loop))), face.Steps ?? []);
        }
        foreach (var (i, edge) in edges.Index())
        {
            faces[edge.Left.Face].Steps.Add(i);
            if (edge.Right.Face >= 0)
                faces[edge.Right.Face].Steps.Add(~i);
        }

        var tracer = new RingTracer(vertices.Count, edges);
        return Array.ConvertAll(
            faces, face => new MapFace(face.Facet, face.Area, [.. tracer.Trace(face.Steps).OrderByDescending(AreaOf)]));

        double AreaOf(int[] ring) => chart.Area(Array.ConvertAll(ring, step => vertices[tracer.StartOf(step)]));
    }

    private int StartOf(int step) => step < 0 ? _edges[~step].To : _edges[step].From;

    /// <summary>
    /// Walks on by any unused step, and takes off a loop whenever it comes back to a vertex. A face is connected, so
    /// its loops touch as the branches of a tree do, and every choice of steps finds the same ones.
    /// </summary>
    private List<int[]> Trace(List<int> steps)
    {
        _nextOut.Clear();
        foreach (int step in steps)
        {
            _nextOut.Add(_firstOut[StartOf(step)]);
            _firstOut[StartOf(step)] = _nextOut.Count - 1;
        }

        List<int[]> rings = [];
        foreach (int start in steps)
        {
            for (int vertex = StartOf(start); _firstOut[vertex] is >= 0 and var taken;)
            {
                (_firstOut[vertex], _placeInPath[vertex]) = (_nextOut[taken], _path.Count);
                _path.Add(steps[taken]);
                vertex = StartOf(~steps[taken]);
                if (_placeInPath[vertex] is >= 0 and var first)
                {
                    rings.Add([.. CollectionsMarshal.AsSpan(_path)[first..]]);
                    _path.RemoveRange(first, _path.Count - first);
                    foreach (int step in rings[^1])
                        _placeInPath[StartOf(step)] = -1;
                }
            }
        }
        return rings;
    }
}
