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
    // The tree only saves searches, so it may cost no more than they would: this many steps for each piece in its shaft.
    private const int StepsPerPiece = 30;

    public ScenePolygon[] Polygons => polygons;

    public Bounds Bounds => soup.Bounds;

    public PolygonHierarchy Hierarchy { get; } = new(polygons, workers);

    public Bvh Triangles { get; } = new(soup.Positions, soup.ShadowCasters(), soup.Bounds, workers);

    /// <summary>The steps that one query may take before it throws <see cref="BudgetExceededException"/>.</summary>
    public long StepLimit { get; init; } = LineBudget.DefaultLimit;

    /// <summary>The polygons of which some part is seen from some part of a convex polygon's front, by index.</summary>
    public VisiblePolygon[] From(ConvexPolygon source) => From(new Source(source, soup.Bounds), NewBudget());

    /// <summary>The polygons of which some part is seen from a point, by index.</summary>
    public VisiblePolygon[] From(Vec3 point) => From(new Source(point, soup.Bounds), NewBudget());

    public LineBudget NewBudget() => new(StepLimit, workers.Cancellation);

    /// <summary>The sweep finds what may be visible in each shaft; then each of those is settled by itself.</summary>
    public VisiblePolygon[] From(Source source, LineBudget budget)
    {
        var shafts = Array.FindAll(source.Shafts, shaft => shaft.Lines is not null);
        var exposed = new (int Piece, Side Side)[shafts.Length][];
        workers.For(shafts.Length, i => exposed[i] = Sweep(shafts[i], budget));

        var candidates = exposed
            .SelectMany((sides, i) => sides.Select(side => (Side: side, Shaft: shafts[i])))
            .GroupBy(found => found.Side, found => found.Shaft)
            .ToArray();
        var found = new VisiblePolygon[candidates.Length];
        workers.For(candidates.Length, () => new WitnessSearch(Hierarchy, Triangles, source, budget), (search, i) =>
        {
            var (piece, side) = (Hierarchy.Pieces[candidates[i].Key.Piece], candidates[i].Key.Side);
            var target = source.BlockerOf(piece.Shape, side)!;
            var seen = search.Glance(target) is { } ray ? Sighting.By(ray) : search.Search(target, candidates[i]);
            found[i] = side == Side.Front ? new(piece.Polygon, seen, default) : new(piece.Polygon, default, seen);
        });
        return VisiblePolygon.Union(found);
    }

    private (int Piece, Side Side)[] Sweep(Shaft shaft, LineBudget budget)
    {
        // Counted apart, so that where the sweep gives up does not depend on the other threads.
        var own = new LineBudget(long.MaxValue, workers.Cancellation);
        var sweep = new OcclusionSweep(Hierarchy, shaft, own);
        long allowance = Math.Min(StepsPerPiece * (long)PiecesIn(shaft, 0), StepLimit / 64);
        (int, Side)[] exposed =
            [.. sweep.Run(() => own.Spent < allowance && sweep.Tree.Vertices < OcclusionSweep.MaxVertices)];
        budget.Spend(own.Spent);
        return exposed;
    }

    /// <summary>An estimate, which does not look into small nodes.</summary>
    private int PiecesIn(Shaft shaft, int index)
    {
        var node = Hierarchy[index];
        if (node.Size == 0 || !shaft.MayMeet(node.Box))
            return 0;
        return node.Size <= Math.Max(1, Hierarchy.Pieces.Length / 256)
            ? node.Size
            : Enumerable.Range(node.First, node.Children).Sum(child => PiecesIn(shaft, child));
    }
}
