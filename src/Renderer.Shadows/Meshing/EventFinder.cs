using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// Lists the visual events on a tile: the curves across which the visible part of the light changes its structure. An
/// event too many costs a face, while one too few would give a wrong light, so every doubt keeps the event.
/// </summary>
internal sealed class EventFinder
{
    private readonly Blockers _blockers;
    private readonly EventTracer _tracer;
    private readonly double _epsilon;

    // The edges that can be a silhouette on the tile, and for each the later ones whose penumbrae overlap its own
    // there.
    private readonly List<Generator> _edges = [];
    private readonly List<Dictionary<int, Pair>> _pairs = [];

    private EventFinder(Blockers blockers)
    {
        _blockers = blockers;
        _tracer = new(blockers);
        _epsilon = blockers.Epsilon;
    }

    /// <summary>
    /// Finds the events. <paramref name="spend"/> hears how many combinations of edges are about to be tested, and may
    /// throw.
    /// </summary>
    public static List<Discontinuity> Find(Blockers blockers, Action<long> spend)
    {
        var finder = new EventFinder(blockers);
        foreach (var edge in blockers.Edges.Where(edge => !edge.IsOfLight))
        {
            if (edge.IsGrounded)
                finder._tracer.AddStraight(edge.Segment, EdgeMark.Contact);
            else if (blockers.Light.Shape is null)
                finder._tracer.AddPencil(default, edge, null, null);
        }
        if (blockers.Light.Shape is { } light)
        {
            spend((long)blockers.Edges.Count * blockers.Edges.Count / 8);
            finder.FindPairs(light);
            for (int i = 0; i < finder._edges.Count; i++)
            {
                spend((long)finder._pairs[i].Count * finder._pairs[i].Count / 2);
                finder.AddEventsOf(i);
            }
        }
        return finder._tracer.Found;
    }

    private void FindPairs(ConvexPolygon light)
    {
        List<(ConvexPolygon Region, Bounds Bounds, Plane[] Wedge)> penumbrae = [];
        foreach (var edge in _blockers.Edges.Where(edge => !edge.IsGrounded && MayBeSilhouette(edge, light)))
        {
            Plane[] wedge = edge.IsOfLight ? [] : WedgeOf(edge.Segment, light);
            var region = wedge.Aggregate((ConvexPolygon?)_blockers.Tile, (rest, plane) => rest?.Clip(plane, _epsilon));
            if (region is null)
                continue;
            var bounds = region.Bounds.Grown(_epsilon);
            for (int i = 0; i < _edges.Count; i++)
            {
                var other = penumbrae[i];
                if (_edges[i].Line != edge.Line && !(edge.IsOfLight && _edges[i].IsOfLight)
                    && bounds.Overlaps(other.Bounds) && Reaches(region, other.Wedge) && Reaches(other.Region, wedge))
                {
                    _pairs[i].Add(_edges.Count, Pair.Of(_edges[i].Segment, edge.Segment, _epsilon));
                }
            }
            _edges.Add(edge);
            _pairs.Add([]);
            penumbrae.Add((region, bounds, wedge));
        }

        bool Reaches(ConvexPolygon region, Plane[] wedge) =>
            Array.TrueForAll(wedge, plane => region.SideOf(plane, _epsilon) != Side.Back);
    }

    private bool MayBeSilhouette(Generator edge, ConvexPolygon light) =>
        edge.Faces is not [var first, var second]
        || !(IsFlatFrom(light, first, second) || IsFlatFrom(_blockers.Tile, first, second));

    private bool IsFlatFrom(ConvexPolygon viewer, Plane first, Plane second) =>
        (viewer.SideOf(first, _epsilon), viewer.SideOf(second, _epsilon))
            is (Side.Front, Side.Back) or (Side.Back, Side.Front);

    /// <summary>Planes that have in front of them every point that sees the edge against the light.</summary>
    private Plane[] WedgeOf(Segment edge, ConvexPolygon light)
    {
        List<Plane> planes = [.. ShadowVolumes.Tangents(light, [edge.From, edge.To], outermost: false, _epsilon)];
        foreach (var vertex in light.Vertices.Where(vertex => !edge.IsInLineWith(vertex, 1e4 * _epsilon)))
        {
            var plane = Plane.Through(edge.From, edge.NormalThrough(vertex).Normalized());
            if (light.SideOf(plane, _epsilon) is var side and (Side.Front or Side.Back))
                planes.Add(side == Side.Back ? plane : -plane);
        }
        return [.. planes];
    }

