using Renderer.Core.Geometry;

namespace Renderer.Shadows.Visibility;

/// <summary>A member of a visible set.</summary>
/// <param name="Index">Its place among the scene's polygons.</param>
/// <param name="Front">Whether the side that its plane faces is seen.</param>
/// <param name="Back">Whether the other side is.</param>
internal readonly record struct VisiblePolygon(int Index, Sighting Front, Sighting Back)
{
    public Side Sides => (Front.IsVisible ? Side.Front : Side.On) | (Back.IsVisible ? Side.Back : Side.On);

    /// <summary>Null if the polygon is kept only because it could not be proved hidden.</summary>
    public Witness? Witness => Front.Witness ?? Back.Witness;

    /// <summary>Joins the entries for each polygon, and puts them in order.</summary>
    public static VisiblePolygon[] Union(IEnumerable<VisiblePolygon> all) =>
    [
        .. all.Where(polygon => polygon.Sides != Side.On).GroupBy(polygon => polygon.Index).OrderBy(same => same.Key)
            .Select(same => same.Aggregate((a, b) => new(a.Index, a.Front.Or(b.Front), a.Back.Or(b.Back)))),
    ];
}
