using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.LineSpace;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>
/// Exact visibility from regions in a level section of a scene (Bittner 2002, chapter 6). Polygons are cut as the
/// sweep meets them, so one hierarchy serves every height.
/// </summary>
internal sealed class FloorPlan(TriangleSoup soup, ScenePolygon[] polygons, Workers workers)
{
    // A set of lines too thin to count leaves a gap in what is seen, which is long where the lines graze the segment.
    private const int GapInEpsilons = 1024;

    private readonly PolygonHierarchy _hierarchy = new(polygons, workers);

    /// <summary>The steps that one query may take before it throws <see cref="BudgetExceededException"/>.</summary>
    public long StepLimit { get; init; } = LineBudget.DefaultLimit;

    /// <summary>The size of tree past which a shaft is done again in halves.</summary>
    public long MaxVertices { get; init; } = OcclusionTree.MaxVertices / 4;

    /// <summary>The height half way up a region, without the rounding that moving a box's faces in has left.</summary>
    public double MiddleOf(ViewRegion region)
    {
        double middle = region.Bounds.Center.Y, round = Math.Round(middle, 9);
        return Math.Abs(round - middle) < Source.EpsilonFor(region.Bounds, soup) / 64 ? round : middle;
    }

    /// <summary>Every segment of the plan at a height, as a query from a region cuts them.</summary>
    public static IEnumerable<(int Polygon, Vec3 From, Vec3 To)> Segments(
        TriangleSoup soup, ScenePolygon[] polygons, ViewRegion region, double height)
    {
        double epsilon = Source.EpsilonFor(region.Bounds, soup);
        for (int i = 0; i < polygons.Length; i++)
        {
            if (polygons[i].Shape.Section(height, epsilon)?.Top() is var (from, to))
                yield return (i, from, to);
        }
    }

    /// <summary>The segments at a height that the plan of a region sees, in the order of their polygons.</summary>
    /// <param name="region">Where to see from. Its own height plays no part.</param>
    /// <param name="height">Where to cut the scene.</param>
    /// <param name="threads">For this query, if not those of the scene.</param>
    public VisibleSegment[] From(ViewRegion region, double height, Workers? threads = null)
    {
        double epsilon = Source.EpsilonFor(region.Bounds, soup), size = soup.Bounds.Including(region.Bounds).Size;
        List<(Vec3 Left, Vec3 Right)> edges = region.Point is { } point ? [(point, point)] : [];
        List<Glimpse> enclosed = [];
        foreach (var face in Lids.Footprints(region, epsilon))
        {
            if (Lids.IsPoint(face, epsilon))
            {
                edges.Add((face.Center, face.Center));
            }
            else if (face.IsUpright(epsilon))
            {
                edges.Add((face.Ends().Right, face.Ends().Left));
            }
            else
            {
                edges.AddRange(face.Rim(epsilon).Where(edge => Upright.Flat(edge.To - edge.From).Length > 8 * epsilon));
                enclosed.AddRange(Enclosed(face, height, epsilon));
            }
        }

        var budget = new LineBudget(StepLimit, workers.Cancellation);
        PlanShaft[] shafts =
        [
            .. edges.SelectMany(edge => PlanShaft.Around(
                new(edge.Left with { Y = height }, edge.Right with { Y = height }, epsilon, size)
                {
                    CutsSections = true,
                })),
        ];
        var found = new List<Glimpse>[shafts.Length];
        (threads ?? workers).For(shafts.Length, i =>
            found[i] = shafts[i].Solve(shaft => new FloorSweep(_hierarchy, shaft, budget).Run(MaxVertices)));
        return
        [
            .. found.SelectMany(some => some).Concat(enclosed).GroupBy(glimpse => glimpse.Polygon)
                .OrderBy(same => same.Key).Select(same => Join(same, height, epsilon)).OfType<VisibleSegment>(),
        ];
    }

    private IEnumerable<Glimpse> Enclosed(ConvexPolygon face, double height, double epsilon)
    {
        var (fences, (min, max)) = (face.Fences(epsilon).ToArray(), face.Bounds);
        var slice = new Bounds(min with { Y = height }, max with { Y = height }).Grown(2 * epsilon);
        foreach (var (shape, polygon, _) in _hierarchy.PiecesNear(slice).Select(piece => _hierarchy.Pieces[piece]))
        {
            if (shape.Section(height, epsilon)?.Within(fences, epsilon) is { } part && part.Ends() is var (from, to))
                yield return new(polygon, from, to, new(part.Center + part.Plane.Normal * (4 * epsilon), part.Center));
        }
    }

    /// <summary>Makes one segment of all that is seen of a polygon.</summary>
    private VisibleSegment? Join(IGrouping<int, Glimpse> glimpses, double height, double epsilon)
    {
        if (polygons[glimpses.Key].Shape.Section(height, epsilon)?.Top() is not var (from, to))
            return null;
        double length = (to - from).Length, gap = GapInEpsilons * epsilon / length;
        List<(double Start, double End)> parts = [];
        foreach (var (start, end) in glimpses.Select(Shares).Order())
        {
            if (parts.Count > 0 && start - parts[^1].End <= gap)
                parts[^1] = (parts[^1].Start, Math.Max(parts[^1].End, end));
            else
                parts.Add((start, end));
        }
        var seen = parts.Select(part =>
            (part.Start <= gap ? from : At(part.Start), part.End >= 1 - gap ? to : At(part.End)));
        return new(glimpses.Key, from, to, [.. seen], glimpses.MaxBy(one => (one.To - one.From).Length).Witness);

        Vec3 At(double share) => from + (to - from) * share;

        (double, double) Shares(Glimpse glimpse)
        {
            double a = (glimpse.From - from).Dot(to - from), b = (glimpse.To - from).Dot(to - from);
            return (Math.Min(a, b) / (length * length), Math.Max(a, b) / (length * length));
        }
    }
}
