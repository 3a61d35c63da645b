using Renderer.Core.Geometry;

namespace Renderer.Tests.Geometry;

/// <summary>Polygons on a small integer grid, where vertices often line up and brute force is exact.</summary>
internal static class Outlines
{
    public static Vec2[] Of(params int[] coordinates) => [.. coordinates.Chunk(2).Select(c => new Vec2(c[0], c[1]))];

    public static Vec2 GridPoint(Random random) => new(random.Next(9), random.Next(9));

    /// <summary>Grows a counter-clockwise triangle by every random vertex that leaves it simple.</summary>
    public static Vec2[] Simple(Random random)
    {
        Vec2[] outline = Of(3, 3, 5, 3, 4, 5);
        for (int tries = random.Next(300); tries > 0; tries--)
        {
            int at = random.Next(outline.Length);
            Vec2[] grown = [.. outline[..at], GridPoint(random), .. outline[at..]];
            if (IsSimple(grown))
                outline = grown;
        }

        double area = outline.Select((p, i) => p.Cross(outline[(i + 1) % outline.Length])).Sum();
        return area > 0 ? outline : [.. Enumerable.Reverse(outline)];
    }

    public static bool IsSimple(Vec2[] outline)
    {
        int n = outline.Length;
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                Vec2 a = outline[i], b = outline[(i + 1) % n], c = outline[j], d = outline[(j + 1) % n];
                bool touches = j != i && j != (i + 1) % n && (b - a).Cross(c - a) == 0 && (c - a).Dot(b - c) >= 0;
                bool crosses = (b - a).Cross(c - a) * (b - a).Cross(d - a) < 0
                    && (d - c).Cross(a - c) * (d - c).Cross(b - c) < 0;
                if (touches || crosses)
                    return false;
            }
        }

        return true;
    }

    public static bool Contains(Vec2[] outline, Vec2 point)
    {
        bool inside = false;
        for (int i = 0; i < outline.Length; i++)
        {
            Vec2 a = outline[i] - point, b = outline[(i + 1) % outline.Length] - point;
            inside ^= (a.Y > 0) != (b.Y > 0) && a.Cross(b) * (b.Y - a.Y) > 0;
        }

        return inside;
    }

    public static Transform Placement(Random random, double scale, double offset) => Transform.Compose(
        new(scale, scale, scale),
        new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * 360,
        new(offset, -offset, offset));
}
