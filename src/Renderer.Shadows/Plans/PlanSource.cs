using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Plans;

/// <summary>
/// An edge or a point to see from, with the space of the lines of the ground plan that leave it (Bittner 2002, section
/// 6.4). Those lines are a flat part of the Plücker quadric, and a point of the plan is the vertical line through it.
/// </summary>
/// <param name="Left">As seen by one who looks out from the edge.</param>
/// <param name="Right">The same as <paramref name="Left"/> for a point, which sees all round.</param>
/// <param name="Epsilon">Gaps narrower than this are closed, and what is this near a plane lies in it.</param>
/// <param name="Size">The size of the scene with the source.</param>
internal sealed record PlanSource(Vec3 Left, Vec3 Right, double Epsilon, double Size)
{
    /// <summary>If given, only what is in front of this plane is seen, or hides anything.</summary>
    public Plane? Reach { get; init; }

    /// <summary>If true, a polygon counts only where the level plane through the source cuts it.</summary>
    public bool CutsSections { get; init; }

    public bool IsPoint => Left == Right;

    /// <summary>The origin of the Plücker coordinates.</summary>
    public Vec3 Center { get; } = Upright.Flat(Left + Right) * 0.5;

    /// <summary>The line of the plan that passes through a point in a direction.</summary>
    public Plucker LineThrough(Vec3 point, Vec3 way) => Plucker.Along(Upright.Flat(point) - Center, Upright.Flat(way));

    /// <summary>The hyperplane that has in front the lines which leave a point to their left.</summary>
    public Plucker Pole(Vec3 point) => Plucker.Along(Upright.Flat(point) - Center, Upright.Up);

    /// <summary>The hyperplane that has in front the lines which head to the left of a direction.</summary>
    public Plucker Bearing(Vec3 way) => new(default, Upright.LeftOf(way) * Size);

    /// <summary>The hyperplanes of the lines that strike the front of a polygon, as far as the plan tells.</summary>
    public Plucker[] HyperplanesOf(ConvexPolygon polygon)
    {
        if (polygon.IsUpright(Epsilon) && polygon.Ends() is var (left, right))
            return [Pole(left), -Pole(right)];
        // The lines that meet a roof make no convex set, but those that start in front of it do.
        double atLeft = polygon.Plane.Height(Left), atRight = polygon.Plane.Height(Right);
        if (Math.Min(atLeft, atRight) >= -Epsilon)
            return [];
        var pole = Pole(Left + (Right - Left) * (atLeft / (atLeft - atRight)));
        return [atLeft > 0 ? -pole : pole];
    }
}
