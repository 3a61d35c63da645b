using Renderer.Core.Geometry;

namespace Renderer.Shadows.Partitioning;

/// <summary>
/// Cuts a polygon where others stand on it or pass through it. Light jumps there, so no face of a mesh may span such a
/// line.
/// </summary>
internal static class Contacts
{
    public static List<ConvexPolygon> Split(ConvexPolygon receiver, SceneTree scene, Budget budget)
    {
        List<int> near = [];
        scene.Find([receiver.Plane, -receiver.Plane, .. receiver.Vertices.Select((_, i) => -receiver.Fence(i))], near);
        List<Contact> contacts = [];
        foreach (int polygon in near)
        {
            if (Meet(receiver.Plane, scene.Polygons[polygon].Shape, scene.Epsilon) is { } contact)
                contacts.Add(contact);
        }

        // A BSP tree in the receiver's plane. The contact nearest to the middle cuts first, which keeps the pieces
        // stout.
        List<ConvexPolygon> pieces = [];
        Stack<(ConvexPolygon Piece, List<Contact> Contacts)> pending = new([(receiver, contacts)]);
        while (pending.TryPop(out var cell))
        {
            var crossing = cell.Contacts.FindAll(contact => Crosses(contact, cell.Piece, scene.Epsilon));
            if (crossing.Count == 0)
            {
                pieces.Add(cell.Piece);
                budget.Check(pieces.Count);
                continue;
            }
            var center = cell.Piece.Center;
            var nearest = crossing.MinBy(contact => Math.Abs(contact.Line.Height(center)));
            var (front, back) = cell.Piece.Split(nearest.Line, scene.Epsilon);
            pending.Push((back, crossing));
            pending.Push((front, crossing));
        }
        return pieces;
    }

    /// <summary>The segment that a polygon has in a plane, if any.</summary>
    public static Contact? Meet(Plane plane, ConvexPolygon polygon, double epsilon)
    {
        var side = polygon.SideOf(plane, epsilon);
        if (side == Side.On)
            return null;
        var touching = (side == Side.Both ? polygon.Split(plane, epsilon).Front : polygon).Vertices
            .Where(vertex => Math.Abs(plane.Height(vertex)) <= epsilon).ToList();
        if (touching.Count < 2)
            return null;
        Vec3 along = plane.Normal.Cross(polygon.Plane.Normal);
        Vec3 from = touching.MinBy(along.Dot), to = touching.MaxBy(along.Dot);
        return (to - from).Length > 4 * epsilon
            ? new(from, to, Plane.Through(from, (to - from).Cross(plane.Normal).Normalized()))
            : null;
    }

    private static bool Crosses(Contact contact, ConvexPolygon piece, double epsilon)
    {
        if (piece.SideOf(contact.Line, epsilon) != Side.Both)
            return false;
        double enter = 0, leave = 1;
        for (int i = 0; i < piece.Vertices.Length; i++)
        {
            var fence = piece.Fence(i);
            double from = fence.Height(contact.From) + epsilon, to = fence.Height(contact.To) + epsilon;
            if (from > 0 && to > 0)
                return false;
            if (from > 0)
                enter = Math.Max(enter, from / (from - to));
            else if (to > 0)
                leave = Math.Min(leave, from / (from - to));
        }
        return enter < leave;
    }

    /// <summary>A segment in a receiver, and the upright plane through it.</summary>
    public readonly record struct Contact(Vec3 From, Vec3 To, Plane Line);
}
