using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>
/// Drops the points that curves can do without. A shortcut is taken only if it sweeps over no other point of any curve,
/// so curves that did not cross still do not, and no speck or hole is lost.
/// </summary>
internal sealed class Simplifier
{
    /// <summary>How many points in a row may fail as the end of a shortcut before the search stops.</summary>
    private const int Patience = 16;

    private readonly SegmentTree _all;
    private readonly double _tolerance;
    private readonly Vec2 _size;

    /// <param name="curves">Those that are not closed end on the border.</param>
    /// <param name="size">The far corner of the picture.</param>
    /// <param name="tolerance">How far a point may be left from its simplified curve.</param>
    public Simplifier(List<Vec2[]> curves, Vec2 size, double tolerance)
    {
        _all = new([.. curves.SelectMany(curve => curve.Distinct()).Select(point => new Segment(point, point))]);
        (_size, _tolerance) = (size, tolerance);
    }

    public List<Segment> Simplify(Vec2[] curve)
    {
        bool isLoop = curve[0] == curve[^1];
        if (isLoop)
        {
            // The first point is always kept, and the one farthest from any other is likely to be a corner.
            Vec2 any = curve[0];
            int start = Array.IndexOf(curve, curve.MaxBy(point => (point - any).Dot(point - any)));
            curve = [.. curve.AsSpan(start..^1), .. curve.AsSpan(..(start + 1))];
        }

        List<Segment> segments = [];
        List<int> ends = [];
        for (int from = 0, to; from < curve.Length - 1; from = to)
        {
            // A loop gets three sides at least.
            FindEnds(isLoop && segments.Count < 2 ? curve.AsSpan(..^(2 - segments.Count)) : curve, from, ends);
            to = ends[^1];
            // Doubling back through the candidates bounds the work where every long shortcut is blocked.
            for (int back = 2; to > from + 1 && !IsClear(curve.AsSpan(from..(to + 1))); back *= 2)
                to = ends[Math.Max(0, ends.Count - back)];
            segments.Add(new(curve[from], curve[to]));
        }
        return segments;
    }

    /// <summary>
    /// Lists the later points to which a line passes near all those between: each of those narrows the cone of
    /// directions that remain (Sklansky and Gonzalez).
    /// </summary>
    private void FindEnds(ReadOnlySpan<Vec2> curve, int from, List<int> ends)
    {
        ends.Clear();
        Vec2 right = default, left = default;
        double farthest = 0;
        for (int to = from + 1; to < curve.Length && to - (ends.Count > 0 ? ends[^1] : from) <= Patience; to++)
        {
            var offset = curve[to] - curve[from];
            double distance = Math.Sqrt(offset.Dot(offset));
            if (distance >= farthest && right.Cross(offset) >= 0 && offset.Cross(left) >= 0)
                ends.Add(to);
            farthest = Math.Max(farthest, distance);
            if (distance <= _tolerance)
                continue;

            double sin = _tolerance / distance, cos = Math.Sqrt(1 - sin * sin);
            Vec2 along = offset * cos, across = new Vec2(-offset.Y, offset.X) * sin;
            right = right.Cross(along - across) >= 0 ? along - across : right;
            left = left.Cross(along + across) <= 0 ? along + across : left;
            if (right.Cross(left) < 0)
                break;
        }
    }

    /// <summary>Whether the smallest rectangle around a run, along its chord, holds no point but the run's.</summary>
    private bool IsClear(ReadOnlySpan<Vec2> run)
    {
        Vec2 from = run[0], to = run[^1], chord = to - from;
        // A curve must not fall on the border.
        if ((from.X == to.X && from.X % _size.X == 0) || (from.Y == to.Y && from.Y % _size.Y == 0))
            return false;

        var extent = TexelBox.Empty;
        foreach (var point in run)
            extent = extent.Including(Turned(point));
        var box = TexelBox.Of(run);
        int inside = 0;
        _all.Visit(box, other => inside += box.Overlaps(new(other.From, other.To))
            && extent.Overlaps(Turned(other.From)) ? 1 : 0);
        return inside == run.Length;

        TexelBox Turned(Vec2 point) => TexelBox.Of(new Vec2(chord.Dot(point - from), chord.Cross(point - from)));
    }
}
