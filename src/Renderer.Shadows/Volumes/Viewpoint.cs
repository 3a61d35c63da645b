using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.Volumes;

/// <summary>
/// A light inside a box. The box is the far bound, and its six walls stand for the sphere of directions.
/// </summary>
internal sealed class Viewpoint
{
    /// <summary>The light must lie strictly inside the box, as must all that it is to see.</summary>
    public Viewpoint(ExactKernel kernel, Vec3 light, Bounds box)
    {
        (Kernel, Light, Box) = (kernel, kernel.Point(light), box);
        Walls = [.. Enumerable.Range(0, 6).Select(wall => Wall(AxisOf(wall), wall % 2))];
    }

    public ExactKernel Kernel { get; }

    public ExactPoint Light { get; }

    public Bounds Box { get; }

    public ExactPolygon[] Walls { get; }

    /// <summary>The axis at right angles to one of the <see cref="Walls"/>.</summary>
    public static int AxisOf(int wall) => wall / 2;

    /// <summary>The part of a polygon that lies between the light and a wall, if any.</summary>
    public ExactPolygon? Clip(ExactPolygon polygon, int wall)
    {
        var part = polygon;
        foreach (var edge in Walls[wall].Edges)
            part = part?.Partition(edge).Front;
        return part;
    }

    /// <summary>
    /// The wall on the far side of a cell's edge: the cell's own, unless the edge is on an edge of the box.
    /// </summary>
    public ExactPlane WallAcross(ExactPlane edge, ExactPlane wall)
    {
        var own = Array.Find(Walls, other => other.Support == wall)!;
        int index = own.Edges.IndexOf(edge);
        if (index < 0)
            return wall;
        ExactPoint from = own.Corners[index], to = own.Corners[(index + 1) % 4];
        return Array.Find(Walls, other => other != own && other.Corners.Contains(from) && other.Corners.Contains(to))!
            .Support;
    }

    private ExactPolygon Wall(int axis, int end)
    {
        int first = end << axis, u = 1 << (axis + 1) % 3, v = 1 << (axis + 2) % 3;
        return ExactPolygon.Facing(
            Kernel, Light, Corner(first), Corner(first | u), Corner(first | u | v), Corner(first | v))!;
    }

    private Vec3 Corner(int bits) => new(
        ((bits & 1) == 0 ? Box.Min : Box.Max).X,
        ((bits & 2) == 0 ? Box.Min : Box.Max).Y,
        ((bits & 4) == 0 ? Box.Min : Box.Max).Z);
}
