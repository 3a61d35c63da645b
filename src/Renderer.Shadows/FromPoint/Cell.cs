using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// A node of the <see cref="LabelledLeafTree"/>: a convex bundle of rays from the eye. A leaf is 'in' if it has a
/// <see cref="Surface"/>, and 'out' if its rays meet nothing.
/// </summary>
internal sealed class Cell(Wall wall, ExactPolygon outline, Cell? parent)
{
    private readonly Cell? _parent = parent;

    public Wall Wall => wall;

    /// <summary>Where the rays meet the wall, counter-clockwise from the eye.</summary>
    public ExactPolygon Outline => outline;

    /// <summary>A plane through the eye and the cells on its two sides; null for a leaf.</summary>
    public (ExactPlane Plane, Cell Front, Cell Back)? Children { get; private set; }

    /// <summary>The plane of the polygon that the eye sees throughout an 'in' leaf.</summary>
    public ExactPlane? Surface { get; private set; }

    /// <summary>That polygon, if the tree was told.</summary>
    public Facet? Facet { get; private set; }

    /// <summary>All that lies deeper than this is hidden here. It is infinite if any leaf below is 'out'.</summary>
    public double Farthest { get; private set; } = double.PositiveInfinity;

    /// <summary>The part of a polygon that the cell's rays meet, if any.</summary>
    public ExactPolygon? Clip(ExactPolygon? polygon)
    {
        foreach (var edge in outline.Edges)
            polygon = polygon?.Partition(edge).Front;
        return polygon;
    }

    /// <summary>Divides a leaf by a plane that passes through it. Both parts see what it saw.</summary>
    public (Cell Front, Cell Back) Split(ExactPlane plane)
    {
        var parts = outline.SplitBy(plane);
        Cell front = Child(parts.Front), back = Child(parts.Back);
        (Children, Surface, Facet) = ((plane, front, back), null, null);
        return (front, back);

        Cell Child(ExactPolygon part) =>
            new(wall, part, this) { Surface = Surface, Facet = Facet, Farthest = Farthest };
    }

    /// <summary>
    /// Labels a leaf 'in', and undoes the splits, up to that of <paramref name="top"/> if given, that turn out to have
    /// the same label on both sides.
    /// </summary>
    public void Cover(ExactPlane surface, Facet? facet, double farthest, Cell? top)
    {
        (Surface, Facet, Farthest) = (surface, facet, Math.Min(Farthest, farthest));
        for (var cell = this; cell != top && cell._parent?.Children is var (_, front, back);)
        {
            cell = cell._parent;
            double deepest = Math.Max(front.Farthest, back.Farthest);
            if (front.Surface is not null && (front.Surface, front.Facet) == (back.Surface, back.Facet))
                (cell.Surface, cell.Facet, cell.Children) = (front.Surface, front.Facet, null);
            else if (deepest == cell.Farthest)
                return;
            cell.Farthest = deepest;
        }
    }
}
