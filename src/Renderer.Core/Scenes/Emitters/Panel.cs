using Clipper2Lib;
using Renderer.Core.Files;
using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.Emitters;

/// <summary>The union of a flat patch of facets, as simple polygons in a plane that has them all behind it.</summary>
internal static class Panel
{
    /// <summary>Steps of the integer grid across a patch.</summary>
    private const double Grid = 1L << 38;

    /// <summary>The steps by which a region shrinks, so that its outline no longer touches itself anywhere.</summary>
    private const double Parting = 256;

    private const int MostLoops = 4096;

    /// <summary>About a second's work.</summary>
    private const double MostSweepSteps = 5e7;

    /// <summary>Null if it takes more than <paramref name="most"/> lights.</summary>
    public static List<AreaLight>? LightsOf(List<Facet> patch, int most)
    {
        var box = patch.Bounds();
        Vec3 z = patch.VectorArea().Normalized(), x = Across(z, patch[0]), y = z.Cross(x), origin = patch[0].A;
        origin += z * patch.Max(facet => facet.Reach(origin, z));
        double step = box.Size / Grid, area = patch.Sum(facet => facet.Area);

        // Cracks and kinks that single precision or six decimals explain are closed, unless the patch is as thin.
        double hairline = Math.Min(1e-5 * box.Size + 2.5e-7 * box.Magnitude, 0.01 * area / box.Size) / step;
        var boundary = Boundary(patch, OnGrid);
        if (SweepSteps(boundary) > MostSweepSteps)
            return null;
        var region = Clipper.Union(boundary, FillRule.Positive);
        var outlines = Clipper.SimplifyPaths(region, hairline);
        if (outlines is not [var only] || !IsSimple(only))
        {
            // Mending takes quadratic time, and such outlines would be too much for lights anyway.
            if (region.Count > MostLoops || outlines.Exists(outline => outline.Count > Limits.PolygonVertices))
                return null;
            region = Clipper.SimplifyPaths(Offset(Offset(region, hairline), -hairline), hairline);
            region = Offset(Clipper.Union(region, FillRule.Positive), -Parting);
            region.RemoveAll(path => Math.Abs(Clipper.Area(path)) < 16 * hairline * hairline);
            if (!CutHoles(region, outlines = [], most) || !outlines.TrueForAll(IsSimple))
                return null;
        }

        var radiance = patch.Power() * (1 / area);
        var lights = outlines.ConvertAll(outline => new AreaLight("", [.. outline.Select(InSpace)], radiance));
        lights.RemoveAll(light => Polygon.IsCollinear(light.Vertices));
        // A hair that is too thin for the grid keeps its power.
        if (lights.Count == 0 && Cluster.StandIn([.. patch]) is { } hair)
            lights.Add(hair);
        return lights;

        Vec3 InSpace(Point64 point) => origin + x * (point.X * step) + y * (point.Y * step);

        Point64 OnGrid(Vec3 point) => new((point - origin).Dot(x) / step, (point - origin).Dot(y) / step);
    }

    /// <summary>Along a facet's shortest side, which is most often a side of the panel.</summary>
    private static Vec3 Across(Vec3 normal, Facet facet)
    {
        var side = ((Vec3[])[facet.B - facet.A, facet.C - facet.B, facet.A - facet.C]).MinBy(s => s.Length);
        return (side - normal * side.Dot(normal)).Normalized();
    }

    /// <summary>A union stops at every corner, and there visits each edge that spans its height.</summary>
    private static double SweepSteps(Paths64 loops) => loops.Sum(loop => (double)loop.Count) / Grid
        * loops.Sum(loop => loop.Zip(loop.Skip(1), (from, to) => Math.Abs((double)to.Y - from.Y)).Sum());

    private static Paths64 Offset(Paths64 region, double by) =>
        Clipper.InflatePaths(region, by, JoinType.Miter, EndType.Polygon, miterLimit: 100);

    /// <summary>Loops that wind around each point as often as the facets do. Inner edges cancel.</summary>
    private static Paths64 Boundary(List<Facet> patch, Func<Vec3, Point64> onGrid)
    {
        var welded = Facets.Weld(patch);
        Dictionary<(int From, int To), int> counts = [];
        foreach (var (from, to) in welded.SelectMany(t => ((int, int)[])[(t.A, t.B), (t.B, t.C), (t.C, t.A)]))
        {
            var edge = from < to ? (from, to) : (to, from);
            counts[edge] = counts.GetValueOrDefault(edge) + (from < to ? 1 : -1);
        }
        var leaving = counts
            .SelectMany(edge => Enumerable.Repeat(
                edge.Value > 0 ? edge.Key : (From: edge.Key.To, To: edge.Key.From), Math.Abs(edge.Value)))
            .GroupBy(edge => edge.From, edge => edge.To)
            .ToDictionary(edges => edges.Key, edges => new Stack<int>(edges));

        Paths64 loops = [];
        foreach (int start in leaving.Keys)
        {
            Path64 loop = [];
            for (int at = start; leaving[at].TryPop(out int to); at = to)
                loop.Add(onGrid((at % 3) switch { 0 => patch[at / 3].A, 1 => patch[at / 3].B, _ => patch[at / 3].C }));
            if (loop.Count > 0)
                loops.Add(loop);
        }
        return loops;
    }

    /// <summary>Cuts a region through its holes until it has none. Fails if that makes too many pieces.</summary>
    private static bool CutHoles(Paths64 region, Paths64 outlines, int most)
    {
        var holes = region.Where(path => !Clipper.IsPositive(path)).Select(Clipper.GetBounds).ToList();
        if (holes.Count == 0)
        {
            outlines.AddRange(region);
            return outlines.Count <= most;
        }

        // Off the middle, where symmetric shapes have corners.
        var hole = holes.OrderBy(box => box.left).ElementAt(holes.Count / 2);
        long cut = hole.left + (long)(0.4567 * hole.Width), far = (long)(4 * Grid);
        return CutHoles(Part(-far, cut), outlines, most) && CutHoles(Part(cut, far), outlines, most);

        Paths64 Part(long left, long right) =>
            Clipper.Intersect(region, [new Rect64(left, -far, right, far).AsPath()], FillRule.NonZero);
    }

    private static bool IsSimple(Path64 path) => path.Count is >= 3 and <= Limits.PolygonVertices
        && new FlatPolygon([.. path.Select(p => new Vec3(p.X, p.Y, 0))]).FindCrossing() is null;
}
