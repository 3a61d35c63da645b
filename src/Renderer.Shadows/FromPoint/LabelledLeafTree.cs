using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// What an eye sees, as a BSP tree whose planes all pass through it: the shadow volume tree of Chin and Feiner (1989),
/// the labelled-leaf tree of Ghali and Smith (2005), and Bittner's from-point occlusion tree (2002).
/// </summary>
/// <remarks>The tree can be as deep as the scene has edges, so nothing here recurses.</remarks>
internal sealed class LabelledLeafTree(Viewpoint viewpoint, TreeBudget budget)
{
    private readonly Stack<(Cell Cell, ExactPolygon Polygon)> _descent = [];
    private int _splits;

    public Viewpoint Viewpoint => viewpoint;

    public TreeBudget Budget => budget;

    /// <summary>One for each wall.</summary>
    public Cell[] Roots { get; } = [.. viewpoint.Walls.Select(wall => new Cell(wall, wall.Outline, null))];

    public IEnumerable<Cell> Leaves()
    {
        for (Stack<Cell> pending = new(Roots); pending.TryPop(out var cell);)
        {
            if (cell.Children is var (_, front, back))
            {
                pending.Push(back);
                pending.Push(front);
            }
            else
            {
                yield return cell;
            }
        }
    }

    /// <summary>Adds a polygon that lies within a sector, and hides none of those before it.</summary>
    public void InsertBehind(Cell sector, ExactPolygon polygon)
    {
        for (_descent.Push((sector, polygon)); NextLeaf(double.MaxValue) is var (leaf, part);)
            Carve(leaf, part).Cover(polygon.Support, null, 0, null);
    }

    /// <summary>Adds a triangle in any order, though front to back makes the smallest tree (Bittner 5.4.2).</summary>
    /// <param name="sector">The cell to add it to.</param>
    /// <param name="facet">It may cross and overlap the others.</param>
    /// <param name="coplanar">Of triangles that are level to within this, the later in the scene is seen.</param>
    /// <returns>Whether any of it is seen so far.</returns>
    public bool Insert(Cell sector, Facet facet, double coplanar)
    {
        var polygon = sector.Clip(facet.Polygon(viewpoint));
        if ((viewpoint.Near is { } near ? polygon?.Partition(near).Front : polygon) is not { } inView)
            return false;

        var (nearest, farthest) = facet.Heights(sector.Wall.Depth);
        bool isSeen = false;
        for (_descent.Push((sector, inView)); NextLeaf(nearest - 4 * coplanar) is var (leaf, part);)
        {
            var winner = leaf.Facet is not { } old ? part
                : facet.IsLevelWith(old, coplanar) ? (facet.Triangle > old.Triangle ? part : null)
                : part.Partition(leaf.Surface!).Front;
            if (winner is null)
                continue;
            Carve(leaf, winner).Cover(inView.Support, facet, farthest, sector);
            isSeen = true;
        }
        return isSeen;
    }

    public (Cell Front, Cell Back) Split(Cell leaf, ExactPlane plane)
    {
        budget.CheckSplits(++_splits);
        return leaf.Split(plane);
    }

    /// <summary>Filters a polygon on down the tree, past the cells that hide all from a depth on.</summary>
    private (Cell Leaf, ExactPolygon Part)? NextLeaf(double depth)
    {
        while (_descent.TryPop(out var visit))
        {
            budget.CheckWork();
            if (visit.Cell.Farthest < depth)
                continue;
            if (visit.Cell.Children is not var (plane, front, back))
                return visit;
            var (inFront, behind) = visit.Polygon.Partition(plane);
            if (behind is not null)
                _descent.Push((back, behind));
            if (inFront is not null)
                _descent.Push((front, inFront));
        }
        return null;
    }

    /// <summary>Splits a leaf at the edges of a polygon within it, and gives the part that the polygon fills.</summary>
    private Cell Carve(Cell leaf, ExactPolygon polygon)
    {
        foreach (var edge in polygon.Edges)
        {
            var plane = viewpoint.Kernel.PlaneThrough(viewpoint.Eye, polygon.Support, edge);
            if (leaf.Outline.SideOf(plane) == Side.Both)
                leaf = Split(leaf, plane).Front;
        }
        return leaf;
    }
}
