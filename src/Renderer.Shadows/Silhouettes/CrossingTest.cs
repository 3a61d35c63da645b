using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// A short cut past the rays. In a cluster that no wedge touches, the light is hidden or shown only by passing through
/// a face. If no face comes between the points, one ray answers for all of them.
/// </summary>
internal sealed class CrossingTest(SilhouetteScene scene) : ITriangleVisitor
{
    // Past this many faces, the rays are cheaper.
    private const int MostFaces = 12;

    private readonly List<Vec3> _points = [];
    private Vec3[] _positions = [];
    private Bounds _box;
    private int _faces;

    /// <summary>Whether every face near a cluster has all of its points clearly on one side.</summary>
    public bool AreUndivided(LightFrame light, ReadOnlySpan<SurfacePoint> points, ReadOnlySpan<ClusterPoint> cluster)
    {
        _faces = 0;
        _points.Clear();
        Vec3 least = light.PointToWorld(points[cluster[0].Index].Position), most = least;
        foreach (ref readonly var member in cluster)
        {
            Vec3 local = points[member.Index].Position, point = light.PointToWorld(local);
            if (local.Z <= scene.Cut)
                return false;
            _points.Add(point);
            (least, most) = (Vec3.Min(least, point), Vec3.Max(most, point));
        }
        _box = new Bounds(least, most).Grown(scene.Cut);
        return !Divides(scene.Still) && !(scene.Moving is { } moving && Divides(moving));
    }

    public bool Visit(Triangle triangle)
    {
        Vec3 a = _positions[triangle.A], b = _positions[triangle.B], c = _positions[triangle.C];
        if (!_box.Overlaps(Bounds.Of([a, b, c])))
            return false;
        var plane = Plane.Through(a, (b - a).Cross(c - a).Normalized());
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (var point in _points)
            (least, most) = (double.MinNative(least, plane.Height(point)), double.MaxNative(most, plane.Height(point)));
        return ++_faces > MostFaces || !(least > scene.Cut || most < -scene.Cut);
    }

    private bool Divides(CasterGroup casters)
    {
        _positions = casters.Mesh.Positions;
        return casters.Tree.Search(_box, this);
    }
}
