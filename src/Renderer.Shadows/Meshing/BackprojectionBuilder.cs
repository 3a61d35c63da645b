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
    private readonly Dictionary<(int, int), int> _vertexOfLines = [];

    // Faces that are alike share one, by a key that spells its loops.
    private readonly Dictionary<string, Backprojection> _known = [];
    private readonly LightFragments.Corner[] _light =
        Array.ConvertAll(blockers.LightEdges, edge => StartOf(edge, blockers.Light.Frame!.HalfSize));

    private LightFragments.Line[] _shadow = [];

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
        var loops = Loops();
        if (loops.Count == 0)
            return Backprojection.Umbra;

        var region = _fragments.IsShadowed ? Region.Penumbra : Region.Lit;
        var spellings = loops.Select(loop => string.Join(',', loop)).Order(StringComparer.Ordinal);
        string key = $"{region} {string.Join(' ', spellings)}";
        if (!_known.TryGetValue(key, out var known))
            _known[key] = known = new(region, [.. loops.Select(loop => Array.ConvertAll(loop, i => _vertices[i]))]);
        return known;
    }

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
    private List<int[]> Loops()
    {
        int[] onto = [.. Enumerable.Range(0, _turns.Count)], off = [.. onto], next = new int[onto.Length];
        onto.AsSpan().Sort((a, b) => (_turns[a].To, _turns[a].Place).CompareTo((_turns[b].To, _turns[b].Place)));
        off.AsSpan().Sort((a, b) => (_turns[a].From, _turns[a].Place).CompareTo((_turns[b].From, _turns[b].Place)));
        for (int i = 0; i < onto.Length; i++)
            next[onto[i]] = off[i];

        List<int[]> loops = [];
        List<int> loop = [];
        for (int first = 0; first < next.Length; first++, loop.Clear())
        {
            for (int turn = first; next[turn] >= 0; (next[turn], turn) = (-1, next[turn]))
            {
                int vertex = VertexOf(_turns[turn].From, _turns[turn].To);
                if (loop.Count == 0 || loop[^1] != vertex)
                    loop.Add(vertex);
            }
            if (loop.Count > 1 && loop[0] == loop[^1])
                loop.RemoveAt(0);
            if (loop.Count > 2 && loop.IndexOf(loop.Min()) is var start)
                loops.Add([.. loop[start..], .. loop[..start]]);
        }
        return loops;
    }

    /// <summary>
    /// Lines that meet in space give a fixed vertex, which stays well defined when their plane is seen edge on.
    /// </summary>
    private int VertexOf(int one, int other)
    {
        var lines = (Math.Min(one, other), Math.Max(one, other));
        if (_vertexOfLines.TryGetValue(lines, out int index))
            return index;

        var (first, second, epsilon) = (blockers.Lines[lines.Item1], blockers.Lines[lines.Item2], blockers.Epsilon);
        Vec3 point = first.At(first.Meets(second));
        bool areParallel = !(first.Along.Normalized().Cross(second.Along.Normalized()).MaxNorm > 1e-9);
        bool meet = !areParallel && second.IsInLineWith(point, epsilon);
        index = meet ? _vertices.FindIndex(IsAtPoint) : -1;
        if (index < 0)
        {
            index = _vertices.Count;
            _vertices.Add(
                meet ? new BackprojectedVertex.Fixed(point) : new BackprojectedVertex.Crossing(first, second, epsilon));
        }
        return _vertexOfLines[lines] = index;

        bool IsAtPoint(BackprojectedVertex vertex) =>
            vertex is BackprojectedVertex.Fixed known && (known.Point - point).MaxNorm <= 4 * epsilon;
    }

    /// <summary>
    /// A corner at which the outline leaves one line for another; <paramref name="Place"/> orders those of a line.
    /// </summary>
    private readonly record struct Turn(int From, int To, double Place);
}
