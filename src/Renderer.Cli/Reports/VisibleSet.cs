using Renderer.Shadows.Plans;
using Renderer.Shadows.Visibility;

namespace Renderer.Cli.Reports;

/// <summary>What any solver finds from one region.</summary>
/// <param name="Polygons">In the scene's order.</param>
/// <param name="Plan">From the 2D solver only: where it cut the scene, and what is seen there.</param>
internal sealed record VisibleSet(VisiblePolygon[] Polygons, (double Height, VisibleSegment[] Segments)? Plan = null)
{
    public int Unverified => Polygons.Count(polygon => polygon.Witness is null);

    public static VisibleSet Of(double height, VisibleSegment[] segments) => new(
        Array.ConvertAll(segments, seen => new VisiblePolygon(seen.Polygon, Sighting.By(seen.Witness), default)),
        (height, segments));
}
