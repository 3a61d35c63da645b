using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>The part of a mask that a triangle shows, by its corners in texels.</summary>
internal readonly record struct Patch(Vec2 A, Vec2 B, Vec2 C)
{
    private const double LeastHeight = 1.0 / 1024;

    public TexelBox Box => TexelBox.Of(A, B, C);

    /// <summary>A line, as where a row of texels is drawn out over a face, is given a little area.</summary>
    public static Patch Of(Vec2 a, Vec2 b, Vec2 c)
    {
        Span<Vec2> corners = [a, b, c];
        ReadOnlySpan<Vec2> sides = [b - a, c - b, a - c];
        int longest = 0;
        for (int side = 1; side < 3; side++)
            longest = sides[side].Dot(sides[side]) > sides[longest].Dot(sides[longest]) ? side : longest;
        double length = Math.Sqrt(sides[longest].Dot(sides[longest]));
        if (length < LeastHeight)
            return new(a, a + new Vec2(LeastHeight, 0), a + new Vec2(0, LeastHeight));
        if (Math.Abs(sides[0].Cross(sides[1])) < LeastHeight * length)
            corners[(longest + 2) % 3] += new Vec2(-sides[longest].Y, sides[longest].X) * (2 * LeastHeight / length);
        return new(corners[0], corners[1], corners[2]);
    }

    /// <summary>Clips a segment. Patches that share a side find the same point on it, whichever way they run.</summary>
    public bool TryClip(Segment segment, out Weights from, out Weights to)
    {
        (from, to) = (default, default);
        double sign = Math.Sign((B - A).Cross(C - A)), enter = 0, leave = 1;
        int entry = -1, exit = -1;
        for (int side = 0; side < 3; side++)
        {
            var (start, along, isReversed) = Line(side);
            double inward = isReversed ? -sign : sign;
            double first = along.Cross(segment.From - start) * inward, last = along.Cross(segment.To - start) * inward;
            if (first <= 0 && last <= 0)
                return false;
            double t = first / (first - last);
            if (first <= 0 && t >= enter)
                (enter, entry) = (t, side);
            else if (last <= 0 && t <= leave)
                (leave, exit) = (t, side);
        }
        if (enter >= leave)
            return false;
        from = entry < 0 ? Inside(segment.From) : OnSide(entry, segment, enter);
        to = exit < 0 ? Inside(segment.To) : OnSide(exit, segment, leave);
        return from != to;
    }

    private static int Round(double share, int most = Weights.Whole) =>
        (int)Math.Clamp(Math.Round(share * Weights.Whole), 0, most);

    /// <summary>A side, from the lesser of its ends.</summary>
    private (Vec2 Start, Vec2 Along, bool IsReversed) Line(int side)
    {
        var (p, q) = side == 0 ? (A, B) : side == 1 ? (B, C) : (C, A);
        return p.X < q.X || (p.X == q.X && p.Y < q.Y) ? (p, q - p, false) : (q, p - q, true);
    }

    private Weights OnSide(int side, Segment segment, double t)
    {
        var (start, along, isReversed) = Line(side);
        var point = t == 1 ? segment.To : segment.From + (segment.To - segment.From) * t;
        int share = Round((point - start).Dot(along) / along.Dot(along));
        return Weights.OnSide(side, isReversed ? Weights.Whole - share : share);
    }

    private Weights Inside(Vec2 point)
    {
        double area = (B - A).Cross(C - A);
        int b = Round((point - A).Cross(C - A) / area);
        return new(b, Round((B - A).Cross(point - A) / area, Weights.Whole - b));
    }
}
