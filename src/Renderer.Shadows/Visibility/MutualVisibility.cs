using Renderer.Core.Geometry;
using Renderer.Core.Tracing;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>Decides whether two regions see each other (Bittner 2002, problem I of section 8.1).</summary>
internal sealed class MutualVisibility(RegionVisibility scene, LineBudget budget)
{
    // Regions with more pairs of faces than this are halved, and the halves are first tried by their bounds.
    private const int FewPairs = 256;

    public Sighting Find(ViewRegion from, ViewRegion to)
    {
        if (from.Point is null && to.Point is not null)
            return Find(to, from).Reversed();
        double epsilon = Source.EpsilonFor(from.Bounds.Including(to.Bounds), scene.Soup);
        var within = Within(from, to, epsilon).Or(Within(to, from, epsilon).Reversed());
        if (within.Witness is not null)
            return within;
        if (from.Point is { } start && to.Point is { } end)
            return BetweenPoints(start, end, epsilon);
        var targets = to.Faces.SelectMany(face => PolygonHierarchy.Divide(face));
        return within.Or(Halving(from, new([.. targets]), epsilon));
    }

    private static (ViewRegion, ViewRegion) Halves(ViewRegion region)
    {
        var (min, max) = region.Bounds;
        int axis = Enumerable.Range(0, 3).MaxBy(axis => (max - min)[axis]);
        ConvexPolygon[] faces = [.. region.Faces.OrderBy(face => face.Center[axis])];
        return (new(faces[..(faces.Length / 2)]), new(faces[(faces.Length / 2)..]));
    }

    /// <summary>A box sees whatever reaches into it.</summary>
    private Sighting Within(ViewRegion region, ViewRegion other, double epsilon)
    {
        if (region.Box is not { } box || !box.Overlaps(other.Bounds))
            return default;
        if (other.Point is not null || other.Box is not null)
        {
            var shared = new Bounds(Vec3.Max(box.Min, other.Bounds.Min), Vec3.Min(box.Max, other.Bounds.Max)).Center;
            return Sighting.By(new(shared, shared));
        }
        return other.Faces.Select(face => region.Enclosed(face, epsilon)).OfType<ConvexPolygon>()
            .Aggregate(default(Sighting), (best, part) => best.Witness is null ? scene.FromNearby(box, part) : best);
    }

    private Sighting BetweenPoints(Vec3 from, Vec3 to, double epsilon)
    {
        var (reach, none) = (to - from, -1);
        double trim = 2 * epsilon / reach.Length;
        return trim < 0.5
            && scene.Triangles.IsBlocked<WatertightTest>(from + reach * trim, reach * (1 - 2 * trim), ref none)
            ? default
            : Sighting.By(new(from, to));
    }

    private Sighting Halving(ViewRegion from, ViewRegion to, double epsilon)
    {
        if (Math.Max(from.Faces.Length, 1L) * to.Faces.Length <= FewPairs)
            return FaceByFace(from, to);
        Bounds a = ViewRegion.Padded(from.Bounds, epsilon), b = ViewRegion.Padded(to.Bounds, epsilon);
        ViewRegion near = from.Point is null ? new(ViewRegion.FacesOf(a)) : from, far = new(ViewRegion.FacesOf(b));
        if (!ViewRegion.Padded(a, epsilon).Overlaps(b) && !FaceByFace(near, far).IsVisible)
            return default;
        bool halvesSource = from.Faces.Length > to.Faces.Length;
        var (first, second) = Halves(halvesSource ? from : to);
        var seen = Try(first);
        return seen.Witness is null ? seen.Or(Try(second)) : seen;

        Sighting Try(ViewRegion half) => halvesSource ? Halving(half, to, epsilon) : Halving(from, half, epsilon);
    }

    private Sighting FaceByFace(ViewRegion from, ViewRegion to)
    {
        List<(Source Source, WitnessSearch Search, Blocker Target)> pairs = [];
        foreach (var source in scene.SourcesOf(from))
        {
            budget.Spend(1 + to.Faces.Length / 16);
            var search = new WitnessSearch(scene.Hierarchy, scene.Triangles, source, budget);
            foreach (var target in to.Faces.Select(face => source.TargetOf(face, Side.Front)).OfType<Blocker>())
            {
                if (search.Glance(target) is { } witness)
                    return Sighting.By(witness);
                pairs.Add((source, search, target));
            }
        }
        Sighting seen = default;
        for (int i = 0; i < pairs.Count && seen.Witness is null; i++)
            seen = seen.Or(pairs[i].Search.Search(pairs[i].Target, pairs[i].Source.Shafts));
        return seen;
    }
}
