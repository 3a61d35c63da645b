namespace Renderer.Core.Geometry;

/// <summary>Cuts polygons into triangles.</summary>
internal static class Triangulation
{
    /// <summary>
    /// Appends two triangles fewer than the polygon has vertices, with its winding and with indices into it. A convex
    /// polygon is fanned from its first vertex. Collinear and repeated vertices may give triangles without area.
    /// A polygon that crosses itself has no inside to cover, and gets triangles that merely share its outline.
    /// </summary>
    public static void Triangulate(ReadOnlySpan<Vec3> polygon, List<Triangle> triangles)
    {
        if (polygon.Length > 3 && FanFolds(polygon))
        {
            new EarClipper(new FlatPolygon(polygon), triangles).Run();
            return;
        }

        for (int i = 2; i < polygon.Length; i++)
            triangles.Add(new(0, i - 1, i));
    }

    /// <summary>Whether a triangle of the fan faces backwards. If none does, the fan covers the polygon once.</summary>
    private static bool FanFolds(ReadOnlySpan<Vec3> polygon)
    {
        // A sliver along a warped edge stands upright on the polygon, and may lean a little either way.
        const double Lean = 0.1;

        var normal = Polygon.VectorArea(polygon);
        for (int i = 2; i < polygon.Length; i++)
        {
            Vec3 a = polygon[i - 1] - polygon[0], b = polygon[i] - polygon[0], facing = a.Cross(b);
            double along = facing.Dot(normal);
            if (along >= 0)
                continue;

            double reach = a.MaxNorm + b.MaxNorm;
            double noise = Polygon.Rounding * (polygon[0].MaxNorm + reach) * reach;
            if (-along > (Lean * facing.Length + noise) * normal.Length)
                return true;
        }

        return false;
    }
}
