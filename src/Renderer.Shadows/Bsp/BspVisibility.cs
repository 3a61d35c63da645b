using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Bsp;

/// <summary>
/// Takes a point's region from the shadow trees. In penumbra, it finds the visible fragments of the light by cutting
/// out the shadow volume, from the point, of each polygon that the scene's tree has in between.
/// </summary>
internal sealed class BspVisibility(BspScene scene, Meter clips) : ILightVisibility
{
    private readonly LightFragments _fragments = new();
    private readonly Outline _visible = new();
    private readonly List<int> _blockers = [];
    private LightFragments.Corner[] _corners = [];
    private LightFragments.Line[] _shadow = [];

    public IReadOnlyList<Light> Lights => scene.Polygons.Lights;

    public LightFrame FrameOf(int light) => scene.Polygons.Frames[light]!;

    public bool SeesPoint(int light, in SurfacePoint point) =>
        RegionOf(scene.Trees[light][0], point.Position) == Region.Lit;

    public void Solve(int light, ReadOnlySpan<SurfacePoint> points, IVisibilitySink sink)
    {
        var frame = FrameOf(light);
        for (int i = 0; i < points.Length; i++)
        {
            var position = frame.PointToWorld(points[i].Position);
            var region = Region.None;
            foreach (var trees in scene.Trees[light])
                region |= RegionOf(trees, position);
            if (region == Region.Lit)
                sink.SeesAll(i);
            else if (region == Region.Penumbra)
                sink.SeesPart(i, VisibleFragments(frame, scene.Polygons.Pieces[light], points[i], position));
        }
    }

    public void ReportCounters(RenderStatistics statistics)
    {
    }

    private Region RegionOf(ShadowTrees trees, Vec3 position) => scene.World.Contains(position)
        ? trees.RegionOf(position)
        : throw new SensorException(position, "bsp");

    private Outline VisibleFragments(LightFrame frame, ConvexPolygon?[] pieces, in SurfacePoint point, Vec3 position)
    {
        FindBlockers(frame, point, position);
        var horizon = frame.HorizonOf(point);
        long tests = 0;
        _visible.Clear();
        foreach (var piece in pieces)
        {
            Scratch.Reserve(ref _corners, piece!.Vertices.Length);
            for (int i = 0; i < piece.Vertices.Length; i++)
                _corners[i] = new(frame.ToSquare(piece.Vertices[i]), 0);
            _fragments.Reset(_corners.AsSpan(0, piece.Vertices.Length), [new(new(horizon.X, horizon.Y, horizon.Z))]);
            for (int i = 0; i < _blockers.Count && _fragments.Count > 0; i++)
            {
                tests += _fragments.Count;
                var blocker = scene.Polygons.Tree.Polygons[_blockers[i]].Shape;
                _fragments.Subtract(ShadowOf(blocker, frame, point.Position, position));
            }
            for (int i = 0; i < _fragments.Count; i++)
            {
                Vec2 from = _fragments[i][^1].Position;
                foreach (var (to, _) in _fragments[i])
                {
                    _visible.Add(from.X, from.Y, to.X, to.Y);
                    from = to;
                }
            }
        }
        clips.Spend(tests);
        return _visible;
    }

    private void FindBlockers(LightFrame frame, in SurfacePoint point, Vec3 position)
    {
        var (p, half) = (point.Position, frame.HalfSize);
        Span<Plane> pyramid =
        [
            Through(new(p.Z, 0, -half.X - p.X)), Through(new(-p.Z, 0, p.X - half.X)),
            Through(new(0, p.Z, -half.Y - p.Y)), Through(new(0, -p.Z, p.Y - half.Y)),
            Through(new(0, 0, -1)), Through(point.Normal),
            Plane.Through(frame.PointToWorld(default), frame.DirectionToWorld(new(0, 0, 1))),
        ];
        scene.Polygons.Tree.Find(pyramid, _blockers);

        Plane Through(Vec3 normal) => Plane.Through(position, frame.DirectionToWorld(normal));
    }

    /// <summary>
    /// The lines that bound a blocker's shadow in the light's square: one for its plane, and one for each edge.
    /// </summary>
    private ReadOnlySpan<LightFragments.Line> ShadowOf(
        ConvexPolygon blocker, LightFrame frame, Vec3 local, Vec3 position)
    {
        var vertices = blocker.Vertices;
        Scratch.Reserve(ref _shadow, vertices.Length + 1);
        double height = blocker.Plane.Normal.Dot(position - vertices[0]), sign = -Math.Sign(height);

        // Only what is beyond the blocker's plane is hidden, and not by a blocker that lies in the light.
        var beyond = frame.DirectionToLocal(blocker.Plane.Normal * sign);
        _shadow[0] = Line(beyond, beyond.Z * scene.Polygons.Tree.Epsilon - Math.Abs(height));
        for (int i = 0; i < vertices.Length; i++)
        {
            Vec3 inwards = (vertices[i] - position).Cross(blocker.After(i) - vertices[i]) * sign;
            _shadow[i + 1] = Line(frame.DirectionToLocal(inwards), 0);
        }
        return _shadow.AsSpan(0, vertices.Length + 1);

        // Where a plane, given by its normal and its height at the point, meets the light's square.
        LightFragments.Line Line(Vec3 normal, double atPoint) =>
            new(new(normal.X * frame.HalfSize.X, normal.Y * frame.HalfSize.Y, atPoint - normal.Dot(local)));
    }
}
