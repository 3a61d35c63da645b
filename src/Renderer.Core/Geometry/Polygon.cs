namespace Renderer.Core.Geometry;

/// <summary>Measures of planar polygons in space.</summary>
internal static class Polygon
{
    /// <summary>The area times the unit normal from which the vertices are seen to run counter-clockwise.</summary>
    public static Vec3 VectorArea(ReadOnlySpan<Vec3> vertices)
    {
        Vec3 sum = default;
        for (int i = 2; i < vertices.Length; i++)
            sum += (vertices[i - 1] - vertices[0]).Cross(vertices[i] - vertices[0]);
        return sum * 0.5;
    }
}
