using Renderer.Core.Geometry;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// Proves, in doubles, that a shape is hidden by what a tree holds. Every plane gives way by a margin, so a shape is
/// hidden only if all within that distance of it is too.
/// </summary>
/// <param name="budget">Is charged for the tests.</param>
/// <param name="margin">It must be well over the rounding of a height.</param>
internal sealed class OcclusionTest(TreeBudget budget, double margin)
{
    // In steps of the budget: cutting a polygon allocates.
    private const int PlaneCost = 2, CutCost = 20;

    private readonly Stack<Cell> _cells = [];
    private readonly Stack<(Cell Cell, ConvexPolygon Polygon)> _parts = [];

    /// <summary>
    /// The conservative test (Bittner 4.10), which sends the whole shape down both sides of a plane that it crosses.
    /// </summary>
    public bool SurelyHides<THull>(Cell sector, in THull hull)
        where THull : IHull
    {
        foreach (var edge in sector.Outline.Edges)
        {
            if (hull.Heights(edge.Rounded).Most < -margin)
                return true;
        }
        double nearest = hull.Heights(sector.Wall.Depth).Least - margin;
        _cells.Clear();
        for (_cells.Push(sector); _cells.TryPop(out var cell);)
        {
            if (cell.Farthest < nearest)
                continue;
            budget.Spend(PlaneCost);
            if (cell.Children is var (plane, front, back))
            {
                var (least, most) = hull.Heights(plane.Rounded);
                if (most >= -margin)
                    _cells.Push(front);
                if (least <= margin)
                    _cells.Push(back);
            }
            else if (cell.Surface is null || hull.Heights(cell.Surface.Rounded).Most >= -margin)
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>The exact test (Bittner 4.8), which cuts a convex polygon by the planes that it crosses.</summary>
    public bool Hides(Cell sector, Vec3[] corners)
    {
        var polygon = new ConvexPolygon(corners, default);
        foreach (var edge in sector.Outline.Edges)
        {
            if (Reaching(polygon, edge.Rounded) is not { } inside)
                return true;
            polygon = inside;
        }
        _parts.Clear();
        for (_parts.Push((sector, polygon)); _parts.TryPop(out var visit);)
        {
            var (cell, part) = visit;
            if (IsBehind(part, new(-cell.Wall.Depth.Normal, cell.Farthest - cell.Wall.Depth.Offset)))
                continue;
            if (cell.Children is var (plane, front, back))
            {
                if (Reaching(part, plane.Rounded) is { } inFront)
                    _parts.Push((front, inFront));
                if (Reaching(part, -plane.Rounded) is { } behind)
                    _parts.Push((back, behind));
            }
            else if (cell.Surface is null || !IsBehind(part, cell.Surface.Rounded))
            {
                return false;
            }
        }
        return true;
    }

    private bool IsBehind(ConvexPolygon polygon, in Plane plane)
    {
        foreach (var corner in polygon.Vertices)
        {
            if (plane.Height(corner) >= -margin)
                return false;
        }
        return true;
    }

    /// <summary>The part that is in front of a plane, or within the margin of that.</summary>
    private ConvexPolygon? Reaching(ConvexPolygon polygon, Plane plane)
    {
        var part = polygon.Clip(plane with { Offset = plane.Offset + margin }, 0);
        budget.Spend(part is null || part == polygon ? PlaneCost : CutCost);
        return part;
    }
}
