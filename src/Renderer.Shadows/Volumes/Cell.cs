using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.Volumes;

/// <summary>
/// A node of the <see cref="LabelledLeafTree"/>: a convex cone of directions from the light. A leaf is 'in' if it has a
/// <see cref="Surface"/>, and 'out' if its rays reach the far bound.
/// </summary>
internal sealed class Cell(ExactPolygon outline, Cell? parent)
{
    private readonly Cell? _parent = parent;

    /// <summary>Where the cone meets the far bound, counter-clockwise from the light.</summary>
    public ExactPolygon Outline => outline;

    /// <summary>A plane through the light and the cells on its two sides; null for a leaf.</summary>
    public (ExactPlane Plane, Cell Front, Cell Back)? Children { get; private set; }

    /// <summary>The plane of the polygon that the light sees throughout an 'in' leaf.</summary>
    public ExactPlane? Surface { get; private set; }

    /// <summary>Whether every leaf from here down is 'in', so that no later polygon can be seen here.</summary>
    public bool IsCovered { get; private set; }

    /// <summary>Divides an 'out' leaf by a plane that passes through it.</summary>
    public (Cell Front, Cell Back) Split(ExactPlane plane)
    {
        var parts = outline.SplitBy(plane);
        Cell front = new(parts.Front, this), back = new(parts.Back, this);
        Children = (plane, front, back);
        return (front, back);
    }

    /// <summary>
    /// Labels a leaf 'in', and undoes the splits that turn out to have the same surface on both sides.
    /// </summary>
    public void Cover(ExactPlane surface)
    {
        (Surface, IsCovered) = (surface, true);
        for (var cell = _parent; cell?.Children is var (_, front, back); cell = cell._parent)
        {
            if (!front.IsCovered || !back.IsCovered)
                return;
            cell.IsCovered = true;
            if (front.Surface is not null && front.Surface == back.Surface)
                (cell.Surface, cell.Children) = (front.Surface, null);
        }
    }
}
