using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Reference;

/// <summary>Maps the unit square onto a light, evenly by area.</summary>
internal sealed class LightSampler
{
    private readonly Vec3[] _vertices;
    private readonly Triangle[] _triangles;

    // The share of the area that comes before each triangle, and then 1.
    private readonly double[] _shares;

    public LightSampler(AreaLight light)
    {
        (Origin, Radiance) = (light.Vertices[0], light.Radiance);
        _vertices = [.. light.Vertices.Select(vertex => vertex - Origin)];
        Normal = Polygon.VectorArea(_vertices).Normalized();

        List<Triangle> triangles = [];
        Triangulation.Triangulate(_vertices, triangles);
        _triangles = [.. triangles.Where(triangle => AreaOf(triangle) > 0)];
        Area = _triangles.Sum(AreaOf);
        _shares = new double[_triangles.Length + 1];
        for (int i = 1; i < _triangles.Length; i++)
            _shares[i] = _shares[i - 1] + AreaOf(_triangles[i - 1]) / Area;
        _shares[^1] = 1;
    }

    public Vec3 Origin { get; }

    public Vec3 Normal { get; }

    public double Area { get; }

    public Rgb Radiance { get; }

    /// <summary>
    /// A point of the light, from <see cref="Origin"/>. The map is continuous across a fan, which keeps samples
    /// stratified.
    /// </summary>
    public Vec3 Sample(Vec2 uniform)
    {
        int low = 0;
        for (int high = _triangles.Length; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = uniform.X < _shares[middle] ? (low, middle) : (middle, high);
        }
        double along = (uniform.X - _shares[low]) / (_shares[low + 1] - _shares[low]);
        Vec3 a = _vertices[_triangles[low].A], b = _vertices[_triangles[low].B], c = _vertices[_triangles[low].C];
        return a + (b + (c - b) * along - a) * Math.Sqrt(uniform.Y);
    }

    /// <summary>Whether any of the light is above the horizon of a point, given from <see cref="Origin"/>.</summary>
    public bool RisesAbove(Vec3 point, Vec3 normal)
    {
        foreach (var vertex in _vertices)
        {
            if ((vertex - point).Dot(normal) > 0)
                return true;
        }
        return false;
    }

    /// <summary>Whether a point of the light's plane, given from <see cref="Origin"/>, is on the light.</summary>
    public bool Holds(Vec3 point)
    {
        foreach (var (a, b, c) in _triangles)
        {
            if (IsLeftOf(a, b) && IsLeftOf(b, c) && IsLeftOf(c, a))
                return true;
        }
        return false;

        bool IsLeftOf(int from, int to) => (_vertices[from] - point).Cross(_vertices[to] - point).Dot(Normal) >= 0;
    }

    private double AreaOf(Triangle t) =>
        (_vertices[t.B] - _vertices[t.A]).Cross(_vertices[t.C] - _vertices[t.A]).Length / 2;
}
