using Renderer.Core.Geometry;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Sweeping;

/// <summary>The geometry of a <see cref="Strip"/>.</summary>
internal static class StripTracer
{
    /// <summary>Adds the strip's boundary to an outline, and returns its area.</summary>
    public static double Trace(in Strip strip, ChainSet chains, Outline outline)
    {
        var vertices = chains.Vertices;
        int i = chains.SegmentAt(strip.Lower, strip.Left), j = chains.SegmentAt(strip.Upper, strip.Left);
        double bottom = vertices[i].YAt(strip.Left), top = vertices[j].YAt(strip.Left), area = 0;
        if (bottom != top)
            outline.Add(strip.Left, top, strip.Left, bottom);

        for (double x = strip.Left; x < strip.Right;)
        {
            var (nextX, nextY) = Step(vertices, ref i, strip.Right);
            outline.Add(x, bottom, nextX, nextY);
            area -= (nextX - x) * (bottom + nextY);
            (x, bottom) = (nextX, nextY);
        }
        for (double x = strip.Left; x < strip.Right;)
        {
            var (nextX, nextY) = Step(vertices, ref j, strip.Right);
            outline.Add(nextX, nextY, x, top);
            area += (nextX - x) * (top + nextY);
            (x, top) = (nextX, nextY);
        }

        if (bottom != top)
            outline.Add(strip.Right, bottom, strip.Right, top);
        return area / 2;
    }

    /// <summary>
    /// A point well inside the strip's largest trapezoid; off its centre, where symmetric scenes keep their seams.
    /// </summary>
    public static Vec2 InnerPoint(in Strip strip, ChainSet chains)
    {
        var vertices = chains.Vertices;
        int i = chains.SegmentAt(strip.Lower, strip.Left), j = chains.SegmentAt(strip.Upper, strip.Left);
        var (best, bestArea) = (default(Vec2), double.NegativeInfinity);
        for (double left = strip.Left; left < strip.Right;)
        {
            double right = double.MinNative(strip.Right, double.MinNative(vertices[i + 1].X, vertices[j + 1].X));
            double x = left + (right - left) * 0.4871;
            double bottom = vertices[i].YAt(x), height = vertices[j].YAt(x) - bottom;
            if ((right - left) * height > bestArea)
                (best, bestArea) = (new(x, bottom + height * 0.5213), (right - left) * height);
            i += vertices[i + 1].X <= right ? 1 : 0;
            j += vertices[j + 1].X <= right ? 1 : 0;
            left = right;
        }
        return best;
    }

    private static Vec2 Step(ChainVertex[] vertices, ref int segment, double limit)
    {
        ref var end = ref vertices[++segment];
        return end.X <= limit ? new(end.X, end.Y) : new(limit, vertices[segment - 1].YAt(limit));
    }
}
