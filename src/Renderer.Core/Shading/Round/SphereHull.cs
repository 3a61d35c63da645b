using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>
/// A polyhedron around a sphere light, whose faces are its windows. What is inside cannot block them, so a cube is cut
/// down by tangent planes until it has no geometry inside, sharpest corners first.
/// </summary>
internal sealed class SphereHull
{
    /// <summary>A point's windows are the bits of one word.</summary>
    private const int MostFaces = 64;

    /// <summary>No plane shuts out what passes into the sphere. Then the hull stops this close, in radii.</summary>
    private const double Fit = 0.02;

    private const double LeastScale = 0.8;

    private readonly SphereLight _sphere;
    private readonly double _inset;

    // Everything is measured from the sphere's centre.
    private readonly List<Vec3> _normals =
        [new(1, 0, 0), new(-1, 0, 0), new(0, 1, 0), new(0, -1, 0), new(0, 0, 1), new(0, 0, -1)];

    public SphereHull(SphereLight sphere, IEnumerable<SceneObject> objects, Tolerance tolerance)
    {
        // A table that the sphere rests on must be in front of a window to block it, and its lifted points behind.
        (_sphere, _inset) = (sphere, Math.Min(tolerance.Lift / 2, sphere.Radius * 1e-4));
        var inside = _normals.Aggregate(TrianglesNear(objects), Behind);
        double closeEnough = inside.Exists(IsPiercing) ? (1 + Fit) * sphere.Radius : 0;
        while (inside.Where(part => Furthest(part).Length > closeEnough).MinBy(Coverage) is { } piece)
        {
            if (_normals.Count == MostFaces)
            {
                // Better to lose the rim of the light than to shine through its shade.
                Scale = inside.Where(part => !IsPiercing(part)).Select(ScaleToClear).Append(1).Min();
                return;
            }
            _normals.Add((IsPiercing(piece) ? Furthest(piece) : Nearest(piece)).Normalized());
            inside = Behind(inside, _normals[^1]);
        }
    }

    /// <summary>Under 1 if the faces ran out, and the hull had to shrink into the sphere to clear the rest.</summary>
    public double Scale { get; } = 1;

    /// <summary>The faces, looking out.</summary>
    public IEnumerable<Vec3[]> Faces() => _normals.Select(FaceOf).OfType<ConvexPolygon>()
        .Select(face => Array.ConvertAll(face.Vertices, vertex => vertex * Scale + _sphere.Center));

    private static Vec3 Furthest(ConvexPolygon piece)
    {
        Vec3 furthest = default;
        foreach (var vertex in piece.Vertices)
            furthest = vertex.Dot(vertex) > furthest.Dot(furthest) ? vertex : furthest;
        return furthest;
    }

    private static Vec3 Nearest(ConvexPolygon piece)
    {
        Vec3 foot = piece.Plane.Normal * -piece.Plane.Offset;
        return piece.Vertices.Index().Any(corner => piece.Fence(corner.Index).Height(foot) > 0)
            ? piece.Vertices.Select((from, i) => OnSide(from, piece.After(i) - from)).MinBy(point => point.Length)
            : foot;

        static Vec3 OnSide(Vec3 from, Vec3 along) =>
            along == default ? from : from + along * Math.Clamp(-from.Dot(along) / along.Dot(along), 0, 1);
    }

    /// <summary>The cosine from a piece to the nearest face's normal: least under the hull's sharpest corner.</summary>
    private double Coverage(ConvexPolygon piece)
    {
        var (way, most) = (Furthest(piece).Normalized(), -1.0);
        foreach (var normal in _normals)
            most = Math.Max(most, normal.Dot(way));
        return most;
    }

    private bool IsPiercing(ConvexPolygon piece) => Nearest(piece).Length < _sphere.Radius - _inset / 8;

    private double ScaleToClear(ConvexPolygon piece) =>
        Math.Max(LeastScale, _normals.Max(normal => piece.Vertices.Min(normal.Dot)) / _sphere.Radius);

    private List<ConvexPolygon> Behind(List<ConvexPolygon> pieces, Vec3 normal) =>
        [.. pieces.Select(piece => piece.Clip(new(-normal, _sphere.Radius - _inset / 4), 0)).OfType<ConvexPolygon>()];

    private List<ConvexPolygon> TrianglesNear(IEnumerable<SceneObject> objects)
    {
        List<ConvexPolygon> near = [];
        var cube = new Bounds(default, default).Grown(_sphere.Radius);
        foreach (var item in objects.Where(item => item.CastsShadow))
        {
            var points = Array.ConvertAll(item.Mesh.Positions, point => item.Transform.Point(point) - _sphere.Center);
            if (!Bounds.Of(points).Overlaps(cube))
                continue;
            foreach (var (a, b, c) in item.Mesh.Triangles)
            {
                ReadOnlySpan<Vec3> corners = [points[a], points[b], points[c]];
                if (Bounds.Of(corners).Overlaps(cube) && !Polygon.IsCollinear(corners))
                    near.Add(new([.. corners]));
            }
        }
        return near;
    }

    private ConvexPolygon? FaceOf(Vec3 normal, int index)
    {
        double reach = _sphere.Radius - _inset, half = index < 6 ? reach : 2 * reach, epsilon = 1e-9 * reach;
        var axes = Transform.Facing(normal, normal * reach);
        var face = new ConvexPolygon(SunWindow.Square(axes, half), new(normal, -reach));
        for (int other = 0; other < _normals.Count; other++)
        {
            // Of two faces in one plane, the first stays.
            var plane = new Plane(-_normals[other], reach);
            if (other == index || (other > index && face.SideOf(plane, epsilon) == Side.On))
                continue;
            if (face.Clip(plane, epsilon) is not { } rest)
                return null;
            face = rest;
        }
        return face;
    }
}
