using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Raster;

namespace Renderer.Shadows.Culling;

/// <summary>
/// Takes hidden triangles off the rasteriser's list (Bittner 2002, chapter 4), where that is cheaper than drawing them.
/// It goes by counts, never by time, and no sample of the image depends on what it decides.
/// </summary>
internal sealed class OcclusionCuller(CullingOptions options)
{
    private const int Witnesses = 32;

    // In the steps of RasterCost: the few occluders that are worth a start, the exact tests of a triangle and of a box,
    // and a triangle's part in the hierarchy.
    private const int LeastStake = 20_000, TestCost = 150, BoxCost = 1500, HierarchyCost = 2;

    /// <summary>The share of what might be saved that is spent to find out whether anything is hidden.</summary>
    private const double Risk = 0.015;

    /// <summary>From then on, a saving must be so many times what is spent on it.</summary>
    private const int Odds = 4;

    private readonly Lock _lock = new();
    private ClusterHierarchy? _hierarchy;

    public void Cull(ProjectedScene scene, Workers workers, RenderStatistics statistics)
    {
        var cost = new RasterCost(scene);
        int culled = 0;
        if (SelectOccluders(scene, cost, workers.Cancellation) is var (occlusion, hidesSmallOnes))
        {
            statistics.Count("occluders", occlusion.Occluders);
            culled = hidesSmallOnes
                ? DropByHierarchy(scene, cost, occlusion, workers, statistics)
                : cost.Large.Sum(triangle => Drop(scene, triangle..(triangle + 1), IsHidden(cost, occlusion)));
        }
        statistics.Count("drawn_triangles", cost.Drawn - culled);
        statistics.Count("culled_triangles", culled);
    }

    private static int Drop(ProjectedScene scene, Range triangles, Predicate<int> isHidden)
    {
        int count = 0;
        for (int i = triangles.Start.Value; i < triangles.End.Value; i++)
        {
            if (scene.Entries[i].Area > 0 && isHidden(i))
            {
                scene.Drop(i);
                count++;
            }
        }
        return count;
    }

    /// <summary>A triangle is tested by itself only if drawing it would cost more.</summary>
    private Predicate<int> IsHidden(RasterCost cost, Occlusion occlusion) => triangle =>
        (options.Occluders is not null || cost.Of(triangle) > TestCost) && occlusion.Hides(triangle);

    /// <summary>
    /// Adds occluders in rounds, while a sample of the triangles shows that they pay; null if they hide none of it.
    /// Also says whether they hide enough small triangles to pay for the hierarchy.
    /// </summary>
    private (Occlusion, bool)? SelectOccluders(ProjectedScene scene, RasterCost cost, CancellationToken cancellation)
    {
        double spare = cost.Spare;
        if (options.Occluders is null && Risk * spare < LeastStake)
            return null;

        var occlusion = new Occlusion(scene, cancellation);
        using var candidates = cost.Occluders().GetEnumerator();
        if (options.Occluders is int count)
        {
            while (occlusion.Occluders < count && candidates.MoveNext())
                occlusion.Add(candidates.Current);
            return (occlusion, true);
        }

        List<(int Triangle, double Cost)> large = [.. cost.SampleLarge(Witnesses)];
        List<(int Triangle, double Cost)> small = [.. cost.SampleSmall(2 * Witnesses)];
        double onLarge = 0, onSmall = 0;
        bool hasMore = true;
        for (double stake = Risk * spare; hasMore && occlusion.Steps < stake;)
        {
            while (occlusion.Steps < stake && (hasMore = candidates.MoveNext()))
                occlusion.Add(candidates.Current);
            (onLarge, onSmall) = (onLarge + TakeHidden(large), onSmall + TakeHidden(small));
            stake = Math.Min(2 * occlusion.Steps, Math.Min(onLarge + onSmall, spare - onLarge - onSmall) / Odds);
        }
        // Testing what turns out to be seen is part of the hierarchy's cost.
        bool hierarchyPays =
            onSmall > HierarchyCost * (double)scene.Entries.Length + small.Sum(witness => witness.Cost) / 2;
        return hierarchyPays || onLarge > 0 ? (occlusion, hierarchyPays) : null;

        double TakeHidden(List<(int Triangle, double Cost)> witnesses)
        {
            double before = witnesses.Sum(witness => witness.Cost);
            witnesses.RemoveAll(witness => occlusion.Hides(witness.Triangle));
            return before - witnesses.Sum(witness => witness.Cost);
        }
    }

    private int DropByHierarchy(
        ProjectedScene scene, RasterCost cost, Occlusion occlusion, Workers workers, RenderStatistics statistics)
    {
        int culled = 0, tests = 0;
        Predicate<int> always = _ => true, ifHidden = IsHidden(cost, occlusion);
        lock (_lock)
        {
            if (_hierarchy?.TryFollow(scene.Soup) != true)
                _hierarchy = new(scene.Soup, workers);
            _hierarchy.Classify(SurelyHides, Report, options.UpdatesHierarchy);
        }
        statistics.Count("box_tests", tests);
        return culled;

        bool SurelyHides(Bounds box)
        {
            tests++;
            return occlusion.SurelyHides(box);
        }

        // The exact test is kept for boxes that have no children to try, and much to draw.
        void Report(Range run, Bounds box, bool isHidden)
        {
            if (!isHidden && options.HasExactBoxTest && (options.Occluders is not null || cost.Of(run) > BoxCost))
                isHidden = occlusion.Hides(box);
            culled += Drop(scene, run, isHidden ? always : ifHidden);
        }
    }
}
