using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// Finds a point's face in the discontinuity mesh of its polygon, and evaluates that face's backprojection.
/// </summary>
internal sealed class MeshVisibility(MeshScene scene) : ILightVisibility
{
    private readonly Outline _visible = new();
    private readonly List<int> _near = [];
    private Vec2[] _corners = [];

    public IReadOnlyList<Light> Lights => scene.Polygons.Lights;

    public LightFrame FrameOf(int light) => scene.Polygons.Frames[light]!;

    public bool SeesPoint(int light, in SurfacePoint point)
    {
        var mesh = scene.Meshes[light][0];
        int polygon = point.Triangle >= 0
            ? scene.PolygonOf[point.Triangle]
            : PolygonUnder(point.Position, point.Normal);
        return polygon >= 0 && mesh.Locate(polygon, mesh.Light.ToLocal(point.Position)).Region == Region.Lit;
    }

    public void Solve(int light, ReadOnlySpan<SurfacePoint> points, IVisibilitySink sink)
    {
        var frame = FrameOf(light);
        var meshes = scene.Meshes[light];
        for (int i = 0; i < points.Length; i++)
        {
            ref readonly var point = ref points[i];
            int polygon = point.Triangle >= 0
                ? scene.PolygonOf[point.Triangle]
                : PolygonUnder(frame.PointToWorld(point.Position), frame.DirectionToWorld(point.Normal));
            if (polygon < 0)
                continue;

            var region = Region.None;
            _visible.Clear();
            foreach (var mesh in meshes)
            {
                var face = mesh.Locate(polygon, point.Position);
                bool hidesItself = face.Region == Region.Lit && !IsFlat(point, mesh.PlaneOf(polygon), frame);
                region |= hidesItself ? Region.Penumbra : face.Region;
                if (region != Region.Lit || meshes.Length > 1)
                    face.Evaluate(point.Position, frame.HalfSize, frame.HorizonOf(point), ref _corners, _visible);
            }
            if (region == Region.Lit)
                sink.SeesAll(i);
            else if (region == Region.Penumbra)
                sink.SeesPart(i, _visible);
        }
    }

    public void ReportCounters(RenderStatistics statistics)
    {
    }

    /// <summary>
    /// Whether the point's own polygon hides none of what its normal faces, as it may when that normal is tilted.
    /// </summary>
    private static bool IsFlat(in SurfacePoint point, in Plane polygon, LightFrame frame) =>
        Math.Abs(polygon.Offset)
            >= Math.Abs(polygon.Normal.X) * frame.HalfSize.X + Math.Abs(polygon.Normal.Y) * frame.HalfSize.Y
        || polygon.Normal.Cross(point.Normal).MaxNorm < 1e-12;

    /// <summary>The polygon that a sensor lies on, or else beside; of several, the one that faces its way.</summary>
    private int PolygonUnder(Vec3 position, Vec3 normal)
    {
        var tree = scene.Polygons.Tree;
        double reach = 100 * scene.Polygons.Soup.Tolerance.Lift;
        Vec3 x = new(1, 0, 0), y = new(0, 1, 0), z = new(0, 0, 1);
        tree.FindReceivers([Wall(x), Wall(-x), Wall(y), Wall(-y), Wall(z), Wall(-z)], _near);
        return BestWithin(reach / 50) ?? BestWithin(reach) ?? throw new SensorException(position, "mesh");

        int? BestWithin(double distance)
        {
            var (best, bestFit) = (default(int?), -1.0);
            foreach (int polygon in _near)
            {
                var shape = tree.Polygons[polygon].Shape;
                double fit = Math.Abs(shape.Plane.Normal.Dot(normal));
                if (fit > bestFit && shape.Holds(position, distance))
                    (best, bestFit) = (polygon, fit);
            }
            return best;
        }

        Plane Wall(Vec3 inwards) => Plane.Through(position - inwards * reach, inwards);
    }
}
