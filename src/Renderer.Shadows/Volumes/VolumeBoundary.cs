using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Core.Scenes;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Volumes;

/// <summary>Turns a map of cells into the closed surface of their shadow, as triangles that face outwards.</summary>
internal sealed class VolumeBoundary
{
    private readonly ExactKernel _kernel;
    private readonly VolumeBudget _budget;
    private readonly Dictionary<Vec3, int> _indices = [];
    private readonly List<Vec3> _positions = [];
    private readonly List<Triangle> _triangles = [];

    private VolumeBoundary(ExactKernel kernel, VolumeBudget budget) => (_kernel, _budget) = (kernel, budget);

    public static Mesh Of(CellMap map, ExactKernel kernel, VolumeBudget budget)
    {
        var boundary = new VolumeBoundary(kernel, budget);

        // The caps come first: they put the stops on the rays, which the sides must all pass through.
        foreach (var (cell, rim) in map.Rims())
            boundary.AddCaps(cell, rim);
        foreach (var interval in map.Intervals)
            boundary.AddSide(interval);
        return new([.. boundary._positions], [.. boundary._triangles]);
    }

    /// <summary>Closes a cell with the surface that it sees and with the far bound.</summary>
    private void AddCaps(Cell cell, List<(SightRay Ray, bool IsCorner)> rim)
    {
        int count = rim.Count;
        var near = rim.ConvertAll(point => point.Ray.StopAt(cell.Surface));

        // A fan from within an edge has no flat triangles but along that edge, which is fanned from the other end.
        int apex = Enumerable.Range(0, count).FirstOrDefault(i => !rim[i].IsCorner && rim[(i + 1) % count].IsCorner);
        int lastCorner = count - 1;
        while (!rim[(apex + lastCorner) % count].IsCorner)
            lastCorner--;
        for (int i = 1; i < lastCorner - 1; i++)
            AddBoth(0, i, i + 1);
        for (int i = lastCorner; i < count; i++)
            AddBoth(lastCorner - 1, i, i + 1);

        void AddBoth(int a, int b, int c)
        {
            (a, b, c) = ((apex + a) % count, (apex + b) % count, (apex + c) % count);
            Add(near[a], near[b], near[c]);
            Add(rim[c].Ray.End, rim[b].Ray.End, rim[a].Ray.End);
        }
    }

    /// <summary>
    /// Spans from what is seen on an interval's left to what is seen on its right, as a ladder between its two rays.
    /// The one winding is outward whichever is nearer, and where they are level there is nothing to span.
    /// </summary>
    private void AddSide(Interval interval)
    {
        var (from, to, left, right) = (interval.From, interval.To, interval.Left?.Surface, interval.Right?.Surface);
        if (left == right)
            return;
        int i = from.IndexOf(left), lastI = from.IndexOf(right), j = to.IndexOf(left), lastJ = to.IndexOf(right);
        for (int step = Math.Sign(lastI - i); i != lastI; i += step)
            Add(to.Stops[j], from.Stops[i], from.Stops[i + step]);
        for (int step = Math.Sign(lastJ - j); j != lastJ; j += step)
            Add(from.Stops[i], to.Stops[j + step], to.Stops[j]);
    }

    /// <summary>
    /// Corners that round alike become one vertex. The other two edges then cancel, so no hole is left.
    /// </summary>
    private void Add(ExactPoint first, ExactPoint second, ExactPoint third)
    {
        _budget.CheckFaces(_triangles.Count);
        Vec3 a = _kernel.Round(first), b = _kernel.Round(second), c = _kernel.Round(third);
        if (a != b && b != c && c != a)
            _triangles.Add(new(IndexOf(a), IndexOf(b), IndexOf(c)));
    }

    private int IndexOf(Vec3 position)
    {
        if (_indices.TryAdd(position, _positions.Count))
            _positions.Add(position);
        return _indices[position];
    }
}
