using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;
using Renderer.Shadows.LineSpace;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// Exact visibility from regions of one scene. Visible means along a set of lines of positive measure. What lies in the
/// plane of a source is not seen and does not block; polygons in one plane do not hide each other.
/// </summary>
internal sealed class RegionVisibility(TriangleSoup soup, ScenePolygon[] polygons, Workers workers)
{
    private Sheets? _surfaces;

    public ScenePolygon[] Polygons => polygons;

    public TriangleSoup Soup => soup;

    public PolygonHierarchy Hierarchy { get; } = new(polygons, workers);

    public Bvh Triangles { get; } = new(soup.Positions, soup.ShadowCasters(), soup.Bounds, workers);

    /// <summary>The steps that one query may take before it throws <see cref="BudgetExceededException"/>.</summary>
    public long StepLimit { get; init; } = LineBudget.DefaultLimit;

    /// <summary>The polygons of which some part is seen from some part of a convex polygon's front, by index.</summary>
    public VisiblePolygon[] From(ConvexPolygon source) => From(new Source(source, soup), NewBudget());

    /// <summary>The polygons of which some part is seen from a point, by index.</summary>
    public VisiblePolygon[] From(Vec3 point) => From(new Source(point, soup), NewBudget());

    /// <summary>The polygons of which some part is seen from some part of a region, by index.</summary>
    /// <param name="region">Where to see from.</param>
    /// <param name="threads">For this query, if not those of the scene.</param>
    public VisiblePolygon[] From(ViewRegion region, Workers? threads = null)
    {
        var budget = NewBudget();
        return VisiblePolygon.Union(
            SourcesOf(region).SelectMany(source => From(source, budget, threads)).Concat(Enclosed(region)));
    }

    /// <summary>Whether some part of one region sees some part of another. A witness runs from the first.</summary>
    public Sighting Between(ViewRegion from, ViewRegion to) => new MutualVisibility(this, NewBudget()).Find(from, to);

    /// <summary>
    /// The edges that part the lines from a region which strike something from those which strike nothing.
    /// </summary>
    public OutlineEdge[] Silhouettes(ViewRegion region)
    {
        // A sweep trims no source to its rim, so it must have few corners.
        var faces = region.Faces.SelectMany(face => PolygonHierarchy.Divide(face, Source.MaxCorners));
        var budget = NewBudget();
        List<OutlineEdge> edges = [];
        foreach (var source in SourcesOf(region with { Faces = [.. faces] }))
        {
            var shafts = source.Shafts;
            var found = new List<OutlineEdge>[shafts.Length];
            workers.For(shafts.Length, i => found[i] = SilhouetteSweep.Find(Hierarchy, shafts[i], budget));
            edges.AddRange(found.SelectMany(some => some));
        }
        return [.. edges.Distinct().Order().DistinctBy(edge => (edge.From, edge.To))];
    }

    /// <summary>
    /// A sighting of the front of a polygon that is inside a box, from a point of the box just off it.
    /// </summary>
    public Sighting FromNearby(Bounds box, ConvexPolygon enclosed)
    {
        double epsilon = Source.EpsilonFor(box, soup);
        // Aslant and off centre, so that the ray does not run along an edge of a regular scene.
        Vec3 to = enclosed.Center + (enclosed.Vertices[0] - enclosed.Center) * (1 / Math.PI);
        Vec3 way = enclosed.Plane.Normal + new Vec3(1, Math.E, Math.PI) * 0.03;
        for (double reach = box.Size / 4; reach > 8 * epsilon; reach /= 2)
        {
            var (from, none) = (to + way * reach, -1);
            if (box.Including(from) == box
                && !Triangles.IsBlocked<WatertightTest>(from, way * (2 * epsilon - reach), ref none))
            {
                return Sighting.By(new(from, to));
            }
        }
        return Sighting.Unverified;
    }

    public IEnumerable<Source> SourcesOf(ViewRegion region) => region.Point is { } point
        ? [new(point, soup)]
        : region.Faces.Select(face => new Source(face, soup)
        {
            Skin = region.Box is { } box
                ? new(face, 2 * ViewRegion.InsetOf(box, soup), Source.EpsilonFor(box, soup), Hierarchy)
                : null,
        });

    public LineBudget NewBudget() => new(StepLimit, workers.Cancellation);

    /// <summary>The sweep finds what may be visible in each shaft; then each of those is settled by itself.</summary>
    public VisiblePolygon[] From(Source source, LineBudget budget, Workers? threads = null)
    {
        threads ??= workers;
        var shafts = source.Shafts;
        var exposed = new List<(int Piece, Side Side)>[shafts.Length];
        threads.For(shafts.Length, i => exposed[i] = new CullingSweep(Hierarchy, shafts[i], budget.Share()).Run());

        var candidates = exposed
            .SelectMany((sides, i) => sides.Select(side => (Side: side, Shaft: shafts[i])))
            .GroupBy(found => found.Side, found => found.Shaft)
            .ToArray();
        var found = new VisiblePolygon[candidates.Length];
        var surfaces = LazyInitializer.EnsureInitialized(ref _surfaces, () => new(Hierarchy, workers.Cancellation));
        var parity = new ParityTest(Hierarchy, surfaces, source);
        threads.For(candidates.Length, () => new WitnessSearch(Hierarchy, Triangles, source, budget), (search, i) =>
        {
            var (piece, side) = (Hierarchy.Pieces[candidates[i].Key.Piece], candidates[i].Key.Side);
            if (source.TargetOf(piece.Shape, side) is not { } target)
                return;
            var seen = search.Glance(target) is { } ray
                ? Sighting.By(ray)
                : search.Search(target, candidates[i], () => parity.Hides(target, candidates[i].Key.Piece));
            found[i] = side == Side.Front ? new(piece.Polygon, seen, default) : new(piece.Polygon, default, seen);
        });
        return VisiblePolygon.Union(found);
    }

    private IEnumerable<VisiblePolygon> Enclosed(ViewRegion region)
    {
        if (region.Box is not { } box)
            yield break;
        double epsilon = Source.EpsilonFor(box, soup);
        foreach (int i in Hierarchy.PiecesNear(box).Select(piece => Hierarchy.Pieces[piece].Polygon).Distinct())
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            if (region.Enclosed(polygons[i].Shape, epsilon) is { } part)
                yield return new(i, FromNearby(box, part), FromNearby(box, part.Reversed()));
        }
    }
}
