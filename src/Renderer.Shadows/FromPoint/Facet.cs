using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>A triangle of a scene, in doubles. Most are hidden, and never need their costly exact planes.</summary>
internal sealed class Facet(int triangle, Vec3 a, Vec3 b, Vec3 c) : ISectorMember<Facet>, IHull
{
    private ExactPolygon? _polygon;

    /// <summary>Its number in the scene.</summary>
    public int Triangle => triangle;

    public Vec3[] Corners { get; } = [a, b, c];

    public Vec3 Centre => (Corners[0] + Corners[1] + Corners[2]) * (1.0 / 3);

    /// <summary>Its plane, facing the eye. It is known once <see cref="Polygon"/> has given one.</summary>
    public Plane Plane => _polygon!.Support.Rounded;

    /// <summary>The triangle as the eye sees it; null if it is edge-on or has no area.</summary>
    public ExactPolygon? Polygon(Viewpoint viewpoint) =>
        _polygon ??= ExactPolygon.Facing(viewpoint.Kernel, viewpoint.Eye, Corners);

    /// <summary>Whether two triangles that the eye sees each lie within a distance of the other's plane.</summary>
    public bool IsLevelWith(Facet other, double distance) =>
        Plane.SideOf(other.Corners, distance) == Side.On && other.Plane.SideOf(Corners, distance) == Side.On;

    public (double Least, double Most) Heights(in Plane plane)
    {
        double a = plane.Height(Corners[0]), b = plane.Height(Corners[1]), c = plane.Height(Corners[2]);
        return (double.MinNative(a, double.MinNative(b, c)), double.MaxNative(a, double.MaxNative(b, c)));
    }

    /// <summary>A side that rounding leaves in doubt counts as reached.</summary>
    public Side SideOf(ExactPlane plane)
    {
        var (least, most) = Heights(plane.Rounded);
        double doubt = 1e-14 * (Corners[0].MaxNorm + Corners[1].MaxNorm + Corners[2].MaxNorm);
        return (most >= -doubt ? Side.Front : Side.On) | (least <= doubt ? Side.Back : Side.On);
    }

    /// <summary>It is not cut, but listed on each side that it may reach.</summary>
    public (Facet? Front, Facet? Back) Partition(ExactPlane plane) => SideOf(plane) switch
    {
        Side.Front => (this, null),
        Side.Back => (null, this),
        _ => (this, this),
    };
}
