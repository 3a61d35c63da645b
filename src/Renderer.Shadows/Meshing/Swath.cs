using Renderer.Core.Geometry;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// An event surface: the lines through one edge, for t from 0 to 1 along it, that also meet a vertex or two more edges.
/// Their Plücker coordinates are polynomials in t, and so is the side on which they pass any other line.
/// </summary>
internal readonly struct Swath
{
    private readonly Segment _edge;
    private readonly Vec3 _direction0, _direction1, _direction2, _moment0, _moment1, _moment2;

    private Swath(Segment edge, Vec3 d0, Vec3 d1, Vec3 d2)
    {
        (_edge, _direction0, _direction1, _direction2) = (edge, d0, d1, d2);
        // The cubic term vanishes, as the direction's leading term is parallel to the edge.
        _moment0 = edge.From.Cross(d0);
        _moment1 = edge.From.Cross(d1) + edge.Along.Cross(d0);
        _moment2 = edge.From.Cross(d2) + edge.Along.Cross(d1);
        Scale = d0.MaxNorm + d1.MaxNorm + d2.MaxNorm;
    }

    /// <summary>
    /// A bound on the length of the lines' directions, against which a polynomial is judged to be zero.
    /// </summary>
    public double Scale { get; }

    /// <summary>The planar EV surface.</summary>
    public static Swath Pencil(Vec3 vertex, Segment edge) => new(edge, edge.From - vertex, edge.Along, default);

    /// <summary>
    /// The quadric EEE surface of three skew edges: each line is where the planes through the other two meet.
    /// </summary>
    public static Swath Regulus(Segment edge, Segment second, Segment third)
    {
        Vec3 p0 = second.NormalThrough(edge.From), p1 = second.Along.Cross(edge.Along);
        Vec3 q0 = third.NormalThrough(edge.From), q1 = third.Along.Cross(edge.Along);
        return new(edge, p0.Cross(q0), p0.Cross(q1) + p1.Cross(q0), p1.Cross(q1));
    }

    /// <summary>
    /// The permuted inner product with a segment's line: zero where they meet, and signed by the way they pass.
    /// </summary>
    public Quadratic Side(Vec3 from, Vec3 along)
    {
        Vec3 moment = from.Cross(along);
        return new(
            _direction0.Dot(moment) + _moment0.Dot(along),
            _direction1.Dot(moment) + _moment1.Dot(along),
            _direction2.Dot(moment) + _moment2.Dot(along));
    }

    /// <summary>The lines' direction along a normal.</summary>
    public Quadratic Slope(Vec3 normal) =>
        new(_direction0.Dot(normal), _direction1.Dot(normal), _direction2.Dot(normal));

    public Vec3 Hit(in Plane plane, double t)
    {
        Vec3 point = _edge.At(t), direction = _direction0 + (_direction1 + _direction2 * t) * t;
        return point - direction * (plane.Height(point) / plane.Normal.Dot(direction));
    }
}
