using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>
/// The exact funnel test (Bittner 2002, section 7.6): looks for a line from the source to an edge of the target that
/// passes over every occluder. If a line to any point does, so does one to the rim, in the same vertical plane.
/// </summary>
/// <remarks>
/// The lines that meet two edges are a quadric in the tetrahedron of the four lines between their ends. In Plücker
/// space that is flat when the edges are parallel, as they often are, so it is given coordinates of its own: the
/// weights of the four lines, whose two diagonal products are equal for a real line.
/// </remarks>
internal static class StabbingLine
{
    // Every portal is moved in by the scene's tolerance first, so this has only rounding to allow for.
    private const double Rounding = 1e-14;

    private static readonly Polyhedron Weights = Polyhedron.Simplex(
        new(new(1, 0, 0), default), new(new(0, 1, 0), default),
        new(default, new(0, -1, 0)), new(default, new(1, 0, 0)));

    /// <summary>A clear ray in a leaf's funnel to a polygon that no plane of the leaf's occluders cuts.</summary>
    public static Witness? Find(PlanShaft shaft, OcclusionNode leaf, ConvexPolygon target, LineBudget budget)
    {
        var source = shaft.Source;
        List<Plucker> portals = [.. source.HyperplanesOf(target)];
        for (var rest = leaf.Occluders; rest is not null; rest = rest.Earlier)
        {
            var (left, right) = rest.Latest.Shape.Top();
            if (target.SideOf(rest.Latest.Shape.Plane, source.Epsilon) == Side.Back)
                portals.Add(Plucker.Along(left - source.Center, (left - right).Normalized()));
        }
        portals.AddRange([.. leaf.Cuts(), .. shaft.Bearings]);
        foreach (var (from, to) in target.Rim(source.Epsilon))
        {
            budget.Spend(1 + portals.Count / 8);
            if (Through(portals, source, from, to) is { } witness)
                return witness;
        }
        return null;
    }

    private static Witness? Through(List<Plucker> portals, PlanSource source, Vec3 from, Vec3 to)
    {
        var (left, right) = (source.Left, source.Right);
        Plucker a = Line(left, from), b = Line(left, to), c = Line(right, from), d = Line(right, to);
        var lines = Weights;
        foreach (var portal in portals)
        {
            Vec3 first = new(Clearance(portal, a), Clearance(portal, b), 0);
            Vec3 second = new(Clearance(portal, d), -Clearance(portal, c), 0);
            double scale = 1 / Math.Max(first.MaxNorm, second.MaxNorm);
            if (lines.Clip(new Plucker(second, first) * scale, Rounding) is not { } inside)
                return null;
            lines = inside;
        }
        if (!lines.HoldsLines(Rounding))
            return null;
        var (fromLeft, fromRight) = lines.InnerLine(Rounding);
        return new(
            left + (right - left) * (fromRight.X - fromRight.Y), from + (to - from) * (fromLeft.Y + fromRight.X));

        Plucker Line(Vec3 start, Vec3 end) => Plucker.Along(start - source.Center, end - start);

        double Clearance(in Plucker portal, in Plucker line) =>
            portal.Side(line) - source.Epsilon * line.Direction.Length;
    }
}
