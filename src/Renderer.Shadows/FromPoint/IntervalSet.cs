using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>The edges of cells along one straight line of a wall, laid over each other.</summary>
internal sealed class IntervalSet(ExactKernel kernel, ExactPlane plane) : IComparer<SightRay>
{
    private readonly List<(SightRay From, SightRay To, Cell Cell)> _edges = [];
    private readonly List<SightRay> _rays = [];
    private int _axis;

    /// <summary>Adds an edge of a cell, in the direction of the cell's outline.</summary>
    public void Add(SightRay from, SightRay to, Cell cell)
    {
        if (_edges.Count == 0)
            _axis = AxisAlong(from.End, to.End);
        _edges.Add((from, to, cell));
    }

    /// <summary>Once all edges are in, cuts them at each other's ends.</summary>
    /// <param name="findCrossing">Gives the ray at which an interval must be cut once more, if there is one.</param>
    public List<Interval> Overlay(Func<Interval, SightRay?> findCrossing)
    {
        SightRay[] ends = [.. _edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Order(this)];
        var sides = new (Cell? Left, Cell? Right)[ends.Length - 1];
        foreach (var (from, to, cell) in _edges)
        {
            // A cell lies to the left of its own outline.
            int start = Array.BinarySearch(ends, from, this), end = Array.BinarySearch(ends, to, this);
            for (int i = Math.Min(start, end); i < Math.Max(start, end); i++)
                (start < end ? ref sides[i].Left : ref sides[i].Right) = cell;
        }

        List<Interval> intervals = [];
        for (int i = 0; i < sides.Length; i++)
        {
            var interval = new Interval(plane, ends[i], ends[i + 1], sides[i].Left, sides[i].Right);
            _rays.Add(interval.From);
            if (findCrossing(interval) is { } crossing)
            {
                _rays.Add(crossing);
                intervals.Add(interval with { To = crossing });
                interval = interval with { From = crossing };
            }
            if (sides[i] is not (null, null))
                intervals.Add(interval);
        }
        _rays.Add(ends[^1]);
        return intervals;
    }

    /// <summary>
    /// After the <see cref="Overlay"/>, the rays that cut an edge, in its direction and without its ends.
    /// </summary>
    public IEnumerable<SightRay> Between(SightRay from, SightRay to)
    {
        int start = _rays.BinarySearch(from, this), end = _rays.BinarySearch(to, this), step = Math.Sign(end - start);
        for (int i = start + step; i != end; i += step)
            yield return _rays[i];
    }

    public int Compare(SightRay? x, SightRay? y) => kernel.Compare(x!.End, y!.End, _axis);

    /// <summary>
    /// Any axis on which two points differ orders their line. The steepest needs integers least often.
    /// </summary>
    private int AxisAlong(ExactPoint from, ExactPoint to)
    {
        var run = kernel.Round(to) - kernel.Round(from);
        int axis = 0;
        while (Math.Abs(run[axis]) < run.MaxNorm || kernel.Compare(from, to, axis) == 0)
            axis++;
        return axis;
    }
}
