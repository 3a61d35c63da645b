using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// Leaves of a tree with their adjacency: the rays that they share, and the intervals between them.
/// </summary>
internal sealed class CellMap
{
    private readonly Viewpoint _viewpoint;
    private readonly ExactKernel _kernel;
    private readonly Dictionary<ExactPoint, SightRay> _rays;
    private readonly Dictionary<(ExactPlane Plane, ExactPlane Wall), IntervalSet> _setsByLine = [];
    private readonly List<IntervalSet> _sets = [];
    private readonly List<(Cell Cell, SightRay[] Corners)> _cells = [];

    /// <summary>
    /// With <paramref name="cutsCrossings"/>, the same side of an interval is the nearer throughout it.
    /// </summary>
    public CellMap(Viewpoint viewpoint, IEnumerable<Cell> cells, TreeBudget budget, bool cutsCrossings)
    {
        (_viewpoint, _kernel) = (viewpoint, viewpoint.Kernel);
        _rays = new(EqualityComparer<ExactPoint>.Create(
            (a, b) => AreEqual(a!, b!), point => _kernel.Round(point).GetHashCode()));
        foreach (var cell in cells)
        {
            budget.CheckWork();
            Add(cell);
        }
        foreach (var set in _sets)
        {
            Intervals.AddRange(set.Overlay(interval =>
            {
                budget.CheckWork();
                return cutsCrossings ? FindCrossing(interval) : null;
            }));
        }
    }

    /// <summary>All that borders on one of the cells.</summary>
    public List<Interval> Intervals { get; } = [];

    public int CellCount => _cells.Count;

    /// <summary>Each cell with the rays around it: its own corners, and between them those of its neighbours.</summary>
    public IEnumerable<(Cell Cell, List<(SightRay Ray, bool IsCorner)> Rim)> Rims()
    {
        foreach (var (cell, corners) in _cells)
        {
            List<(SightRay, bool)> rim = [];
            for (int i = 0; i < corners.Length; i++)
            {
                rim.Add((corners[i], true));
                foreach (var ray in SetOf(cell, i).Between(corners[i], corners[(i + 1) % corners.Length]))
                    rim.Add((ray, false));
            }
            yield return (cell, rim);
        }
    }

    private void Add(Cell cell)
    {
        var outline = cell.Outline;
        var corners = new SightRay[outline.Corners.Length];
        for (int i = 0; i < corners.Length; i++)
            corners[i] = RayTo(outline.Corners[i], outline.Edges[(i == 0 ? corners.Length : i) - 1], outline.Edges[i]);
        for (int i = 0; i < corners.Length; i++)
            SetOf(cell, i).Add(corners[i], corners[(i + 1) % corners.Length], cell);
        _cells.Add((cell, corners));
    }

    private SightRay RayTo(ExactPoint end, ExactPlane first, ExactPlane second)
    {
        if (!_rays.TryGetValue(end, out var ray))
            _rays.Add(end, ray = new(_kernel, first, second, end));
        return ray;
    }

    private bool AreEqual(ExactPoint a, ExactPoint b) =>
        _kernel.Compare(a, b, 0) == 0 && _kernel.Compare(a, b, 1) == 0 && _kernel.Compare(a, b, 2) == 0;

    private IntervalSet SetOf(Cell cell, int edge)
    {
        var (plane, wall) = (cell.Outline.Edges[edge], cell.Outline.Support);
        if (!_setsByLine.TryGetValue((plane, wall), out var set))
        {
            _sets.Add(set = new(_kernel, plane));
            _setsByLine.Add((plane, wall), set);
            _setsByLine.Add((plane.Flipped, _viewpoint.WallAcross(plane, cell.Wall).Outline.Support), set);
        }
        return set;
    }

    /// <summary>
    /// Where the surfaces on an interval's two sides pass each other in depth, as edges that cross do.
    /// </summary>
    private SightRay? FindCrossing(Interval interval)
    {
        if (interval is not { Left.Surface: { } left, Right.Surface: { } right } || left == right
            || (SideAt(interval.From) | SideAt(interval.To)) != Side.Both)
        {
            return null;
        }
        var (plane, crease) = (interval.Plane, _kernel.PlaneThrough(_viewpoint.Eye, left, right));
        return RayTo(_kernel.Meet(plane, crease, interval.Left.Outline.Support), plane, crease);

        Side SideAt(SightRay ray) => _kernel.SideOf(ray.StopAt(left), right);
    }
}
