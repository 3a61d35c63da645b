using Renderer.Core.Geometry;
using Renderer.Core.Raster;

namespace Renderer.Shadows.Culling;

/// <summary>
/// What a frame would cost to rasterise, in the steps that its tree is charged in, and which of its triangles are large
/// enough to be occluders. It takes one pass over their pixel bounds.
/// </summary>
internal sealed class RasterCost
{
    private const int StepsPerTriangle = 30, SamplesPerStep = 16;

    /// <summary>The least share of the frame that an occluder covers.</summary>
    private const double SmallestOccluder = 1.0 / 4000;

    /// <summary>
    /// The plane of a triangle that is thinner than this, for its length, is too uncertain to hide by.
    /// </summary>
    private const double Thinnest = 1e-5;

    private readonly ProjectedScene _scene;
    private readonly Plane[] _frustum;
    private readonly double _frame, _leastArea;

    // The pixels that triangles cover, for those whose bounds are large.
    private readonly Dictionary<int, double> _areas = [];

    public RasterCost(ProjectedScene scene)
    {
        (_scene, _frustum) = (scene, scene.View.Frustum(scene.Near));
        _frame = (double)scene.View.Width * scene.View.Height;
        _leastArea = SmallestOccluder * _frame;
        (long large, long smallBounds, int drawn) = ((long)Math.Ceiling(2 * _leastArea), 0, 0);
        foreach (ref readonly var entry in scene.Entries)
        {
            long bounds = entry.Area;
            drawn += bounds > 0 ? 1 : 0;
            if (bounds >= large)
                _areas.Add(entry.Triangle, AreaOf(entry));
            else
                smallBounds += bounds;
        }
        // What hides the rest must still be drawn.
        double overdrawn = smallBounds / 2.0 + Math.Max(0, _areas.Values.Sum() - _frame);
        (Drawn, Spare) = (drawn, (double)StepsPerTriangle * drawn + overdrawn * scene.Samples / SamplesPerStep);
    }

    /// <summary>The triangles that frustum culling leaves.</summary>
    public int Drawn { get; }

    /// <summary>The most that culling could save.</summary>
    public double Spare { get; }

    /// <summary>The triangles with large bounds.</summary>
    public IEnumerable<int> Large => _areas.Keys;

    /// <summary>The cost of one triangle. A small one is taken to fill half of its bounds.</summary>
    public double Of(int triangle) => _scene.Entries[triangle].Area is > 0 and var bounds
        ? Steps(bounds >= 2 * _leastArea ? _areas[triangle] : bounds / 2.0)
        : 0;

    public double Of(Range run) => Enumerable.Range(run.Start.Value, run.End.Value - run.Start.Value).Sum(Of);

    /// <summary>
    /// The occluders, best first. Area on the screen is Coorg and Teller's area-angle (Bittner 4.5), but for the part
    /// of a wall that is out of the frame.
    /// </summary>
    public IEnumerable<int> Occluders() => _areas.Where(large => large.Value >= _leastArea)
        .OrderBy(large => (-large.Value, large.Key)).Select(large => large.Key).Where(IsSolid);

    /// <summary>Large triangles at even intervals of their cost, with the cost that each stands for.</summary>
    public IEnumerable<(int Triangle, double Cost)> SampleLarge(int count)
    {
        double sum = 0, interval = _areas.Values.Sum(Steps) / count, next = interval / 2;
        foreach (var (triangle, area) in _areas)
        {
            for (sum += Steps(area); sum > next; next += interval)
                yield return (triangle, interval);
        }
    }

    /// <summary>The small triangles that are found at even intervals of the scene, likewise.</summary>
    public IEnumerable<(int Triangle, double Cost)> SampleSmall(int count)
    {
        int stride = _scene.Entries.Length / count + 1;
        for (int triangle = stride / 2; triangle < _scene.Entries.Length; triangle += stride)
        {
            if (_scene.Entries[triangle].Area > 0 && !_areas.ContainsKey(triangle))
                yield return (triangle, stride * Of(triangle));
        }
    }

    private double Steps(double area) => StepsPerTriangle + area * _scene.Samples / SamplesPerStep;

    private double AreaOf(in TriangleBins.Entry entry)
    {
        var (view, (a, b, c)) = (_scene.View, CornersOf(entry.Triangle));
        ConvexPolygon? part = new([a, b, c], default);
        foreach (var plane in _frustum)
            part = part?.Clip(plane, 0);
        double twice = 0;
        for (int i = 0; i < part?.Vertices.Length; i++)
            twice += view.ToPixel(part.Vertices[i]).Cross(view.ToPixel(part.After(i)));
        return double.MinNumber(entry.Area, Math.Abs(twice) / 2);
    }

    /// <summary>Whether the rasteriser is sure to draw a triangle at its true depth.</summary>
    private bool IsSolid(int triangle)
    {
        var (a, b, c) = CornersOf(triangle);
        Vec3 u = b - a, v = c - a, normal = u.Cross(v);
        double facing = _scene.View.IsPerspective ? normal.Dot(a) / a.Length : normal.Z;
        return normal.Length > Thinnest * (u.Dot(u) + v.Dot(v)) && Math.Abs(facing) > Thinnest * normal.Length;
    }

    private (Vec3, Vec3, Vec3) CornersOf(int triangle)
    {
        var (a, b, c) = _scene.Soup.Triangles[triangle];
        return (_scene.Positions[a], _scene.Positions[b], _scene.Positions[c]);
    }
}
