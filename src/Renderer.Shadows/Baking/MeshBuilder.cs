using System.Numerics;
using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Baking;

/// <summary>
/// Turns faces into a <see cref="LitMesh"/>, and halves every edge along which interpolated light strays from the true
/// one. An edge is halved in all the triangles that have it, so the mesh never gains a T-vertex.
/// </summary>
internal sealed class MeshBuilder
{
    // Two probes for each edge. One in the middle would miss the S-shaped error of an edge across a whole penumbra.
    private const float NearProbe = 0.27f, FarProbe = 1 - NearProbe;

    private readonly PatchSampler _sampler;
    private readonly MeshFace[] _faces;
    private readonly List<Vec3> _positions;
    private readonly List<MeshCorner> _corners = [];
    private readonly List<MeshTriangle> _triangles = [];
    private readonly Bounds[] _lights;
    private readonly float _tolerance;
    private readonly double _leastEdge;
    private double _longestEdge, _shortestEdge;
    private float _dim;

    private MeshBuilder(
        PolygonScene scene, Patch[] patches, PatchSampler sampler, Marker? marker, double tolerance, Workers workers)
    {
        var soup = scene.Soup;
        _lights = [.. scene.Lights.Select(light => Bounds.Of(light.Vertices))];
        _leastEdge = 1000 * soup.Tolerance.Lift;
        (_sampler, _tolerance) = (sampler, (float)tolerance);
        _faces = [.. patches.SelectMany(patch => patch.Faces)];
        double reach = 4 * soup.Tolerance.Coplanar;
        var shapes = Array.ConvertAll(_faces, face => face.Shape);
        (_positions, var rings) = VertexWelder.Weld(shapes, soup.Bounds, reach, workers);

        Dictionary<int, int> cornerAt = [];
        for (int patch = 0, face = 0; patch < patches.Length; patch++, cornerAt = [])
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            for (int end = face + patches[patch].Faces.Length; face < end; face++)
            {
                int[] ring = Array.ConvertAll(rings[face], position => CornerAt(position, patch));
                var shape = Array.ConvertAll(rings[face], position => _positions[position]);
                foreach (var (a, b, c) in RingTriangulator.Triangulate(shape, _faces[face].Shape.Plane.Normal, reach))
                {
                    // A ring that is pinched in the middle has a vertex twice.
                    if (ring[a] == ring[b] || ring[b] == ring[c] || ring[c] == ring[a])
                        continue;
                    _triangles.Add(new(new(ring[a], ring[b], ring[c]), face, new(Mark(a, b), Mark(b, c), Mark(c, a))));
                }

                EdgeMark Mark(int from, int to) => to != (from + 1) % ring.Length
                    ? EdgeMark.Inner
                    : marker?.Invoke(patches[patch].Triangle, shape[from], shape[to]) ?? EdgeMark.Boundary;
            }
        }

