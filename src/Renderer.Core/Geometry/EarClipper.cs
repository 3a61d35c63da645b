namespace Renderer.Core.Geometry;

/// <summary>
/// Triangulates a concave polygon by cutting off ears (Meisters 1975). The outline may touch itself, as it does around
/// a bridged hole. A cut changes only its two neighbours, so only they are tested again: quadratic time at worst.
/// </summary>
internal sealed class EarClipper
{
    /// <summary>A simple polygon needs one pass; in one that touches itself, a cut can free a far ear.</summary>
    private const int Passes = 8;

    private const int Gone = -1;

    private readonly FlatPolygon _polygon;
    private readonly List<Triangle> _triangles;
    private readonly int[] _previous, _next, _byX;
    private readonly double[] _sortedX;
    private readonly Queue<(int Previous, int Tip, int Next)> _candidates = new();
    private int _remaining;

    public EarClipper(FlatPolygon polygon, List<Triangle> triangles)
    {
        int count = polygon.Count;
        (_polygon, _triangles, _remaining) = (polygon, triangles, count);
        (_previous, _next, _byX, _sortedX) = (new int[count], new int[count], new int[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            (_previous[i], _next[i]) = ((i + count - 1) % count, (i + 1) % count);
            (_byX[i], _sortedX[i]) = (i, polygon[i].X);
        }

        Array.Sort(_sortedX, _byX);
    }

    public void Run()
    {
        for (int i = 0; i < _next.Length; i++)
        {
            if (_remaining > 3 && _next[i] != Gone && IsSpike(i))
                Clip(i);
        }

        for (int pass = 0, before = 0; pass < Passes && _remaining > 3 && _remaining != before; pass++)
        {
            before = _remaining;
            ClipEars();
        }

        // One triangle is left, unless the outline crosses itself.
        int first = Array.FindIndex(_next, next => next != Gone);
        for (int i = _next[first]; _next[i] != first; i = _next[i])
            _triangles.Add(new(first, i, _next[i]));
    }

    private void ClipEars()
    {
        _candidates.Clear();
        for (int i = 0; i < _next.Length; i++)
        {
            if (_next[i] != Gone)
                Propose(i);
        }

        // A corner that has changed waits at the back of the queue, which keeps ears small and their tests short.
        while (_remaining > 3 && _candidates.TryDequeue(out var corner))
        {
            var (a, b, c) = corner;
            if (_previous[b] == a && _next[b] == c && IsEar(a, b, c))
                Clip(b);
        }
    }

    private void Propose(int tip) => _candidates.Enqueue((_previous[tip], tip, _next[tip]));

    private bool IsSpike(int tip) => _polygon.IsSpike(_previous[tip], tip, _next[tip]);

    /// <summary>Cuts off a corner and the spikes that this leaves, whose sides would pass for ears.</summary>
    private void Clip(int tip)
    {
        int a, c;
        do
        {
            (a, c) = (_previous[tip], _next[tip]);
            _triangles.Add(new(a, tip, c));
            (_next[a], _previous[c], _next[tip]) = (c, a, Gone);
            tip = IsSpike(a) ? a : IsSpike(c) ? c : Gone;
        }
        while (--_remaining > 3 && tip != Gone);

        Propose(a);
        Propose(c);
    }

    private bool IsEar(int a, int b, int c)
    {
        if (_polygon.Turn(a, b, c) <= 0)
            return false;

        Vec2 p = _polygon[a], q = _polygon[b], r = _polygon[c];
        double noise = _polygon.Noise;
        double left = Math.Min(p.X, Math.Min(q.X, r.X)) - noise, right = Math.Max(p.X, Math.Max(q.X, r.X)) + noise;
        double low = Math.Min(p.Y, Math.Min(q.Y, r.Y)) - noise, high = Math.Max(p.Y, Math.Max(q.Y, r.Y)) + noise;
        for (int i = FirstFrom(left); i < _byX.Length && _sortedX[i] <= right; i++)
        {
            int other = _byX[i];
            var point = _polygon[other];
            if (point.Y < low || point.Y > high || _next[other] == Gone || other == b || point == p || point == r)
                continue;

            // Where the outline passes through the tip a second time, its edges tell whether it enters the ear.
            bool intrudes = point == q
                ? InCorner(_previous[other]) && InCorner(_next[other])
                : InCorner(other) && _polygon.Turn(c, a, other) >= 0
                    && _polygon.Turn(_previous[other], other, _next[other]) <= 0;
            if (intrudes)
                return false;
        }

        return true;

        bool InCorner(int vertex) => _polygon.Turn(a, b, vertex) >= 0 && _polygon.Turn(b, c, vertex) >= 0;
    }

    /// <summary>The place in the sorted order of the first vertex that is not left of <paramref name="x"/>.</summary>
    private int FirstFrom(double x)
    {
        int low = 0, high = _sortedX.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _sortedX[middle] < x ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
