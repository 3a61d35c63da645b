using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Volumes;

/// <summary>
/// What a light sees in every direction, as a BSP tree whose planes all pass through it (Ghali and Smith 2005, after
/// Chin and Feiner 1989). Each wall of the far bound has a root.
/// </summary>
/// <remarks>The tree can be as deep as the scene has edges, so nothing here recurses.</remarks>
internal sealed class LabelledLeafTree
{
    private readonly Viewpoint _viewpoint;
    private readonly VolumeBudget _budget;
    private readonly Cell[] _roots;
    private readonly Stack<(Cell Cell, ExactPolygon Polygon)> _descent = [];
    private int _splits;

    /// <summary>
    /// Builds the tree of polygons that face the light. They may cross, overlap and come in any order.
    /// </summary>
    public LabelledLeafTree(Viewpoint viewpoint, IReadOnlyList<ExactPolygon> polygons, VolumeBudget budget)
    {
        (_viewpoint, _budget) = (viewpoint, budget);
        _roots = [.. viewpoint.Walls.Select(wall => new Cell(wall, null))];
        for (int wall = 0; wall < _roots.Length; wall++)
        {
            List<ExactPolygon> parts = [];
            foreach (var polygon in polygons)
            {
                budget.CheckWork();
                if (viewpoint.Clip(polygon, wall) is { } part)
                    parts.Add(part);
            }
            FillSectors(wall, parts);
        }
    }

    /// <summary>The pieces that the polygons were cut into to put them in order.</summary>
    public int Fragments { get; private set; }

    /// <summary>The 'in' leaves.</summary>
    public IEnumerable<Cell> ShadowedCells()
    {
        for (Stack<Cell> pending = new(_roots); pending.TryPop(out var cell);)
        {
            if (cell.Children is var (_, front, back))
            {
                pending.Push(back);
                pending.Push(front);
            }
            else if (cell.Surface is not null)
            {
                yield return cell;
            }
        }
    }

    /// <summary>
    /// Nothing hides anything across a plane through the light, so each sector is put in order by itself.
    /// </summary>
    private void FillSectors(int wall, List<ExactPolygon> polygons)
    {
        Fragments += polygons.Count;
        Stack<(Cell Cell, List<ExactPolygon> Polygons)> pending = [];
        for (pending.Push((_roots[wall], polygons)); pending.TryPop(out var sector);)
        {
            _budget.CheckFragments(Fragments);
            if (Sectors.Halve(_viewpoint, wall, sector.Polygons, _budget) is var (plane, inFront, behind))
            {
                Fragments += inFront.Count + behind.Count - sector.Polygons.Count;
                var (front, back) = Split(sector.Cell, plane);
                pending.Push((back, behind));
                pending.Push((front, inFront));
            }
            else
            {
                InsertFrontToBack(sector.Cell, sector.Polygons);
            }
        }
    }

    private void InsertFrontToBack(Cell sector, List<ExactPolygon> polygons)
    {
        int elsewhere = Fragments - polygons.Count;
        var secondary = new BspTree<ExactPolygon>(
            polygons, isLastResort: _ => false, count => _budget.CheckFragments(elsewhere + count));
        Fragments = elsewhere + secondary.PolygonCount;

        // Every polygon faces the light, so each run is a single node.
        foreach (var run in secondary.FrontToBack(_ => Side.Front))
        {
            foreach (var polygon in secondary.Nodes[run.Start.Value].Polygons)
                Insert(sector, polygon);
        }
    }

    private void Insert(Cell sector, ExactPolygon polygon)
    {
        for (_descent.Push((sector, polygon)); _descent.TryPop(out var visit);)
        {
            _budget.CheckWork();
            if (visit.Cell.IsCovered)
                continue;
            if (visit.Cell.Children is not var (plane, front, back))
            {
                Attach(visit.Cell, visit.Polygon);
                continue;
            }
            var (inFront, behind) = visit.Polygon.Partition(plane);
            if (behind is not null)
                _descent.Push((back, behind));
            if (inFront is not null)
                _descent.Push((front, inFront));
        }
    }

    /// <summary>Replaces an 'out' leaf by the subtree of a polygon that is seen in it (the paper's figure 3).</summary>
    private void Attach(Cell leaf, ExactPolygon polygon)
    {
        foreach (var edge in polygon.Edges)
        {
            var plane = _viewpoint.Kernel.PlaneThrough(_viewpoint.Light, polygon.Support, edge);
            if (leaf.Outline.SideOf(plane) == Side.Both)
                leaf = Split(leaf, plane).Front;
        }
        leaf.Cover(polygon.Support);
    }

    private (Cell Front, Cell Back) Split(Cell leaf, ExactPlane plane)
    {
        _budget.CheckSplits(++_splits);
        return leaf.Split(plane);
    }
}
