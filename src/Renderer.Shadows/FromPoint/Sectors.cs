using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// Halves the crowded parts of a view. Nothing hides anything across a plane through the eye, so each sector is filled
/// by itself. Small sectors keep a polygon's planes from cutting distant ones, and a convex object, whose tree is
/// nearly a list, from taking quadratic time.
/// </summary>
internal static class Sectors
{
    private const int FewPolygons = 256;

    /// <summary>A plane that leaves more than this on one side cuts too many polygons to be worth it.</summary>
    private const double LargestShare = 0.8;

    /// <summary>Splits a root of a tree, and gives each new leaf with its polygons as soon as it is final.</summary>
    public static IEnumerable<(Cell Sector, List<T> Polygons)> Of<T>(LabelledLeafTree tree, Cell root, List<T> all)
        where T : class, ISectorMember<T>
    {
        Stack<(Cell Cell, List<T> Polygons)> pending = [];
        for (pending.Push((root, all)); pending.TryPop(out var sector);)
        {
            if (ChoosePlane(tree, sector.Cell, sector.Polygons) is not { } plane)
            {
                yield return sector;
                continue;
            }
            List<T> inFront = [], behind = [];
            foreach (var polygon in sector.Polygons)
            {
                tree.Budget.CheckWork();
                var parts = polygon.Partition(plane);
                if (parts.Front is not null)
                    inFront.Add(parts.Front);
                if (parts.Back is not null)
                    behind.Add(parts.Back);
            }
            var (front, back) = tree.Split(sector.Cell, plane);
            pending.Push((back, behind));
            pending.Push((front, inFront));
        }
    }

    /// <summary>Null if the polygons are few or no plane parts them.</summary>
    private static ExactPlane? ChoosePlane<T>(LabelledLeafTree tree, Cell cell, List<T> polygons)
        where T : class, ISectorMember<T>
    {
        if (polygons.Count <= FewPolygons)
            return null;
        var (best, leastLoad) = (default(ExactPlane), LargestShare * polygons.Count);
        var (viewpoint, wall) = (tree.Viewpoint, cell.Wall);
        ReadOnlySpan<(Vec3, Vec3)> ways = [(wall.Across, wall.Along), (wall.Along, wall.Across)];
        foreach (var (across, along) in ways)
        {
            var median = polygons.Select(polygon => polygon.Centre)
                .OrderBy(centre => viewpoint.Offset(centre, wall, across))
                .ElementAt(polygons.Count / 2);
            if (viewpoint.Kernel.Plane(viewpoint.Eye, new(median), new(median + along * viewpoint.Size)) is { } plane
                && cell.Outline.SideOf(plane) == Side.Both
                && Load(polygons, plane, tree.Budget) is var load && load < leastLoad)
            {
                (best, leastLoad) = (plane, load);
            }
        }
        return best;
    }

    /// <summary>The number of polygons on the fuller side of a plane.</summary>
    private static int Load<T>(List<T> polygons, ExactPlane plane, TreeBudget budget)
        where T : class, ISectorMember<T>
    {
        int front = 0, back = 0;
        foreach (var polygon in polygons)
        {
            budget.Spend(1);
            var side = polygon.SideOf(plane);
            front += side == Side.Back ? 0 : 1;
            back += side == Side.Front ? 0 : 1;
        }
        return Math.Max(front, back);
    }
}
