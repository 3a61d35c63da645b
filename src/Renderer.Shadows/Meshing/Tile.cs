using Renderer.Core.Geometry;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// A convex part of a receiver with few blockers. It is meshed alone, so tiles can be built, or built again, side by
/// side.
/// </summary>
/// <param name="Node">The leaf of the receiver's mesh that it will fill.</param>
/// <param name="Shape">It faces the light.</param>
/// <param name="Light">The part of the light above its horizon.</param>
/// <param name="Blockers">Cut off at its plane and at the light's.</param>
/// <param name="Epsilon">The thickness of a plane.</param>
internal sealed record Tile(MeshNode Node, ConvexPolygon Shape, Emitter Light, ConvexPolygon[] Blockers, double Epsilon)
{
    private const int FewBlockers = 12, MaxIdleHalvings = 2;

    /// <summary>
    /// Halves the tile for as long as that separates blockers. Parts in the umbra of a single blocker are left dark.
    /// </summary>
    public void Divide(List<Tile> tiles, int idleHalvings = 0)
    {
        var shaft = Light.ShaftTo(Shape, Epsilon);
        var tile = this with { Blockers = Array.FindAll(Blockers, blocker => MayBlock(blocker, shaft)) };
        if (Array.Exists(tile.Blockers, HidesAll))
            return;
        idleHalvings = tile.Blockers.Length > 0.9 * Blockers.Length ? idleHalvings + 1 : 0;
        bool isSmallEnough = tile.Blockers.Length <= FewBlockers || idleHalvings > MaxIdleHalvings;
        if (isSmallEnough || !tile.TryHalve(tiles, idleHalvings))
            tiles.Add(tile);
    }

    /// <summary>Halves the largest of a few tiles, for which the other threads would have to wait.</summary>
    public static void HalveLargest(List<Tile> tiles)
    {
        var largest = tiles.MaxBy(tile => tile.Blockers.Length * tile.Shape.Area);
        if (largest is { Blockers.Length: > 0 } && largest.TryHalve(tiles, 0))
            tiles.Remove(largest);
    }

    private bool TryHalve(List<Tile> tiles, int idleHalvings)
    {
        var line = Halving();
        if (Shape.SideOf(line, 100 * Epsilon) != Side.Both)
            return false;
        var ((front, back), (frontNode, backNode)) = (Shape.Split(line, Epsilon), Node.Split(line, null));
        (this with { Node = frontNode, Shape = front }).Divide(tiles, idleHalvings);
        (this with { Node = backNode, Shape = back }).Divide(tiles, idleHalvings);
        return true;
    }

    private bool MayBlock(ConvexPolygon blocker, Plane[] shaft) =>
        (blocker.Plane.SideOf(Light.Vertices, Epsilon) | Shape.SideOf(blocker.Plane, Epsilon)) == Side.Both
        && Array.TrueForAll(shaft, plane => blocker.SideOf(plane, Epsilon).HasFlag(Side.Front));

    private bool HidesAll(ConvexPolygon blocker) =>
        ShadowVolumes.HasUmbra(blocker, Light.Vertices, Epsilon) && Shape.SideOf(blocker.Plane, Epsilon) != Side.Both
        && ShadowVolumes.Umbra(blocker, Light.Vertices, Epsilon)
            .TrueForAll(plane => Shape.SideOf(plane, Epsilon) == Side.Back);

    /// <summary>
    /// Across the longest side; a little off the middle, to keep clear of the events of a symmetric scene.
    /// </summary>
    private Plane Halving()
    {
        var sides = Shape.Vertices.Select((vertex, i) => Shape.After(i) - vertex);
        Vec3 along = sides.MaxBy(side => side.Length).Normalized();
        return new(along, -0.4937 * Shape.Vertices.Min(along.Dot) - 0.5063 * Shape.Vertices.Max(along.Dot));
    }
}
