using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Core.Raster;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// An eye, and the walls on which its rays are named: the six of a box for all directions, or one for a camera. The eye
/// of an orthographic camera is a point at infinity, so that nothing else needs a second case.
/// </summary>
internal sealed class Viewpoint
{
    private readonly Vec3 _origin;
    private readonly bool _isParallel;

    /// <summary>Looks in all directions. The eye must lie strictly inside the box.</summary>
    public Viewpoint(ExactKernel kernel, Vec3 eye, Bounds box)
    {
        (Kernel, Eye, _origin, Size) = (kernel, kernel.Point(eye), eye, box.Size);
        Walls = [.. Enumerable.Range(0, 6).Select(wall => WallOf(box, wall / 2, wall % 2))];
    }

    /// <summary>Looks through a camera's frame.</summary>
    /// <param name="kernel">The maker of its planes and points.</param>
    /// <param name="view">The camera.</param>
    /// <param name="depth">Where the wall stands; above 0 in perspective.</param>
    /// <param name="clips">Whether the wall is also a near plane.</param>
    public Viewpoint(ExactKernel kernel, View view, double depth, bool clips)
    {
        (Kernel, _origin, _isParallel) = (kernel, view.Eye, !view.IsPerspective);
        Eye = view.IsPerspective ? kernel.Point(view.Eye) : ExactPoint.Towards(-view.Sight);
        ExactPoint[] corners = [Corner(0, 0), Corner(0, 1), Corner(1, 1), Corner(1, 0)];
        ExactPlane[] edges = [.. corners.Select((corner, i) => kernel.Plane(Eye, corners[(i + 1) % 4], corner)!)];
        var support = kernel.Plane(corners[0], corners[1], corners[2])!;
        // Rounding has left the fourth corner beside the plane of the others.
        corners[3] = kernel.Meet(support, edges[2], edges[3]);
        var outline = new ExactPolygon(kernel, support, corners, edges);
        Walls = [new(outline, Plane.Through(view.Eye, view.Forward), view.Right, view.Down)];
        (Near, Size) = (clips ? support.Flipped : null, view.Height * view.Footprint(depth));

        ExactPoint Corner(int right, int bottom)
        {
            view.GetRay(new(right * view.Width, bottom * view.Height), out var origin, out var direction);
            return kernel.Point(origin + direction * depth);
        }
    }

    public ExactKernel Kernel { get; }

    public ExactPoint Eye { get; }

    public Wall[] Walls { get; }

    /// <summary>Only what lies in front of this plane is seen, if there is one.</summary>
    public ExactPlane? Near { get; }

    /// <summary>About the length of a wall.</summary>
    public double Size { get; }

    /// <summary>A number that orders points as they appear on a wall, along one of its sides.</summary>
    public double Offset(Vec3 point, Wall wall, Vec3 side) =>
        (point - _origin).Dot(side) / (_isParallel ? 1 : (point - _origin).Dot(wall.Depth.Normal));

    /// <summary>The wall on the far side of a cell's edge: the cell's own, unless two walls meet there.</summary>
    public Wall WallAcross(ExactPlane edge, Wall wall)
    {
        int index = wall.Outline.Edges.IndexOf(edge);
        if (index < 0)
            return wall;
        ExactPoint from = wall.Outline.Corners[index], to = wall.Outline.Corners[(index + 1) % 4];
        return Array.Find(Walls, other =>
            other != wall && other.Outline.Corners.Contains(from) && other.Outline.Corners.Contains(to)) ?? wall;
    }

    private Wall WallOf(Bounds box, int axis, int end)
    {
        int first = end << axis, u = 1 << (axis + 1) % 3, v = 1 << (axis + 2) % 3;
        var outline = ExactPolygon.Facing(
            Kernel, Eye, Corner(first), Corner(first | u), Corner(first | u | v), Corner(first | v))!;
        return new(outline, Plane.Through(_origin, Axis(1 << axis)), Axis(u), Axis(v));

        Vec3 Axis(int bit) => new Vec3(bit & 1, bit >> 1 & 1, bit >> 2) * (2 * end - 1);

        Vec3 Corner(int bits) => new(
            ((bits & 1) == 0 ? box.Min : box.Max).X,
            ((bits & 2) == 0 ? box.Min : box.Max).Y,
            ((bits & 4) == 0 ? box.Min : box.Max).Z);
    }
}
