using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// Trims an event surface to the lines that run clear from a tile to the light, and draws what is left on the tile.
/// </summary>
internal sealed class EventTracer(Blockers blockers)
{
    /// <summary>A conic is followed until a chord could misplace less than this share of the light.</summary>
    private const double CurveTolerance = 5e-8;
    private const int MaxHalvings = 24;

    private readonly IntervalSet _lines = new();
    private readonly double _epsilon = blockers.Epsilon;

    // In the light's square. The floor spares a sliver above the horizon, which gives little light anyway.
    private readonly double _misplaceable = blockers.Light is { Shape: { } shape, Frame.HalfSize: var half }
        ? CurveTolerance * Math.Max(0.2, shape.Area / (half.X * half.Y))
        : 0;

    private Quadratic[] _sides = [];

    // The lines of the generators, which the surface meets by construction, whatever the rounding says.
    private (int, int, int) _touched;

    public List<Discontinuity> Found { get; } = [];

    private Plane Receiver => blockers.Tile.Plane;

    public void AddStraight(Segment segment, EdgeMark kind) =>
        AddStraight(segment, segment.Along.Cross(Receiver.Normal), kind);

    /// <summary>Adds the event of a vertex and an edge.</summary>
    /// <param name="vertex">The vertex.</param>
    /// <param name="edge">The edge.</param>
    /// <param name="owner">An edge through the vertex, which must be a silhouette too; null for a point light.</param>
    /// <param name="coplanar">An edge in the same plane, which the lines have to meet as well.</param>
    public void AddPencil(Vec3 vertex, Generator edge, Generator? owner, Generator? coplanar)
    {
        if (edge.Segment.IsInLineWith(vertex, _epsilon))
            return;
        var swath = Swath.Pencil(vertex, edge.Segment);
        var normal = edge.Segment.NormalThrough(vertex);
        _lines.Reset();
        _touched = (edge.Line, owner?.Line ?? -1, coplanar?.Line ?? -1);
        if (coplanar is { Segment: var (from, to) })
        {
            Quadratic pastFrom = swath.Slope(normal.Cross(from - vertex));
            Quadratic pastTo = swath.Slope(normal.Cross(to - vertex));
            if (!_lines.Keep([pastFrom, pastTo], whereAlike: false))
                return;
        }
        if (!Trim(swath, edge, owner, coplanar))
            return;
        Vec3 across = normal - Receiver.Normal * normal.Dot(Receiver.Normal);
        foreach (var (start, end) in _lines.Intervals)
            AddStraight(new(swath.Hit(Receiver, start), swath.Hit(Receiver, end)), across, EdgeMark.EdgeVertex);
    }

    /// <summary>Adds the event of three skew edges.</summary>
    public void AddRegulus(Generator first, Generator second, Generator third)
    {
        _lines.Reset();
        var (a, b, c) = (first.Segment, second.Segment, third.Segment);
        if (!KeepBetweenEnds(a, b, c) || !KeepBetweenEnds(a, c, b))
            return;
        var swath = Swath.Regulus(a, b, c);
        _touched = (first.Line, second.Line, third.Line);
        if (!Trim(swath, first, second, third))
            return;
        foreach (var (start, end) in _lines.Intervals)
            Follow(swath, start, end, 0);
    }

    private void AddStraight(Segment segment, Vec3 normal, EdgeMark kind, double bulge = 0)
    {
        // What is shorter is the rounding of a seam between two blockers.
        bool isLongEnough = segment.Along.MaxNorm > 4 * _epsilon;
        if (isLongEnough && segment.Along.IsFinite && normal.Normalized() is { IsFinite: true } unit)
            Found.Add(new(segment, Plane.Through(segment.At(0.5), unit), kind, bulge));
    }

    /// <summary>
    /// The line from a point of <paramref name="along"/> meets <paramref name="edge"/> where the plane through
    /// <paramref name="other"/> does.
    /// </summary>
    private bool KeepBetweenEnds(Segment along, Segment edge, Segment other)
    {
        Vec3 from = other.NormalThrough(edge.From), to = other.NormalThrough(edge.To), start = along.From - other.From;
        return _lines.Keep(
            [new(from.Dot(start), from.Dot(along.Along)), new(to.Dot(start), to.Dot(along.Along))], whereAlike: false);
    }

