using Renderer.Core.Geometry;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;

namespace Renderer.Core.Rendering;

/// <summary>
/// Turns a triangle and a place in the image into a point to shade. It remembers the last triangle, which neighbours
/// share.
/// </summary>
internal sealed class SurfaceLocator(TriangleSoup soup, View view)
{
    private readonly double _lift = soup.Tolerance.Lift;
    private int _triangle = -1;
    private Vec3 _corner, _normal;

    // Dot products with these give a point's weights for the second and third corners.
    private Vec3 _towardsB, _towardsC;

    /// <summary>Fills all of <paramref name="fragment"/> but its sample count.</summary>
    /// <returns>Whether the place is inside the triangle, not just in its plane.</returns>
    public bool Locate(int triangle, Vec2 pixel, ref Fragment fragment)
    {
        if (triangle != _triangle)
            Load(triangle);

        view.GetRay(pixel, out var origin, out var direction);
        double approach = _normal.Dot(direction), depth = _normal.Dot(_corner - origin) / approach;
        Vec3 offset = origin + direction * depth - _corner;
        // A distant eye leaves an error that could bury the point.
        offset -= _normal * _normal.Dot(offset);

        Vec2 weights = new(offset.Dot(_towardsB), offset.Dot(_towardsC));
        Vec3 face = approach < 0 ? _normal : -_normal;
        // Lifted mostly along the line of sight, which is known to be clear even in a corner.
        Vec3 position = _corner + offset + (face * 0.5 - direction * (1 / direction.MaxNorm)) * _lift;
        Vec3 normal = soup.IsSmooth(triangle) ? soup.ShadingNormal(triangle, weights, face) : face;
        fragment.Point = new(position, normal, triangle);
        fragment.Depth = depth;
        fragment.Part = soup.Parts[triangle];
        fragment.IsFront = approach < 0;
        return weights.X >= 0 && weights.Y >= 0 && weights.X + weights.Y <= 1;
    }

    private void Load(int triangle)
    {
        var (a, b, c) = soup.Triangles[_triangle = triangle];
        _corner = soup.Positions[a];
        Vec3 ab = soup.Positions[b] - _corner, ac = soup.Positions[c] - _corner, cross = ab.Cross(ac);
        double scale = 1 / cross.Length;
        _normal = cross * scale;
        (_towardsB, _towardsC) = (ac.Cross(_normal) * scale, _normal.Cross(ab) * scale);
    }
}
