namespace Renderer.Core.Geometry;

/// <summary>Measures of planar polygons in space.</summary>
internal static class Polygon
{
    /// <summary>The error of a computed coordinate as a share of its size: a few units in the last place.</summary>
    public const double Rounding = 1e-15;

    /// <summary>The area times the unit normal from which the vertices are seen to run counter-clockwise.</summary>
    public static Vec3 VectorArea(ReadOnlySpan<Vec3> vertices)
    {
        Vec3 sum = default;
        for (int i = 2; i < vertices.Length; i++)
            sum += (vertices[i - 1] - vertices[0]).Cross(vertices[i] - vertices[0]);
        return sum * 0.5;
    }

    /// <summary>
    /// The normal of a large triangle of vertices, times twice its area, facing either way. Unlike
    /// <see cref="VectorArea"/>, it does not cancel out when the outline crosses itself.
    /// </summary>
    public static Vec3 SpanningNormal(ReadOnlySpan<Vec3> vertices)
    {
        Vec3 longest = default, widest = default;
        foreach (var vertex in vertices)
            longest = Longer(longest, vertex - vertices[0]);
        foreach (var vertex in vertices)
            widest = Longer(widest, longest.Cross(vertex - vertices[0]));
        return widest;

        static Vec3 Longer(Vec3 a, Vec3 b) => b.Dot(b) > a.Dot(a) ? b : a;
    }

    /// <summary>
    /// The barycentric weights of a triangle's second and third corners, at the foot of a point in its plane.
    /// </summary>
    public static Vec2 Weights(Vec3 point, Vec3 a, Vec3 b, Vec3 c)
    {
        Vec3 normal = (b - a).Cross(c - a), across = normal.Cross(point - a) * (1 / normal.Dot(normal));
        return new(across.Dot(c - a), -across.Dot(b - a));
    }

    /// <summary>Whether the vertices lie on one line, within rounding.</summary>
    public static bool IsCollinear(ReadOnlySpan<Vec3> vertices)
    {
        var bounds = Bounds.Of(vertices);
        return SpanningNormal(vertices).Length <= 4 * Rounding * bounds.Magnitude * bounds.Size;
    }

    /// <summary>How far the vertices stray from the mean plane; 0 if rounding explains it. Needs an area.</summary>
    public static double Warp(ReadOnlySpan<Vec3> vertices)
    {
        double warp = 0;
        foreach (double height in Heights(vertices))
            warp = Math.Max(warp, Math.Abs(height));

        // The thinner the polygon, the less certain its normal.
        var bounds = Bounds.Of(vertices);
        double thinness = bounds.Size * bounds.Size / VectorArea(vertices).Length;
        return vertices.Length > 3 && warp > 4 * Rounding * (bounds.Magnitude + bounds.Size * thinness) ? warp : 0;
    }

    /// <summary>Moves each vertex straight onto the mean plane. Needs an area.</summary>
    public static Vec3[] Planarized(ReadOnlySpan<Vec3> vertices)
    {
        var normal = VectorArea(vertices).Normalized();
        double[] heights = Heights(vertices);
        var moved = new Vec3[vertices.Length];
        for (int i = 0; i < moved.Length; i++)
            moved[i] = vertices[i] - normal * heights[i];
        return moved;
    }

    private static double[] Heights(ReadOnlySpan<Vec3> vertices)
    {
        var normal = VectorArea(vertices).Normalized();
        double[] heights = new double[vertices.Length];
        for (int i = 0; i < heights.Length; i++)
            heights[i] = (vertices[i] - vertices[0]).Dot(normal);

        double mean = heights.Average();
        for (int i = 0; i < heights.Length; i++)
            heights[i] -= mean;
        return heights;
    }
}
