using System.Numerics;
using System.Runtime.CompilerServices;

namespace Renderer.Core.Shading.Round;

/// <summary>
/// In each lane, a segment that is cut by a cone about the Z axis: it is outside from <see cref="From"/> to
/// <see cref="Entry"/>, inside from there to <see cref="Exit"/>, and outside again up to <see cref="To"/>. All four are
/// directions, of any length.
/// </summary>
internal readonly struct ConeCut
{
    public readonly Vec3Lanes From, Entry, Exit, To;

    /// <summary>The unit normal of the plane through the apex and the segment.</summary>
    public readonly Vec3Lanes Normal;

    /// <summary>Which of the three parts there are. A segment that misses has only the first.</summary>
    public readonly Vector<long> StartsOutside, Meets, Leaves;

    public ConeCut(in Vec3Lanes from, in Vec3Lanes along, double sine, double cosine)
    {
        var zero = Vector<double>.Zero;
        (From, To) = (from, from + along);
        var normal = from.Cross(along);
        var n = Normal = normal * (Vector<double>.One / Vector.SquareRoot(normal.Dot(normal)));

        // In the segment's plane: the direction nearest the axis, the one at right angles ahead, and half the chord.
        Vec3Lanes nearest = new(-n.X * n.Z, -n.Y * n.Z, n.X * n.X + n.Y * n.Y), ahead = new(n.Y, -n.X, zero);
        var halfChord = Vector.SquareRoot((new Vector<double>(sine) - n.Z) * (new Vector<double>(sine) + n.Z));
        Vector<double> fromReach = From.Dot(nearest) * halfChord, fromAhead = From.Dot(ahead) * cosine;
        Vector<double> toReach = To.Dot(nearest) * halfChord, toAhead = To.Dot(ahead) * cosine;

        // Where the plane misses the cone, or the segment has no length, these are no numbers and compare as false.
        Vector<long> isEarly = Vector.LessThan(fromAhead, -fromReach), isBefore = Vector.LessThan(fromAhead, fromReach);
        Vector<long> enters = isEarly & Vector.GreaterThan(toAhead, -toReach), startsInside = isBefore & ~isEarly;
        (StartsOutside, Meets) = (~startsInside, enters | startsInside);
        Leaves = Meets & isBefore & Vector.GreaterThan(toAhead, toReach);

        Vec3Lanes middle = nearest * new Vector<double>(cosine), half = ahead * halfChord;
        Entry = Vec3Lanes.Select(enters, middle - half, Vec3Lanes.Select(startsInside, From, To));
        Exit = Vec3Lanes.Select(Leaves, middle + half, To);
    }

    /// <summary>The angle that the part inside subtends.</summary>
    public Vector<double> Chord
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lambert.Angle(Vector.Abs(Entry.Cross(Exit - Entry).Dot(Normal)), Entry.Dot(Exit));
    }
}