        int CornerAt(int position, int patch)
        {
            if (cornerAt.TryAdd(position, _corners.Count))
                _corners.Add(new(position, patch, default, default));
            return cornerAt[position];
        }
    }

    /// <summary>Says what a face's border is, given a triangle of its polygon and the border's ends.</summary>
    public delegate EdgeMark Marker(int triangle, Vec3 from, Vec3 to);

    /// <summary>Builds the mesh.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="patches">Its surfaces, classified.</param>
    /// <param name="createIlluminator">Gives the true light at a point.</param>
    /// <param name="marker">Null marks every border of a face as a boundary.</param>
    /// <param name="tolerance">The error allowed, as a share of the light that a place would get unshadowed.</param>
    /// <param name="budget">For triangles.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="statistics">Receives times and counts.</param>
    public static LitMesh Build(
        PolygonScene scene,
        Patch[] patches,
        Func<IIlluminator> createIlluminator,
        Marker? marker,
        double tolerance,
        Budget budget,
        Workers workers,
        RenderStatistics statistics)
    {
        var soup = scene.Soup;
        var sampler = new PatchSampler(soup, patches, createIlluminator, workers, statistics);
        var builder = statistics.Time(
            "weld", () => new MeshBuilder(scene, patches, sampler, marker, tolerance, workers));
        var mesh = statistics.Time("refine", () =>
        {
            builder.Refine(soup.Bounds, budget);
            return new LitMesh
            {
                Source = soup,
                Patches = patches,
                Faces = builder._faces,
                Positions = [.. builder._positions],
                Corners = [.. builder._corners],
                Triangles = [.. builder._triangles],
            };
        });
        statistics.Count("fragments", mesh.Faces.Length);
        statistics.Count("mesh_triangles", mesh.Triangles.Length);
        statistics.Count("mesh_vertices", mesh.Corners.Length);
        return mesh;
    }

    private static float Most(Vector3 value) => Math.Max(value.X, Math.Max(value.Y, value.Z));

    private void Refine(Bounds scene, Budget budget)
    {
        Illuminate(0);
        SetScales(scene);
        var bisector = new Bisector(_positions, _corners, _triangles);
        for (int tested = 0; tested < _corners.Count;)
        {
            budget.Check(_triangles.Count);
            var coarse = CoarseEdges(tested);
            tested = _corners.Count;
            budget.Check(_triangles.Count + coarse.Count);
            bisector.Halve(coarse);
            Illuminate(tested);
        }
    }

    /// <summary>
    /// Takes lengths from the extent of the penumbrae, not of the scene, which may be mostly an empty floor.
    /// </summary>
    private void SetScales(Bounds scene)
    {
        var shadowed = _faces.Where(face => face.Front == Region.Penumbra || face.Back == Region.Penumbra)
            .Aggregate(Bounds.Empty, (all, face) => all.Including(face.Shape.Bounds));
        _longestEdge = (shadowed.IsEmpty ? scene : shadowed).Size * Math.Sqrt(_tolerance) / 2;
        _shortestEdge = _longestEdge / 128;

        // Where little light arrives, the error is held to a share of the scene's typical light instead.
        var brightest = _corners.Select(c => Math.Max(Most(c.Front.Unshadowed), Most(c.Back.Unshadowed)));
        float[] levels = [.. brightest.Where(level => level > 0).Order()];
        _dim = levels.Length > 0 ? levels[levels.Length / 2] / 2 : 0;
    }

    /// <summary>Light varies over the distance to its source, however large the scene is.</summary>
    private double ShortestEdgeAt(Vec3 position)
    {
        double nearest = double.PositiveInfinity;
        foreach (var light in _lights)
            nearest = Math.Min(nearest, (position - light.Center).Length + light.Size);
        return Math.Max(_leastEdge, Math.Min(_shortestEdge, nearest * Math.Sqrt(_tolerance) / 64));
    }

    private void Illuminate(int first) => _sampler.Sample(
        _corners.Count - first,
        i => (PositionOf(first + i), _corners[first + i].Patch),
        (i, front, back) =>
            CollectionsMarshal.AsSpan(_corners)[first + i] = _corners[first + i] with { Front = front, Back = back });

    /// <summary>The edges to halve, among those with a corner that is new since <paramref name="tested"/>.</summary>
    private List<(int From, int To)> CoarseEdges(int tested)
    {
        List<(int From, int To)> coarse = [], doubtful = [];
        HashSet<(int, int)> seen = [];
        foreach (var ((a, b, c), face, _) in _triangles)
        {
            if (Math.Max(a, Math.Max(b, c)) < tested || _faces[face].IsDark)
                continue;
            // Halving an edge need not shorten the others, but it does halve the area, so this is what ends refinement.
            double twiceArea = (PositionOf(b) - PositionOf(a)).Cross(PositionOf(c) - PositionOf(a)).Length;
            double shortest = ShortestEdgeAt(PositionOf(a));
            if (twiceArea < shortest * shortest)
                continue;
            bool isPenumbra = _faces[face].Front == Region.Penumbra || _faces[face].Back == Region.Penumbra;
            foreach (var (from, to) in (ReadOnlySpan<(int, int)>)[(a, b), (b, c), (c, a)])
            {
                double length = (PositionOf(to) - PositionOf(from)).Length;
                var edge = (Math.Min(from, to), Math.Max(from, to));
                if (Math.Max(from, to) < tested || length < shortest || !seen.Add(edge))
                    continue;
                // A small shadow can hide inside a large penumbra, between any probes; a grid finds it.
                (isPenumbra && length > _longestEdge ? coarse : doubtful).Add((from, to));
            }
        }

        var strays = new bool[doubtful.Count];
        _sampler.Sample(
            2 * doubtful.Count,
            i =>
            {
                var (from, to) = doubtful[i / 2];
                return (PositionOf(from) + (PositionOf(to) - PositionOf(from)) * Probe(i), _corners[from].Patch);
            },
            (i, front, back) =>
            {
                var (from, to) = (_corners[doubtful[i / 2].From], _corners[doubtful[i / 2].To]);
                if (Strays(from.Front, to.Front, Probe(i), front) || Strays(from.Back, to.Back, Probe(i), back))
                    strays[i / 2] = true;
            });
        coarse.AddRange(doubtful.Where((_, i) => strays[i]));
        return coarse;

        static float Probe(int sample) => sample % 2 == 0 ? NearProbe : FarProbe;
    }

    private bool Strays(CornerLight from, CornerLight to, float along, CornerLight truth) =>
        Most(Vector3.Abs(from.Received + (to.Received - from.Received) * along - truth.Received))
            > _tolerance * Math.Max(Most(truth.Unshadowed), _dim);

    private Vec3 PositionOf(int corner) => _positions[_corners[corner].Position];
}
