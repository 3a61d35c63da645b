using System.Runtime.Intrinsics;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// The exact method. It splits a batch of points into ever smaller clusters, culls the light's wedges on the way down,
/// and backprojects each point from the edges that remain. Culling keeps their order and drops only what a point would
/// drop itself, so clusters never change a result.
/// </summary>
internal sealed class SilhouetteVisibility(SilhouetteScene scene, CancellationToken cancellation) : ILightVisibility
{
    private const int LeafPoints = 16, LeafWedges = 16, MaxDepth = 48;

    // Among many wedges, smaller clusters pay for as long as halving one culls a good share of them.
    private const int FewestPoints = 2, ManyWedges = 64;
    private const double PayingShare = 0.8;

    // A cluster this large is halved even among few wedges, as a half with none may need only one ray.
    private const int ManyPoints = 64;

    // With more than this, a ray that may save the sweep is worth its cost.
    private const int CrowdedWedges = 48;

    // A stack: each cluster's wedges follow its parent's.
    private readonly WedgeList _wedges = new(0);
    private readonly EdgeProjector _edges = new();
    private readonly Backprojector _backprojector = new(scene);
    private readonly UmbraTest _umbra = new(scene.Still);
    private readonly CrossingTest _crossings = new(scene);
    private ClusterPoint[] _cluster = [];
    private (int, int) _lastBlocker = (-1, -1);

    public IReadOnlyList<Light> Lights => scene.Lights;

    public LightFrame FrameOf(int light) => scene.FrameOf(light);

    // From a point light, the backprojection is a single ray.
    public bool SeesPoint(int light, in SurfacePoint point)
    {
        Vec3 reach = scene.Lights[light].Vertices[0] - point.Position;
        return !scene.IsBlocked(point.Position, reach * Math.Max(0, 1 - scene.Cut / reach.Length), ref _lastBlocker);
    }

    public void Solve(int light, ReadOnlySpan<SurfacePoint> points, IVisibilitySink sink)
    {
        if (points.IsEmpty)
            return;
        var frame = FrameOf(light);
        Scratch.Reserve(ref _cluster, points.Length);
        var cluster = _cluster.AsSpan(0, points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            var p = points[i].Position;
            var position = Vector128.Create((float)p.X, (float)p.Y, (float)p.Z, 0);
            cluster[i] = new(position, Wedge.Slopes(p, frame.HalfSize, 1), i);
        }
        var bounds = new ClusterBounds(cluster);
        Descend(new(light, points, sink), cluster, bounds, 0, scene.Cull(light, bounds, _wedges), 0, pays: true);
    }

    public void ReportCounters(RenderStatistics statistics) => _backprojector.ReportCounters(statistics);

    /// <summary>Moves the points before the middle of the longest axis to the front, and counts them.</summary>
    private static int Partition(Span<ClusterPoint> cluster, in ClusterBounds bounds)
    {
        int axis = bounds.LongestAxis, low = 0;
        for (int i = 0; i < cluster.Length; i++)
        {
            var point = cluster[i];
            (cluster[i], cluster[low]) = (cluster[low], point);
            low += (int)(Vector128.LessThan(point.Position, bounds.Center).ExtractMostSignificantBits() >> axis) & 1;
        }
        return low;
    }

    private void Descend(
        in Batch batch, Span<ClusterPoint> cluster, in ClusterBounds bounds, int start, int end, int depth, bool pays)
    {
        if (start == end && cluster.Length >= LeafPoints && TrySolveAtOnce(batch, cluster))
            return;
        int leafPoints = end - start <= LeafWedges ? ManyPoints
            : pays && end - start > ManyWedges ? FewestPoints
            : LeafPoints;
        bool isLeaf = cluster.Length <= leafPoints || depth == MaxDepth;
        int middle = isLeaf ? 0 : Partition(cluster, bounds);
        if (middle == 0 || middle == cluster.Length)
        {
            SolveLeaf(batch, cluster, start, end);
            return;
        }

        for (int half = 0; half < 2; half++)
        {
            var child = half == 0 ? cluster[..middle] : cluster[middle..];
            var childBounds = new ClusterBounds(child);
            int kept = _wedges.Cull(start, end, childBounds, _wedges, end) - end;
            Descend(batch, child, childBounds, end, end + kept, depth + 1, kept < PayingShare * (end - start));
        }
    }

    /// <summary>For a cluster without wedges.</summary>
    private bool TrySolveAtOnce(in Batch batch, Span<ClusterPoint> cluster)
    {
        var light = FrameOf(batch.Light);
        if (!_crossings.AreUndivided(light, batch.Points, cluster))
            return false;
        var (origin, reach) = scene.RayTo(light, batch.Points[cluster[0].Index].Position, Backprojector.NearCenter);
        if (scene.IsBlocked(origin, reach, ref _lastBlocker))
            return true;

        // A point whose horizon cuts the light goes the long way, as it would in any other cluster.
        int rest = 0;
        foreach (var member in cluster)
        {
            if (light.HorizonOf(batch.Points[member.Index]).ClearsSquare)
                batch.Sink.SeesAll(member.Index);
            else
                cluster[rest++] = member;
        }
        SolveLeaf(batch, cluster[..rest], 0, 0);
        return true;
    }

    private void SolveLeaf(in Batch batch, Span<ClusterPoint> cluster, int start, int end)
    {
        var still = scene.Still.Wedges[batch.Light]!;
        _edges.Load(still.Edges, scene.Moving?.Wedges[batch.Light]!.Edges ?? [], _wedges, start, end);
        bool isCrowded = end - start > CrowdedWedges;
        if (isCrowded)
            _umbra.Load(still.Edges, _wedges, start, end);
        foreach (ref readonly var member in cluster)
        {
            cancellation.ThrowIfCancellationRequested();
            ref readonly var point = ref batch.Points[member.Index];
            if (isCrowded && scene.RayTo(still.Frame, point.Position, Backprojector.NearCenter) is var (origin, reach)
                && _umbra.Proves(origin, reach))
            {
                continue;
            }
            _backprojector.Solve(still.Frame, _edges, point, member.Index, batch.Sink);
        }
    }

    private readonly ref struct Batch(int light, ReadOnlySpan<SurfacePoint> points, IVisibilitySink sink)
    {
        public readonly int Light = light;
        public readonly ReadOnlySpan<SurfacePoint> Points = points;
        public readonly IVisibilitySink Sink = sink;
    }
}