    private void AddEventsOf(int i)
    {
        foreach (var (j, ij) in _pairs[i])
        {
            AddVertexEvents(_edges[i], _edges[j]);
            AddVertexEvents(_edges[j], _edges[i]);
            foreach (var (k, jk) in _pairs[j])
            {
                if (_pairs[i].TryGetValue(k, out var ik))
                    AddTripleEvents(_edges[i], _edges[j], _edges[k], jk, ik, ij);
            }
        }
    }

    private void AddVertexEvents(Generator owner, Generator edge)
    {
        foreach (var vertex in (ReadOnlySpan<Vec3>)[owner.Segment.From, owner.Segment.To])
        {
            if (!IsGrounded(vertex))
            {
                // Each corner of the light starts one of its edges, and once is enough.
                if (!owner.IsOfLight || vertex == owner.Segment.From)
                    _tracer.AddPencil(vertex, edge, owner, null);
                continue;
            }
            foreach (var foot in (ReadOnlySpan<Vec3>)[edge.Segment.From, edge.Segment.To])
            {
                if (IsGrounded(foot))
                    AddHorizonEvent(vertex, foot);
            }
        }
    }

    /// <summary>
    /// Where the light reaches the receiver's plane, two edges that stand on that plane can cross on the horizon.
    /// </summary>
    private void AddHorizonEvent(Vec3 near, Vec3 far)
    {
        if ((far - near).MaxNorm <= 4 * _epsilon)
            return;
        Vec3 away = (far - near).Normalized();
        Vec3[] horizon = Array.FindAll(_blockers.Light.Vertices, IsGrounded);
        var line = Plane.Through(near, away.Cross(_blockers.Tile.Plane.Normal).Normalized());
        bool meetsLight = line.SideOf(horizon, _epsilon) == Side.Both
            || Array.Exists(horizon, end => Math.Abs(line.Height(end)) <= _epsilon);
        if (meetsLight && away.Z > 0)
        {
            double acrossTile = _blockers.Tile.Vertices.Max(corner => (corner - far).Length);
            _tracer.AddStraight(new(far, far + away * acrossTile), EdgeMark.Horizon);
        }
    }

    /// <summary>Each pair is named for the edge that is not in it.</summary>
    private void AddTripleEvents(Generator a, Generator b, Generator c, Pair notA, Pair notB, Pair notC)
    {
        if (notA.IsSkew && notB.IsSkew && notC.IsSkew)
        {
            // Along an edge that is not in the most coplanar pair, the whole curve could pass in an instant.
            var (first, second, third) = notA.Skew >= notB.Skew && notA.Skew >= notC.Skew ? (a, b, c)
                : notB.Skew >= notC.Skew ? (b, c, a)
                : (c, a, b);
            _tracer.AddRegulus(first, second, third);
            return;
        }
        AddCoplanarEvents(b, c, notA, a);
        AddCoplanarEvents(a, c, notB, b);
        AddCoplanarEvents(a, b, notC, c);
    }

    /// <summary>
    /// With two coplanar edges the quadric falls apart into pencils: at their crossing, and in their plane.
    /// </summary>
    private void AddCoplanarEvents(Generator first, Generator second, Pair pair, Generator third)
    {
        if (pair.IsSkew)
            return;
        if (pair.Crossing is { } crossing)
            _tracer.AddPencil(crossing, third, first, null);
        if (pair.Plane.SideOf([third.Segment.From, third.Segment.To], _epsilon) != Side.Both)
            return;
        double from = pair.Plane.Height(third.Segment.From), to = pair.Plane.Height(third.Segment.To);
        _tracer.AddPencil(third.Segment.At(from / (from - to)), first, third, second);
    }

    private bool IsGrounded(Vec3 point) => _blockers.Tile.Plane.Height(point) <= _epsilon;

    /// <summary>
    /// How two edges lie to each other. <paramref name="Crossing"/> is where they pass through each other, if they do.
    /// </summary>
    private sealed record Pair(Plane Plane, double Skew, bool IsSkew, Vec3? Crossing)
    {
        public static Pair Of(Segment first, Segment second, double epsilon)
        {
            var (plane, skew) = first.PlaneWith(second);
            if (skew > epsilon)
                return new(plane, skew, true, null);
            bool cross = IsInside(first, first.Meets(second)) && IsInside(second, second.Meets(first));
            return new(plane, skew, false, cross ? first.At(first.Meets(second)) : null);

            bool IsInside(Segment segment, double t) => Math.Min(t, 1 - t) * segment.Along.MaxNorm > epsilon;
        }
    }
}
