using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// Finds the backprojection at one point of a face. It cuts every blocker's shadow out of the light, keeping the names
/// of the edges. Corners that only the cutting made appear once in each direction and cancel; the rest are the true
/// outline.
/// </summary>
internal sealed class BackprojectionBuilder(Blockers blockers)
{
    private static readonly Backprojection SeesPoint = new(Region.Lit, []);

    private readonly LightFragments _fragments = new();
    private readonly List<Turn> _turns = [];
    private readonly List<BackprojectedVertex> _vertices = [];
    private readonly Dictionary<long, int> _vertexOfLines = [];

    // The vertices of the current face's loops, one loop after another, and where each loop ends.
    private readonly List<int> _corners = [], _loopEnds = [];

    // Faces that are alike share one, by a key that spells its region and its sides.
    private readonly Dictionary<string, Backprojection> _known = [];
    private readonly List<long> _key = [];
    private readonly LightFragments.Corner[] _light =
        Array.ConvertAll(blockers.LightEdges, edge => StartOf(edge, blockers.Light.Frame!.HalfSize));

    private LightFragments.Line[] _shadow = [];
    private Stop[] _onto = [], _off = [];
    private int[] _next = [];

    public Backprojection At(Vec3 eye)
    {
        if (blockers.Light.Frame is not { } frame)
        {
            bool isHidden = Array.Exists(blockers.Polygons, polygon => HidesOrigin(polygon, eye));
            return isHidden ? Backprojection.Umbra : SeesPoint;
        }

        _fragments.Reset(_light, []);
        for (int i = 0; i < blockers.Polygons.Length && _fragments.Count > 0; i++)
            Subtract(i, eye, frame.HalfSize);
        CollectTurns();
        JoinTurns();
        TraceLoops();
        return _loopEnds.Count == 0
            ? Backprojection.Umbra
            : Shared(_fragments.IsShadowed ? Region.Penumbra : Region.Lit);
    }

    // Cantor's numbering of pairs.
    private static long Pair(long first, long second) => (first + second) * (first + second + 1) / 2 + second;

    private static LightFragments.Corner StartOf(Generator edge, Vec2 halfSize) =>
        new(new(edge.Segment.From.X / halfSize.X, edge.Segment.From.Y / halfSize.Y), edge.Line);

    private static bool HidesOrigin(ConvexPolygon polygon, Vec3 eye)
    {
        double height = polygon.Plane.Height(eye);
        return height * polygon.Plane.Offset < 0 && Enumerable.Range(0, polygon.Vertices.Length)
            .All(i => polygon.Vertices[i].Cross(polygon.After(i) - polygon.Vertices[i]).Dot(eye) * height > 0);
    }

    private void Subtract(int blocker, Vec3 eye, Vec2 halfSize)
    {
        var (polygon, edges, count) = (blockers.Polygons[blocker], blockers.PolygonEdges[blocker], 0);
        double inwards = -Math.Sign(polygon.Plane.Height(eye));
        Scratch.Reserve(ref _shadow, edges.Length);
        for (int i = 0; i < edges.Length; i++)
        {
            // A contact line is seen on the horizon, where the light ends anyway.
            if (edges[i].IsGrounded)
                continue;
            Vec3 line = new Segment(polygon.Vertices[i], polygon.After(i)).ProjectedLine(eye, halfSize);
            _shadow[count++] = new(line * inwards, edges[i].Line);
        }
        _fragments.Subtract(_shadow.AsSpan(0, count));
    }

    private void CollectTurns()
    {
        _turns.Clear();
        for (int fragment = 0; fragment < _fragments.Count; fragment++)
        {
            int from = _fragments[fragment][^1].Label;
            foreach (var (position, to) in _fragments[fragment])
            {
                int opposite = _turns.Count - 1;
                while (opposite >= 0 && (_turns[opposite].From != to || _turns[opposite].To != from))
                    opposite--;
                if (opposite >= 0)
                    _turns.RemoveAt(opposite);
                else if (from != to)
                    _turns.Add(new(from, to, position.Dot(new(0.8131, 0.5821))));
                from = to;
            }
        }
    }

