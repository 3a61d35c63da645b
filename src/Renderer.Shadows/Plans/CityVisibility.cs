using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.LineSpace;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>
/// Visibility from regions among buildings that stand on the ground (Bittner 2002, chapter 7). Any polygon can be seen,
/// but only those of the <see cref="HeightField"/> hide anything.
/// </summary>
/// <remarks>
/// Moving an eye within a ray's vertical plane, so that the ray rises, keeps it clear. So only the edges of a face need
/// be sources: the near ones for what is beneath its plane, and for what is above, the far ones, or else the foot of a
/// wall that comes up through the face.
/// </remarks>
internal sealed class CityVisibility
{
    private readonly TriangleSoup _soup;
    private readonly Workers _workers;
    private readonly PolygonHierarchy _hierarchy;
    private readonly HeightField _field;

    /// <summary>Without a <paramref name="ground"/>, the lowest point of the polygons gives its height.</summary>
    public CityVisibility(TriangleSoup soup, ScenePolygon[] polygons, double? ground, Workers workers)
    {
        (_soup, _workers, _hierarchy) = (soup, workers, new(polygons, workers));
        ground ??= polygons.Length > 0 ? _hierarchy[0].Box.Min.Y : double.MinValue;
        _field = new(_hierarchy, ground.Value, Source.EpsilonFor(soup.Bounds, soup), workers);
    }

    public double Ground => _field.Ground;

    /// <summary>The steps that one query may take before it throws <see cref="BudgetExceededException"/>.</summary>
    public long StepLimit { get; init; } = LineBudget.DefaultLimit;

    /// <summary>The size of tree past which a shaft is done again in halves.</summary>
    public long MaxVertices { get; init; } = OcclusionTree.MaxVertices / 4;

    /// <summary>A height at which more length of wall starts in the air than stands now, if there is one.</summary>
    public double? LikelierGround()
    {
        double epsilon = Source.EpsilonFor(_soup.Bounds, _soup), standing = 0;
        Dictionary<double, double> floating = [];
        for (int i = 0; i < _hierarchy.Pieces.Length; i++)
        {
            var (shape, _, blocks) = _hierarchy.Pieces[i];
            if (!blocks || !shape.IsUpright(epsilon))
                continue;
            var (min, max) = shape.Bounds;
            if (_field.Stands(i))
                standing += Upright.Flat(max - min).Length;
            else if (min.Y > Ground + epsilon)
                floating[min.Y] = floating.GetValueOrDefault(min.Y) + Upright.Flat(max - min).Length;
        }
        return floating.Where(level => level.Value > standing).OrderByDescending(level => level.Value)
            .Select(level => (double?)level.Key).FirstOrDefault();
    }

    /// <summary>Where a region lies against the ground. The part beneath it sees nothing.</summary>
    public Side SideOfGround(ViewRegion region) => Sides.Of(
        region.Bounds.Min.Y - Ground, region.Bounds.Max.Y - Ground, Source.EpsilonFor(region.Bounds, _soup));

    /// <summary>The polygons of which some part is seen from some part of a region, by index.</summary>
    /// <param name="region">Where to see from.</param>
    /// <param name="test">The conservative one finds no witnesses.</param>
    /// <param name="threads">For this query, if not those of the scene.</param>
    public VisiblePolygon[] From(ViewRegion region, FunnelTest test, Workers? threads = null)
    {
        if (SideOfGround(region) == Side.Back)
            return [];
        double epsilon = Source.EpsilonFor(region.Bounds, _soup), size = _soup.Bounds.Including(region.Bounds).Size;
        var entered = _field.EnteredBy(
            region.Point is { } eye ? [new([eye], default)]
            : region.Box is null ? region.Faces
            : region.Faces.Where(face => face.Plane.Normal.Y < 0));
        ConvexPolygon[] lids = [.. Lids.Of(region, epsilon).Select(_field.AboveGround).OfType<ConvexPolygon>()];
        IEnumerable<PlanSource> sources = region.Point is { } point
            ? [new(point, point, epsilon, size)]
            : lids.SelectMany(lid => Edges(lid, entered, epsilon)
                .Select(edge => new PlanSource(edge.Left, edge.Right, epsilon, size) { Reach = lid.Plane }));

        var budget = new LineBudget(StepLimit, _workers.Cancellation);
        PlanShaft[] shafts = [.. sources.SelectMany(PlanShaft.Around)];
        var found = new List<VisiblePolygon>[shafts.Length];
        (threads ?? _workers).For(shafts.Length, i => found[i] = shafts[i].Solve(shaft =>
            new CitySweep(_hierarchy, _field, entered, shaft, budget).Run(test, MaxVertices)));
        return VisiblePolygon.Union(
            found.SelectMany(some => some).Concat(lids.SelectMany(lid => Beneath(lid, entered, test, epsilon))));
    }

    /// <summary>The edges from which all is seen that the front of a face sees, but for what is under it.</summary>
    private IEnumerable<(Vec3 Left, Vec3 Right)> Edges(ConvexPolygon lid, HashSet<int> entered, double epsilon)
    {
        if (Lids.IsPoint(lid, epsilon) && lid.Vertices.MaxBy(vertex => vertex.Y) is var top)
            return [(top, top)];
        var edges = lid.Rim(epsilon);
        if (!lid.IsUpright(epsilon) && lid.Plane.Normal.Y > 0)
        {
            Plane[] over = [lid.Plane, .. lid.Fences(epsilon)];
            edges = edges.Concat(_field.Above(lid).Where(piece => !entered.Contains(piece))
                .SelectMany(_field.CurtainsOf).Select(curtain => curtain.Wall.Within(over, epsilon))
                .OfType<ConvexPolygon>().Select(wall => wall.Ends())
                .Select(ends => (Upright.Onto(ends.Left, lid.Plane), Upright.Onto(ends.Right, lid.Plane)))
                .SelectMany(foot => ((Vec3, Vec3)[])[foot, (foot.Item2, foot.Item1)]));
        }
        return edges.Where(edge => Upright.Flat(edge.To - edge.From).Length > 8 * epsilon);
    }

    /// <summary>What is straight under a face that looks down is seen, unless it is inside a building.</summary>
    private IEnumerable<VisiblePolygon> Beneath(
        ConvexPolygon lid, HashSet<int> entered, FunnelTest test, double epsilon)
    {
        if (lid.IsUpright(epsilon) || lid.Plane.Normal.Y > 0)
            yield break;
        Plane[] under = [lid.Plane, .. lid.Fences(epsilon)];
        foreach (int piece in _hierarchy.PiecesNear(lid.Bounds.Including(lid.Center with { Y = Ground - epsilon })))
        {
            var (shape, polygon, _) = _hierarchy.Pieces[piece];
            if (_field.AboveGround(shape)?.Within(under, epsilon) is { } part)
                yield return new(polygon, FromAbove(part), FromAbove(part.Reversed()));
        }

        Sighting FromAbove(ConvexPolygon part)
        {
            bool isUpright = part.IsUpright(epsilon);
            if (!isUpright && part.Plane.Normal.Y < 0)
                return default;
            if (_field.Exposed(part, entered).FirstOrDefault() is not { } seen)
                return default;
            Vec3 eye = Upright.Onto(seen.Center + part.Plane.Normal * (isUpright ? 4 * epsilon : 0), lid.Plane);
            return test == FunnelTest.Exact ? Sighting.By(new(eye, seen.Center)) : Sighting.Unverified;
        }
    }
}
