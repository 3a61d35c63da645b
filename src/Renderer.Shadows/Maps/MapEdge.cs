namespace Renderer.Shadows.Maps;

/// <summary>
/// A straight edge of a <see cref="VisibilityMap"/>. The nearer of its sides is on the viewer's left.
/// </summary>
/// <param name="From">The vertex at which it starts.</param>
/// <param name="To">The one at which it ends.</param>
/// <param name="Left">What is seen on its left.</param>
/// <param name="Right">What is seen on its right.</param>
/// <param name="Kind">How the two are related.</param>
internal readonly record struct MapEdge(int From, int To, Bank Left, Bank Right, EdgeKind Kind = EdgeKind.Flat)
{
    public MapEdge Reversed => new(To, From, Right, Left, Kind);
}
