using Renderer.Core.Geometry;

namespace Renderer.Shadows.Partitioning;

/// <summary>
/// A convex polygon that can be sorted into a <see cref="BspTree{TPolygon}"/>, in whatever arithmetic it keeps.
/// </summary>
internal interface IBspPolygon<TSelf>
    where TSelf : IBspPolygon<TSelf>
{
    /// <summary>Where this polygon lies against the plane of another.</summary>
    Side SideOf(TSelf splitter);

    /// <summary>Cuts a polygon that lies on both sides of another's plane.</summary>
    (TSelf Front, TSelf Back) SplitBy(TSelf splitter);
}
