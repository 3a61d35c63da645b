using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Meshing;

/// <summary>Cuts a tile along its events into convex faces, and gives each its backprojection.</summary>
/// <param name="blockers">Of the tile.</param>
/// <param name="countFace">Hears of each face, and may throw.</param>
internal sealed class FaceCutter(Blockers blockers, Action countFace)
{
    private readonly BackprojectionBuilder _builder = new(blockers);
    private readonly double _epsilon = blockers.Epsilon;

    // The cuts above the current cell.
    private readonly List<Discontinuity> _cuts = [];

    public void Cut(MeshNode root, List<Discontinuity> events)
    {
        var pieces = events.ConvertAll(found => new Piece(found, found.Segment));
        for (int i = 0; i < blockers.Tile.Vertices.Length; i++)
            pieces = Behind(pieces, blockers.Tile.Fence(i));
        Cut(root, blockers.Tile, pieces);
    }

    private void Cut(MeshNode node, ConvexPolygon cell, List<Piece> inside)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        // The longest first: it overshoots its cell the least.
        Discontinuity? cut = null;
        var longest = 0.0;
        foreach (var (found, part) in inside)
        {
            double length = part.Along.Dot(part.Along);
            if (length > longest && cell.SideOf(found.Line, _epsilon) == Side.Both)
                (cut, longest) = (found, length);
        }
        if (cut is null)
        {
            countFace();
            node.Fill(_builder.At(InnerPoint(cell)));
            return;
        }

        var (front, back) = cell.Split(cut.Line, _epsilon);
        var (frontNode, backNode) = node.Split(cut.Line, Joined(cut, inside));
        _cuts.Add(cut);
        Cut(frontNode, front, Behind(inside, -cut.Line));
        Cut(backNode, back, Behind(inside, cut.Line));
        _cuts.RemoveAt(_cuts.Count - 1);
        node.Simplify();
    }

    /// <summary>
    /// A point well inside. It is off the centre, where a symmetric scene would line up edges by accident, and if
    /// possible not between a conic and its chord, where the light is that of the face next door.
    /// </summary>
    private Vec3 InnerPoint(ConvexPolygon cell)
    {
        Vec3 center = cell.Center;
        Vec3 usual = center + (cell.Vertices[0] - center) * 0.0731 + (cell.Vertices[1] - center) * 0.0417;
        Vec3 point = usual;
        for (int corner = 0; IsInsideABulge(point); corner++)
        {
            if (corner == cell.Vertices.Length)
                return usual;
            point = usual + (cell.Vertices[corner] - usual) * 0.9;
        }
        return point;
    }

    private bool IsInsideABulge(Vec3 point)
    {
        foreach (var cut in _cuts)
        {
            if (cut.Line.Height(point) * cut.HeightOver(point) < 0)
                return true;
        }
        return false;
    }

    private List<Piece> Behind(List<Piece> pieces, Plane line)
    {
        List<Piece> kept = [];
        foreach (var piece in pieces)
        {
            if (piece.Part.Behind(line, _epsilon) is { } rest)
                kept.Add(piece with { Part = rest });
        }
        return kept;
    }

    /// <summary>Stretches a straight event over the others on its line, which its cut takes with it.</summary>
    private Discontinuity Joined(Discontinuity cut, List<Piece> pieces)
    {
        var (least, most) = (0.0, 1.0);
        foreach (var (other, _) in pieces)
        {
            var (from, to) = other.Segment;
            if (cut.Bulge == 0 && cut.Line.SideOf([from, to], _epsilon) == Side.On)
            {
                least = Math.Min(least, Math.Min(cut.ParameterOf(from), cut.ParameterOf(to)));
                most = Math.Max(most, Math.Max(cut.ParameterOf(from), cut.ParameterOf(to)));
            }
        }
        return most - least < 1 + 1e-9 ? cut : cut with { Segment = new(cut.Segment.At(least), cut.Segment.At(most)) };
    }

    /// <summary>The part of an event that is in the current cell.</summary>
    private readonly record struct Piece(Discontinuity Event, Segment Part);
}
