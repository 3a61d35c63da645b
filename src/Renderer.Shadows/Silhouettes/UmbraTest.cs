using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// A short cut past the sweep. A connected piece of the scene that has no silhouette against the light covers all of it
/// or none, so one ray that hits such a piece proves umbra, however many edges the other pieces have.
/// </summary>
internal sealed class UmbraTest(CasterGroup casters) : ITriangleVisitor
{
    // For each piece, the last cluster that had an edge of it.
    private long[] _lastCluster = [];
    private long _cluster;
    private Vec3 _origin, _reach;

    /// <summary>Notes the pieces that may have a silhouette for the points that follow.</summary>
    public void Load(SilhouetteEdge[] edges, WedgeList wedges, int start, int end)
    {
        Scratch.Reserve(ref _lastCluster, casters.Mesh.PieceCount);
        _cluster++;
        // Moving edges come last, and belong to no piece of this group.
        for (int i = start; i < end && wedges.EdgeAt(i) < edges.Length; i++)
            _lastCluster[edges[wedges.EdgeAt(i)].Piece] = _cluster;
    }

    /// <summary>Takes a segment from a point to anywhere on the light's rectangle.</summary>
    public bool Proves(Vec3 origin, Vec3 reach)
    {
        (_origin, _reach) = (origin, reach);
        var visitor = this;
        return casters.Tree.Traverse(origin, reach, ref visitor) >= 0;
    }

    public bool Visit(Triangle triangle)
    {
        var (positions, (a, b, c)) = (casters.Mesh.Positions, triangle);
        return _lastCluster[casters.Mesh.PieceOf[a]] != _cluster
            && WatertightTest.Hits(_origin, _reach, positions[a], positions[b], positions[c]);
    }
}
