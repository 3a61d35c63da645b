using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Meshing;

/// <summary>Cuts a tile along its events into convex faces, and gives each its backprojection.</summary>
/// <param name="blockers">Of the tile.</param>
/// <param name="events">Those on it.</param>
/// <param name="countFace">Hears of each face, and may throw.</param>
internal sealed class FaceCutter(Blockers blockers, List<Discontinuity> events, Action countFace)
{
    private readonly BackprojectionBuilder _builder = new(blockers);
    private readonly double _epsilon = blockers.Epsilon;

    // The conics among the cuts above the current cell.
    private readonly List<Discontinuity> _conics = [];

    // A stack: each cell's pieces follow its parent's.
    private Piece[] _pieces = [];

    public void Cut(MeshNode root)
    {
        Scratch.Reserve(ref _pieces, 2 * events.Count);
        int count = events.Count;
        for (int i = 0; i < count; i++)
            _pieces[i] = new(i, events[i].Segment);
        for (int i = 0; i < blockers.Tile.Vertices.Length; i++)
            count = KeepBehind(0, count, blockers.Tile.Fence(i), 0);
        Cut(root, blockers.Tile, 0, count);
    }

    private void Cut(MeshNode node, ConvexPolygon cell, int start, int end)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        // The longest first: it overshoots its cell the least.
        Discontinuity? cut = null;
        var longest = 0.0;
        foreach (ref readonly var piece in _pieces.AsSpan(start..end))
        {
            double length = piece.Part.Along.Dot(piece.Part.Along);
            if (length > longest && cell.SideOf(events[piece.Event].Line, _epsilon) == Side.Both)
                (cut, longest) = (events[piece.Event], length);
        }
        if (cut is null)
        {
            countFace();
            node.Fill(_builder.At(InnerPoint(cell)));
            return;
        }

        var (front, back) = cell.Split(cut.Line, _epsilon);
        var (frontNode, backNode) = node.Split(cut.Line, cut.Bulge == 0 ? Joined(cut, start, end) : cut);
        if (cut.Bulge != 0)
            _conics.Add(cut);
        Cut(frontNode, front, end, KeepBehind(start, end, -cut.Line, end));
        Cut(backNode, back, start, KeepBehind(start, end, cut.Line, start));
        if (cut.Bulge != 0)
            _conics.RemoveAt(_conics.Count - 1);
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
        foreach (var cut in _conics)
        {
            if (cut.Line.Height(point) * cut.HeightOver(point) < 0)
                return true;
        }
        return false;
    }

    /// <summary>Writes the parts behind a line from <paramref name="top"/> on, and returns where they end.</summary>
    private int KeepBehind(int start, int end, in Plane line, int top)
    {
        Scratch.Reserve(ref _pieces, top + end - start);
        foreach (ref readonly var piece in _pieces.AsSpan(start..end))
        {
            if (piece.Part.Behind(line, _epsilon) is { } rest)
                _pieces[top++] = new(piece.Event, rest);
        }
        return top;
    }

    /// <summary>Stretches a straight event over the others on its line, which its cut takes with it.</summary>
    private Discontinuity Joined(Discontinuity cut, int start, int end)
    {
        var (least, most) = (0.0, 1.0);
        foreach (ref readonly var piece in _pieces.AsSpan(start..end))
        {
            var (from, to) = events[piece.Event].Segment;
            if (Math.Abs(cut.Line.Height(from)) <= _epsilon && Math.Abs(cut.Line.Height(to)) <= _epsilon)
            {
                least = Math.Min(least, Math.Min(cut.ParameterOf(from), cut.ParameterOf(to)));
                most = Math.Max(most, Math.Max(cut.ParameterOf(from), cut.ParameterOf(to)));
            }
        }
        return most - least < 1 + 1e-9 ? cut : cut with { Segment = new(cut.Segment.At(least), cut.Segment.At(most)) };
    }

    /// <summary>The part of an event that is in the current cell.</summary>
    private readonly record struct Piece(int Event, Segment Part);
}
