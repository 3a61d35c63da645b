using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// The discontinuity mesh of one side of a receiver, as a BSP tree in its plane, in the light's frame. Its leaves are
/// convex faces. A cut runs across its whole cell, so events that miss each other by a rounding error leave no gap.
/// </summary>
internal sealed class MeshNode
{
    private Plane _line;
    private double _bulge;
    private MeshNode? _front, _back;

    // What the cut follows; null where it only divides the receiver into tiles.
    private Discontinuity? _event;
    private Backprojection _face = Backprojection.Umbra;

    /// <summary>Makes a leaf into a cut with two leaves.</summary>
    public (MeshNode Front, MeshNode Back) Split(Plane line, Discontinuity? cause)
    {
        _line = line;
        _event = cause;
        _bulge = Math.Abs(cause?.Bulge ?? 0);
        return (_front = new(), _back = new());
    }

    /// <summary>Makes a leaf into a cut with another mesh behind it, and returns the leaf in front.</summary>
    public MeshNode Fence(Plane line, MeshNode behind)
    {
        (_line, _back) = (line, behind);
        return _front = new();
    }

    public void Fill(Backprojection face) => _face = face;

    /// <summary>Undoes the cut if it turned out to divide nothing.</summary>
    public void Simplify()
    {
        if (_front is { _front: null } && _back is { _front: null } && ReferenceEquals(_front._face, _back._face))
            (_face, _front, _back, _event) = (_front._face, null, null, null);
    }

    public Backprojection Locate(Vec3 point)
    {
        var node = this;
        while (node._front is { } front)
        {
            double height = node._line.Height(point);
            if (Math.Abs(height) < node._bulge)
                height = node._event!.HeightOver(point);
            node = height >= 0 ? front : node._back!;
        }
        return node._face;
    }

    /// <summary>
    /// Cuts a piece of the receiver into its parts in each face. <paramref name="toSpace"/> takes planes to where the
    /// piece is.
    /// </summary>
    public IEnumerable<(ConvexPolygon Piece, Backprojection Face)> Partition(
        ConvexPolygon polygon, Func<Plane, Plane> toSpace, double epsilon)
    {
        Stack<(MeshNode Node, ConvexPolygon Piece)> pending = new([(this, polygon)]);
        while (pending.TryPop(out var visit))
        {
            var (node, piece) = visit;
            if (node._front is null)
            {
                yield return (piece, node._face);
                continue;
            }
            var line = toSpace(node._line);
            var side = piece.SideOf(line, epsilon);
            var (front, back) = side == Side.Both ? piece.Split(line, epsilon) : (piece, piece);
            if (side.HasFlag(Side.Back))
                pending.Push((node._back!, back));
            if (side != Side.Back)
                pending.Push((node._front, front));
        }
    }

    /// <summary>The kind of the event that a segment lies on, if any.</summary>
    public EdgeMark? EventAlong(Segment edge, double epsilon)
    {
        Vec3 middle = edge.At(0.5);
        var node = this;
        while (node._front is { } front)
        {
            if (node._event is { } cause && node._line.SideOf([edge.From, edge.To], epsilon) == Side.On
                && cause.ParameterOf(middle) is >= 0 and <= 1)
            {
                return cause.Kind;
            }
            node = node._line.Height(middle) >= 0 ? front : node._back!;
        }
        return null;
    }
}