    /// <summary>
    /// On each line, joins the turns onto it to the turns off it in their order. Any other pairing has the same
    /// integral.
    /// </summary>
    private void JoinTurns()
    {
        int count = _turns.Count;
        Scratch.Reserve(ref _onto, count);
        Scratch.Reserve(ref _off, count);
        Scratch.Reserve(ref _next, count);
        for (int i = 0; i < count; i++)
        {
            var (from, to, place) = _turns[i];
            Stop.Insert(_onto, new(to, place, i));
            Stop.Insert(_off, new(from, place, i));
        }
        for (int i = 0; i < count; i++)
            _next[_onto[i].Turn] = _off[i].Turn;
    }

    private void TraceLoops()
    {
        _corners.Clear();
        _loopEnds.Clear();
        for (int first = 0; first < _turns.Count; first++)
        {
            int start = _corners.Count;
            for (int turn = first; _next[turn] >= 0; (_next[turn], turn) = (-1, _next[turn]))
            {
                int vertex = VertexOf(_turns[turn].From, _turns[turn].To);
                if (_corners.Count == start || _corners[^1] != vertex)
                    _corners.Add(vertex);
            }
            if (_corners.Count > start + 1 && _corners[start] == _corners[^1])
                _corners.RemoveAt(_corners.Count - 1);
            if (_corners.Count > start + 2)
                _loopEnds.Add(_corners.Count);
            else
                CollectionsMarshal.SetCount(_corners, start);
        }
    }

    private Backprojection Shared(Region region)
    {
        _key.Clear();
        for (int loop = 0, start = 0; loop < _loopEnds.Count; start = _loopEnds[loop++])
        {
            for (int from = _loopEnds[loop] - 1, to = start; to < _loopEnds[loop]; from = to++)
                _key.Add(Pair(_corners[from], _corners[to]));
        }
        _key.Sort();
        _key.Add((long)region);
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _known.GetAlternateLookup<ReadOnlySpan<char>>(),
            MemoryMarshal.Cast<long, char>(CollectionsMarshal.AsSpan(_key)),
            out _);
        return known ??= new(region, Loops());
    }

    private BackprojectedVertex[][] Loops()
    {
        var loops = new BackprojectedVertex[_loopEnds.Count][];
        for (int loop = 0, start = 0; loop < loops.Length; start = _loopEnds[loop++])
        {
            var vertices = loops[loop] = new BackprojectedVertex[_loopEnds[loop] - start];
            for (int i = 0; i < vertices.Length; i++)
                vertices[i] = _vertices[_corners[start + i]];
        }
        return loops;
    }

    private int VertexOf(int one, int other)
    {
        var (low, high) = (Math.Min(one, other), Math.Max(one, other));
        if (!_vertexOfLines.TryGetValue(Pair(low, high), out int index))
            index = _vertexOfLines[Pair(low, high)] = AddVertex(blockers.Lines[low], blockers.Lines[high]);
        return index;
    }

    /// <summary>
    /// Lines that meet in space give a fixed vertex, which stays well defined when their plane is seen edge on.
    /// </summary>
    private int AddVertex(Segment first, Segment second)
    {
        double epsilon = blockers.Epsilon;
        Vec3 point = first.At(first.Meets(second));
        bool areParallel = !(first.Along.Normalized().Cross(second.Along.Normalized()).MaxNorm > 1e-9);
        bool meet = !areParallel && second.IsInLineWith(point, epsilon);
        int index = meet ? _vertices.FindIndex(IsAtPoint) : -1;
        if (index < 0)
        {
            index = _vertices.Count;
            _vertices.Add(
                meet ? new BackprojectedVertex.Fixed(point) : new BackprojectedVertex.Crossing(first, second, epsilon));
        }
        return index;

        bool IsAtPoint(BackprojectedVertex vertex) =>
            vertex is BackprojectedVertex.Fixed known && (known.Point - point).MaxNorm <= 4 * epsilon;
    }

    /// <summary>
    /// A corner at which the outline leaves one line for another; <paramref name="Place"/> orders those of a line.
    /// </summary>
    private readonly record struct Turn(int From, int To, double Place);

    /// <summary>A turn, as one of its two lines sees it.</summary>
    private readonly record struct Stop(int Line, double Place, int Turn)
    {
        /// <summary>Adds the stop of the next turn to those before it, in the order of lines and places.</summary>
        public static void Insert(Stop[] sorted, Stop stop)
        {
            int i = stop.Turn;
            for (; i > 0 && stop.IsBefore(sorted[i - 1]); i--)
                sorted[i] = sorted[i - 1];
            sorted[i] = stop;
        }

        private bool IsBefore(in Stop other) => Line < other.Line || (Line == other.Line && Place < other.Place);
    }
}
