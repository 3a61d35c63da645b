using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.Volumes;

/// <summary>
/// Halves a crowded part of the light's view. Small sectors keep a polygon's planes from cutting distant ones, and a
/// convex object, whose BSP tree is a list, from taking quadratic time.
/// </summary>
internal static class Sectors
{
    private const int FewPolygons = 256;

    /// <summary>A plane that leaves more than this on one side cuts too many polygons to be worth it.</summary>
    private const double LargestShare = 0.8;

    /// <summary>
    /// A plane through the light and what lies on its sides; null if the polygons are few or none parts them.
    /// </summary>
    public static (ExactPlane Plane, List<ExactPolygon> Front, List<ExactPolygon> Back)? Halve(
        Viewpoint viewpoint, int wall, List<ExactPolygon> polygons, VolumeBudget budget)
    {
        if (polygons.Count <= FewPolygons)
            return null;
        var (best, leastLoad) = (default(ExactPlane), LargestShare * polygons.Count);
        for (int turn = 1; turn <= 2; turn++)
        {
            int depth = Viewpoint.AxisOf(wall);
            if (MedianPlane(viewpoint, polygons, depth, (depth + turn) % 3) is { } plane
                && Load(polygons, plane, budget) is var load && load < leastLoad)
            {
                (best, leastLoad) = (plane, load);
            }
        }
        if (best is null)
            return null;

        List<ExactPolygon> front = [], back = [];
        foreach (var polygon in polygons)
        {
            budget.CheckWork();
            var parts = polygon.Partition(best);
            if (parts.Front is not null)
                front.Add(parts.Front);
            if (parts.Back is not null)
                back.Add(parts.Back);
        }
        return (best, front, back);
    }

    /// <summary>The plane through the middle polygon, as they appear from the light in order along one axis.</summary>
    private static ExactPlane? MedianPlane(Viewpoint viewpoint, List<ExactPolygon> polygons, int depth, int across)
    {
        var light = viewpoint.Light.Position;
        var median = polygons.Select(Centre)
            .OrderBy(centre => (centre - light)[across] / (centre - light)[depth])
            .ElementAt(polygons.Count / 2);
        int along = 3 - depth - across;
        var step = new Vec3(along == 0 ? 1 : 0, along == 1 ? 1 : 0, along == 2 ? 1 : 0) * viewpoint.Box.Size;
        return viewpoint.Kernel.Plane(viewpoint.Light, new(median), new(median + step));
    }

    private static Vec3 Centre(ExactPolygon polygon)
    {
        Vec3 sum = default;
        foreach (var corner in polygon.Corners)
            sum += corner.RoughPosition;
        return sum * (1.0 / polygon.Corners.Length);
    }

    /// <summary>The number of polygons on the fuller side of a plane.</summary>
    private static int Load(List<ExactPolygon> polygons, ExactPlane plane, VolumeBudget budget)
    {
        int front = 0, back = 0;
        foreach (var polygon in polygons)
        {
            budget.CheckWork();
            var side = polygon.SideOf(plane);
            front += side == Side.Back ? 0 : 1;
            back += side == Side.Front ? 0 : 1;
        }
        return Math.Max(front, back);
    }
}
