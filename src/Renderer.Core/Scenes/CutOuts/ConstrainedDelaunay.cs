using System.Numerics;
using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>
/// Divides a triangle at given points and along given segments, by Lawson's insertion and Sloan's flips. Only exact
/// orientations decide what is valid, so the pieces always tile it; rounding can make them no worse than thin.
/// </summary>
internal sealed class ConstrainedDelaunay
{
    private readonly Weights[] _points;
    private readonly Vec2 _toB, _toC;

    /// <summary>For each directed edge, the third corner of the triangle on its left.</summary>
    private readonly Dictionary<(int From, int To), int> _apexes;

    /// <summary>For each point, the far end of some edge that leaves it.</summary>
    private readonly int[] _spokes;
    private readonly Stack<(int From, int To)> _suspects = [];
    private readonly HashSet<(int From, int To)> _fixed = [];

    /// <param name="points">Distinct, and beginning with the three corners.</param>
    /// <param name="shape">In which the pieces are to be well shaped.</param>
    public ConstrainedDelaunay(Weights[] points, Patch shape)
    {
        (_points, _toB, _toC) = (points, shape.B - shape.A, shape.C - shape.A);
        (_apexes, _spokes) = (new(6 * points.Length), new int[points.Length]);
        Add(0, 1, 2);
        // Coarse to fine along the curves: in plain order, each point could undo the work of all before it.
        int last = 0;
        foreach (int point in Enumerable.Range(3, points.Length - 3).OrderByDescending(BitOperations.TrailingZeroCount))
        {
            Insert(point, near: last);
            Legalize();
            last = point;
        }
    }

    public IEnumerable<Triangle> Triangles() => _apexes
        .Where(entry => entry.Key.From < Math.Min(entry.Key.To, entry.Value))
        .Select(entry => new Triangle(entry.Key.From, entry.Key.To, entry.Value));

    /// <summary>Makes a segment an edge, or a row of edges if it passes through other points.</summary>
    public void Constrain(int from, int to)
    {
        while (from != to)
        {
            Queue<(int, int)> crossed = [];
            int reached = _apexes.ContainsKey((from, to)) || _apexes.ContainsKey((to, from))
                ? to
                : Walk(from, to, crossed);
            while (crossed.TryDequeue(out var edge))
            {
                if (!TryFlip(edge, out var flipped))
                    crossed.Enqueue(edge);
                else if (Turn(from, reached, flipped.From) * Turn(from, reached, flipped.To) < 0)
                    crossed.Enqueue(flipped);
                else
                    _suspects.Push(flipped);
            }
            _fixed.Add((Math.Min(from, reached), Math.Max(from, reached)));
            Legalize();
            from = reached;
        }
    }

    private int Turn(int p, int q, int r) => Math.Sign(Weights.Turn(_points[p], _points[q], _points[r]));

    private void Add(int a, int b, int c)
    {
        (_apexes[(a, b)], _apexes[(b, c)], _apexes[(c, a)]) = (c, a, b);
        (_spokes[a], _spokes[b], _spokes[c]) = (b, c, a);
    }

    private void Insert(int point, int near)
    {
        // Varying the side that is tried first keeps the walk from going in circles.
        int a = near, b = _spokes[a], c = _apexes[(a, b)];
        for (uint dice = 1; ; dice = dice * 1664525 + 1013904223)
        {
            (a, b, c) = (dice >> 16) % 3 == 0 ? (b, c, a) : (dice >> 16) % 3 == 1 ? (c, a, b) : (a, b, c);
            if (Turn(a, b, point) < 0)
                (a, b, c) = (b, a, _apexes[(b, a)]);
            else if (Turn(b, c, point) >= 0 && Turn(c, a, point) >= 0)
                break;
        }
        foreach (var (from, to) in (ReadOnlySpan<(int, int)>)[(a, b), (b, c), (c, a)])
        {
            if (Turn(from, to, point) > 0)
            {
                Join(from, to);
            }
            else if (_apexes.Remove((from, to)) && _apexes.Remove((to, from), out int beyond))
            {
                Join(from, beyond);
                Join(beyond, to);
            }
        }

        void Join(int from, int to)
        {
            Add(from, to, point);
            _suspects.Push((from, to));
        }
    }

    /// <summary>Lists the edges that a segment crosses, up to the first point that lies on it.</summary>
    private int Walk(int from, int to, Queue<(int, int)> crossed)
    {
        // Clockwise to the boundary, if there is one, and then round the other way until the segment is met.
        int right = _spokes[from], left;
        while (_apexes.TryGetValue((right, from), out int previous) && previous != _spokes[from])
            right = previous;
        while (Turn(from, left = _apexes[(from, right)], to) > 0 || Turn(from, right, to) < 0)
            right = left;
        if (Turn(from, to, right) == 0 || Turn(from, to, left) == 0)
            return Turn(from, to, right) == 0 ? right : left;
        while (true)
        {
            crossed.Enqueue((right, left));
            int next = _apexes[(left, right)], side = Turn(from, to, next);
            if (side == 0)
                return next;
            (right, left) = side < 0 ? (next, left) : (right, next);
        }
    }

    private bool TryFlip((int, int) edge, out (int From, int To) flipped)
    {
        var (a, b) = edge;
        var (c, d) = flipped = (_apexes[(a, b)], _apexes[(b, a)]);
        if (Turn(c, a, d) <= 0 || Turn(d, b, c) <= 0)
            return false;
        _apexes.Remove((a, b));
        _apexes.Remove((b, a));
        Add(c, a, d);
        Add(d, b, c);
        return true;
    }

    private void Legalize()
    {
        while (_suspects.TryPop(out var edge))
        {
            var (a, b) = edge;
            if (_apexes.TryGetValue((a, b), out int c) && _apexes.TryGetValue((b, a), out int d) && InCircle(a, b, c, d)
                && !_fixed.Contains((Math.Min(a, b), Math.Max(a, b))) && TryFlip(edge, out _))
            {
                foreach (var side in (ReadOnlySpan<(int, int)>)[(a, d), (d, b), (b, c), (c, a)])
                    _suspects.Push(side);
            }
        }
    }

    /// <summary>Whether d is in the circle through the others beyond all doubt, so that no flip is undone.</summary>
    private bool InCircle(int a, int b, int c, int d)
    {
        double sum = 0, doubt = 0;
        foreach (var (p, q, r) in (ReadOnlySpan<(int, int, int)>)[(a, b, c), (b, c, a), (c, a, b)])
        {
            Vec2 u = _toB * (_points[p].B - _points[d].B), v = _toC * (_points[p].C - _points[d].C);
            double area = Weights.Turn(_points[d], _points[q], _points[r]);
            sum += (u + v).Dot(u + v) * area;
            doubt += (u.Dot(u) + v.Dot(v)) * Math.Abs(area);
        }
        return sum > 1e-13 * doubt;
    }
}