    private bool Trim(in Swath swath, Generator first, Generator? second, Generator? third)
    {
        // A surface that runs along a side of the tile divides nothing.
        if (!_lines.Keep(Sides(swath, blockers.Tile, null, out bool grazes), whereAlike: true) || grazes)
            return false;
        var light = blockers.Light.Shape;
        if (light is not null && !_lines.Keep(Sides(swath, light, blockers.LightEdges, out _), whereAlike: true))
            return false;
        if (!KeepSilhouette(swath, first) || !KeepSilhouette(swath, second) || !KeepSilhouette(swath, third))
            return false;
        for (int i = 0; i < blockers.Polygons.Length; i++)
        {
            var sides = Sides(swath, blockers.Polygons[i], blockers.PolygonEdges[i], out grazes);
            if (!grazes && !_lines.Keep(sides, whereAlike: false))
                return false;
        }
        return true;
    }

    private bool KeepSilhouette(in Swath swath, Generator? edge)
    {
        if (edge?.Faces is not [var first, var second])
            return true;
        Quadratic one = swath.Slope(first.Normal), other = swath.Slope(second.Normal);
        return Math.Min(one.Norm, other.Norm) <= 1e-7 * swath.Scale || _lines.Keep([one, other], whereAlike: true);
    }

    /// <summary>
    /// The sides on which the lines pass a polygon's edges: all alike where they stab it. An edge that all of them meet
    /// is left out.
    /// </summary>
    private ReadOnlySpan<Quadratic> Sides(in Swath swath, ConvexPolygon polygon, Generator[]? edges, out bool grazes)
    {
        var vertices = polygon.Vertices;
        Scratch.Reserve(ref _sides, vertices.Length);
        int count = 0;
        for (int i = 0; i < vertices.Length; i++)
        {
            if (edges is not null && IsTouched(edges[i].Line))
                continue;
            Vec3 along = polygon.After(i) - vertices[i];
            _sides[count] = swath.Side(vertices[i], along);
            count += _sides[count].Norm > _epsilon * swath.Scale * along.MaxNorm ? 1 : 0;
        }
        grazes = count < vertices.Length;
        return _sides.AsSpan(0, count);
    }

    private bool IsTouched(int line) => line == _touched.Item1 || line == _touched.Item2 || line == _touched.Item3;

    // Near an end the generators may be almost parallel, and then the same offset misplaces more of the light.
    private bool IsCloseEnough(Segment chord) =>
        Misplaced(chord.At(0.5)) <= _misplaceable
        && Misplaced(chord.At(0.15)) <= _misplaceable
        && Misplaced(chord.At(0.85)) <= _misplaceable;

    private void Follow(in Swath swath, double start, double end, int halvings)
    {
        var chord = new Segment(swath.Hit(Receiver, start), swath.Hit(Receiver, end));
        if (!(chord.Along.MaxNorm > 4 * _epsilon))
            return;
        Vec3 offset = swath.Hit(Receiver, (start + end) / 2) - chord.From;
        Vec3 normal = chord.Along.Cross(Receiver.Normal).Normalized();
        double t = offset.Dot(chord.Along) / chord.Along.Dot(chord.Along);
        bool isEven = t is > 0.1 and < 0.9;
        if (halvings == MaxHalvings || (isEven && IsCloseEnough(chord)))
        {
            AddStraight(chord, normal, EdgeMark.ThreeEdges, isEven ? offset.Dot(normal) / (4 * t * (1 - t)) : 0);
            return;
        }
        Follow(swath, start, (start + end) / 2, halvings + 1);
        Follow(swath, (start + end) / 2, end, halvings + 1);
    }

    /// <summary>
    /// The area of the triangle that the three generators enclose on the light, as seen from just off their event.
    /// </summary>
    private double Misplaced(Vec3 eye)
    {
        Vec3 a = LineOf(_touched.Item1), b = LineOf(_touched.Item2), c = LineOf(_touched.Item3);
        double gap = Math.Abs(a.Dot(b.Cross(c)));
        double ab = Math.Abs(a.Cross(b).Z), bc = Math.Abs(b.Cross(c).Z), ca = Math.Abs(c.Cross(a).Z);
        // Between nearly parallel lines the triangle is longer than the light, which then bounds it.
        double area = Math.Min(gap * gap / (2 * ab * bc * ca), 3 * gap / Math.Max(ab, Math.Max(bc, ca)));
        return double.IsNaN(area) ? 0 : area;

        Vec3 LineOf(int line)
        {
            Vec3 equation = blockers.Lines[line].ProjectedLine(eye, blockers.Light.Frame!.HalfSize);
            return equation * (1 / double.Hypot(equation.X, equation.Y));
        }
    }
}
