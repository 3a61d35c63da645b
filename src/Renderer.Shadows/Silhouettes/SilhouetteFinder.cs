using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// Lists the edges that are a silhouette from somewhere on a light. Geometry is cut just in front of the light's plane,
/// and the cuts are edges too.
/// </summary>
internal sealed class SilhouetteFinder
{
    private readonly EdgeMesh _mesh;
    private readonly Vec2 _halfSize;
    private readonly double _cut;
    private readonly Vec3[] _positions;

    // For each face, the side that the whole light is on, or 0 if the face's plane may touch the light.
    private readonly sbyte[] _lightSides;

    private SilhouetteFinder(EdgeMesh mesh, Vec2 halfSize, double cut)
    {
        _mesh = mesh;
        _halfSize = halfSize;
        _cut = cut;
        _positions = LargeArray.Uninitialized<Vec3>(mesh.Positions.Length);
        _lightSides = new sbyte[mesh.Faces.Length];
    }

    /// <summary>Returns runs of edges, whose order depends on the mesh alone.</summary>
    public static SilhouetteEdge[][] Find(EdgeMesh mesh, LightFrame light, double cut, Workers workers)
    {
        var finder = new SilhouetteFinder(mesh, light.HalfSize, cut);
        workers.ForRanges(mesh.Positions.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
                finder._positions[i] = light.PointToLocal(mesh.Positions[i]);
        });
        workers.ForRanges(mesh.Faces.Length, finder.ClassifyFaces);

        var runs = new SilhouetteEdge[mesh.Edges.Length + 1][];
        workers.For(runs.Length, () => new List<SilhouetteEdge>(), (edges, run) =>
        {
            edges.Clear();
            if (run == 0)
                finder.AddCuts(edges);
            else
                finder.AddEdges(mesh.Edges[run - 1], edges);
            runs[run] = [.. edges];
        });
        return runs;
    }

    private void ClassifyFaces(int start, int end)
    {
        for (int face = start; face < end; face++)
        {
            var (a, b, c) = _mesh.Faces[face];
            if (a < 0)
                continue;
            Vec3 corner = _positions[a], normal = (_positions[b] - corner).Cross(_positions[c] - corner);
            double height = -normal.Dot(corner);
            double spread = Math.Abs(normal.X) * _halfSize.X + Math.Abs(normal.Y) * _halfSize.Y;
            spread += Wedge.Margin * normal.MaxNorm * (corner.MaxNorm + _halfSize.X + _halfSize.Y);
            _lightSides[face] = (sbyte)((height > spread ? 1 : 0) - (height < -spread ? 1 : 0));
        }
    }

    private void AddEdges(EdgeMesh.Edge[] edges, List<SilhouetteEdge> found)
    {
        foreach (var (a, b, first, second) in edges)
        {
            if (second.Exists && _lightSides[first.Index] * first.Sign * _lightSides[second.Index] * second.Sign < 0)
                continue;
            Vec3 from = _positions[a], to = _positions[b];
            if (from.Z <= _cut && to.Z <= _cut)
                continue;
            var edge = new SilhouetteEdge(
                from.Z > _cut ? from : Cut(to, from),
                to.Z > _cut ? to : Cut(from, to),
                PlaneOf(first),
                PlaneOf(second),
                _mesh.PieceOf[a]);
            if (edge.First != -edge.Second)
                found.Add(edge);
        }
    }

    private void AddCuts(List<SilhouetteEdge> found)
    {
        for (int face = 0; face < _mesh.Faces.Length; face++)
        {
            var (a, b, c) = _mesh.Faces[face];
            if (a < 0)
                continue;
            bool isInFront = _positions[a].Z > _cut;
            if (isInFront == _positions[b].Z > _cut && isInFront == _positions[c].Z > _cut)
                continue;

            // The face's boundary goes behind the plane along one side and comes back along another.
            Vec3 leaves = default, returns = default, from = _positions[c];
            foreach (var to in (ReadOnlySpan<Vec3>)[_positions[a], _positions[b], _positions[c]])
            {
                if (from.Z > _cut && to.Z <= _cut)
                    leaves = Cut(from, to);
                else if (from.Z <= _cut && to.Z > _cut)
                    returns = Cut(to, from);
                from = to;
            }
            found.Add(new(leaves, returns, PlaneOf(new(face, isReversed: false)), default, _mesh.PieceOf[a]));
        }
    }

    // Always from the front end, so that an edge and the cuts of its faces meet in the same bits.
    private Vec3 Cut(Vec3 front, Vec3 back) =>
        (front + (back - front) * ((front.Z - _cut) / (front.Z - back.Z))) with { Z = _cut };

    // A face has the same plane on all its edges. Whatever the rounding, their weights then agree and silhouettes
    // close.
    private Plane PlaneOf(EdgeMesh.EdgeFace face)
    {
        if (!face.Exists)
            return default;
        var (a, b, c) = _mesh.Faces[face.Index];
        Vec3 normal = (_positions[b] - _positions[a]).Cross(_positions[c] - _positions[a]);
        return normal == default ? default : Plane.Through(_positions[a], normal * (face.Sign / normal.MaxNorm));
    }
}
