using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Meshing;

/// <summary>A convex part of a receiver with few blockers. It is meshed alone, so tiles can be built, or built again, side by side.</summary>
/// <param name="Node">The leaf of the receiver's mesh that it will fill.</param>
/// <param name="Shape">It faces the light.</param>
/// <param name="Light">The part of the light above its horizon.</param>
/// <param name="Blockers">Cut off at its plane and at the light's.</param>
/// <param name="Epsilon">The thickness of a plane.</param>
internal sealed record Tile(MeshNode Node, ConvexPolygon Shape, Emitter Light, ConvexPolygon[] Blockers, double Epsilon)
{
    private const int FewBlockers = 12, MaxIdleHalvings = 2;

    /// <summary>Halves the tile for as long as that separates blockers. Parts in the umbra of a single blocker are left dark.</summary>
    public void Divide(List<Tile> tiles, int idleHalvings = 0)
    {
        var shaft = Light.ShaftTo(Shape, Epsilon);
        var tile = this with { Blockers = Array.FindAll(Blockers, blocker => MayBlock(blocker, shaft)) };
        if (Array.Exists(tile.Blockers, HidesAll))
            return;
        idleHalvings = tile.Blockers.Length > 0.9 * Blockers.Length ? idleHalvings + 1 : 0;
        var line = Halving();
        if (tile.Blockers.Length <= FewBlockers || idleHalvings > MaxIdleHalvings || Shape.SideOf(line, 100 * Epsilon) != Side.Both)
        {
            tiles.Add(tile);
            return;
        }
        var ((front, back), (frontNode, backNode)) = (Shape.Split(line, Epsilon), Node.Split(line, null));
        (tile with { Node = frontNode, Shape = front }).Divide(tiles, idleHalvings);
        (tile with { Node = backNode, Shape = back }).Divide(tiles, idleHalvings);
    }

    /// <summary>Cuts the tile along its events, and gives each face its backprojection.</summary>
    /// <param name="blockers">Made from this tile.</param>
    /// <param name="events">Found among them.</param>
    /// <param name="countFace">Hears of each face, and may throw.</param>
    public void Mesh(Blockers blockers, List<Discontinuity> events, Action countFace)
    {
        var builder = new BackprojectionBuilder(blockers);
        var pieces = events.ConvertAll(found => (Event: found, Part: found.Segment));
        for (int i = 0; i < Shape.Vertices.Length; i++)
            pieces = Behind(pieces, Shape.Fence(i));
        Cut(Node, Shape, pieces);

        void Cut(MeshNode node, ConvexPolygon cell, List<(Discontinuity Event, Segment Part)> inside)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            inside.RemoveAll(piece => cell.SideOf(piece.Event.Line, Epsilon) != Side.Both);
            if (inside.Count == 0)
            {
                countFace();
                node.Fill(builder.At(GenericPoint(cell)));
                return;
            }

            // The longest first: it overshoots its cell the least.
            var longest = inside.MaxBy(piece => piece.Part.Along.Dot(piece.Part.Along)).Event;
            var ((front, back), (frontNode, backNode)) = (cell.Split(longest.Line, Epsilon), node.Split(longest.Line, Joined(longest, inside)));
            Cut(frontNode, front, Behind(inside, -longest.Line));
            Cut(backNode, back, Behind(inside, longest.Line));
            node.Simplify();
        }
    }

    /// <summary>A point well inside, off the centre, where a symmetric scene would line up edges by accident.</summary>
    private static Vec3 GenericPoint(ConvexPolygon cell)
    {
        Vec3 center = cell.Center;
        return center + (cell.Vertices[0] - center) * 0.0731 + (cell.Vertices[1] - center) * 0.0417;
    }

    private List<(Discontinuity Event, Segment Part)> Behind(List<(Discontinuity Event, Segment Part)> pieces, Plane line)
    {
        List<(Discontinuity, Segment)> kept = [];
        foreach (var (cause, part) in pieces)
        {
            if (part.Behind(line, Epsilon) is { } rest)
                kept.Add((cause, rest));
        }
        return kept;
    }

    /// <summary>Stretches a straight event over the others on its line, which its cut takes with it.</summary>
    private Discontinuity Joined(Discontinuity cause, List<(Discontinuity Event, Segment Part)> pieces)
    {
        var (least, most) = (0.0, 1.0);
        foreach (var (other, _) in pieces)
        {
            var (from, to) = other.Segment;
            if (cause.Bulge == 0 && cause.Line.SideOf([from, to], Epsilon) == Side.On)
            {
                least = Math.Min(least, Math.Min(cause.ParameterOf(from), cause.ParameterOf(to)));
                most = Math.Max(most, Math.Max(cause.ParameterOf(from), cause.ParameterOf(to)));
            }
        }
        return most - least < 1 + 1e-9 ? cause : cause with { Segment = new(cause.Segment.At(least), cause.Segment.At(most)) };
    }

    private bool MayBlock(ConvexPolygon blocker, Plane[] shaft) =>
        (blocker.Plane.SideOf(Light.Vertices, Epsilon) | Shape.SideOf(blocker.Plane, Epsilon)) == Side.Both
        && Array.TrueForAll(shaft, plane => blocker.SideOf(plane, Epsilon).HasFlag(Side.Front));

    private bool HidesAll(ConvexPolygon blocker) =>
        ShadowVolumes.HasUmbra(blocker, Light.Vertices, Epsilon) && Shape.SideOf(blocker.Plane, Epsilon) != Side.Both
        && ShadowVolumes.Umbra(blocker, Light.Vertices, Epsilon).TrueForAll(plane => Shape.SideOf(plane, Epsilon) == Side.Back);

    /// <summary>Across the longest side; a little off the middle, to keep clear of the events of a symmetric scene.</summary>
    private Plane Halving()
    {
        Vec3 along = Shape.Vertices.Select((vertex, i) => Shape.After(i) - vertex).MaxBy(side => side.Length).Normalized();
        return new(along, -0.4937 * Shape.Vertices.Min(along.Dot) - 0.5063 * Shape.Vertices.Max(along.Dot));
    }
}
