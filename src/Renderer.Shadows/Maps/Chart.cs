using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>Gives each ray of a view a place in a map, and each place a spot on a page.</summary>
internal abstract class Chart
{
    /// <summary>
    /// The share of a view's height, or of a radian, below which a gap is taken for a model's rounding.
    /// </summary>
    protected const double HairlineShare = 2e-5;

    /// <summary>The page's width and height, in pixels.</summary>
    public abstract Vec2 Page { get; }

    /// <summary>The distance between places that cannot be told apart in a drawing.</summary>
    public abstract double Hairline { get; }

    public abstract Viewpoint CreateViewpoint(ExactKernel kernel, Bounds scene);

    /// <summary>Where a point in view appears.</summary>
    public abstract Vec3 PlaceOf(Vec3 point);

    public abstract (Vec3 Origin, Vec3 Direction) RayAt(Vec3 place);

    /// <summary>The length in the scene that a <see cref="Hairline"/> covers, so far along a ray.</summary>
    public abstract double HairlineAt(double depth);

    /// <summary>Grows towards the eye, and is linear in the share of <see cref="Between"/>.</summary>
    public virtual double Nearness(double depth) => 1 / depth;

    /// <summary>A place on the edge that joins two others.</summary>
    public abstract Vec3 Between(Vec3 from, Vec3 to, double share);

    /// <summary>The ends of chords that follow an edge to well within a <see cref="Hairline"/>.</summary>
    public abstract List<Vec3> Chords(Vec3 from, Vec3 to);

    /// <summary>The area of a triangle, which is positive if the viewer sees it run counter-clockwise.</summary>
    public abstract double Area(Vec3 a, Vec3 b, Vec3 c);

    /// <summary>A chain of edges as lines on the page, which has X to the right and Y down.</summary>
    public abstract IEnumerable<List<Vec2>> Draw(List<Vec3> places);

    /// <summary>The area within a loop that fits in a hemisphere.</summary>
    public double Area(ReadOnlySpan<Vec3> loop)
    {
        double sum = 0;
        for (int i = 2; i < loop.Length; i++)
            sum += Area(loop[0], loop[i - 1], loop[i]);
        return sum;
    }

    /// <summary>How far along the ray at a place it meets a plane, and where.</summary>
    public (double Depth, Vec3 Point) Hit(Vec3 place, Plane plane)
    {
        var (origin, direction) = RayAt(place);
        double depth = -plane.Height(origin) / plane.Normal.Dot(direction);
        return (depth, origin + direction * depth);
    }
}
