using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Maps;

/// <summary>Finds the places of a map that are within a distance of a segment.</summary>
internal sealed class PlaceFinder : ITriangleVisitor
{
    private readonly IReadOnlyList<Vec3> _places;
    private readonly double _distance;
    private readonly Bvh _boxes;
    private readonly List<(double Share, int Place)> _found = [];
    private Vec3 _from, _run;

    public PlaceFinder(IReadOnlyList<Vec3> places, double distance, Workers workers)
    {
        (_places, _distance) = (places, distance);
        // The BVH looks only at bounds, so a flat triangle along a box's diagonal stands for each place.
        var reach = new Vec3(distance, distance, distance);
        Vec3[] corners = [.. places.SelectMany(place => (Vec3[])[place - reach, place + reach])];
        Triangle[] diagonals = [.. places.Select((_, i) => new Triangle(2 * i, 2 * i + 1, 2 * i))];
        _boxes = new(corners, diagonals, Bounds.Of(corners), workers);
    }

    /// <summary>In order along the segment, which may have no length. The next search reuses the list.</summary>
    public List<(double Share, int Place)> Near(Vec3 from, Vec3 to)
    {
        (_from, _run) = (from, to - from);
        _found.Clear();
        var visitor = this;
        _boxes.Traverse(from, _run, ref visitor);
        _found.Sort();
        return _found;
    }

    bool ITriangleVisitor.Visit(Triangle triangle)
    {
        var offset = _places[triangle.A / 2] - _from;
        double share = _run == default ? 0 : offset.Dot(_run) / _run.Dot(_run);
        if (share is >= 0 and <= 1 && (offset - _run * share).Length <= _distance)
            _found.Add((share, triangle.A / 2));
        return false;
    }
}
