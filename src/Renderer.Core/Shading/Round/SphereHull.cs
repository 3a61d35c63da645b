using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>
/// A polyhedron around a sphere light, whose faces are its windows. What is inside cannot block them, so a cube is cut
/// down by tangent planes until it has no geometry inside, starting with what is furthest from the sphere.
/// </summary>
internal sealed class SphereHull
{
    public const int MostFaces = 64;

    /// <summary>No plane shuts out what passes into the sphere. Then the hull stops this close, in radii.</summary>
    private const double Fit = 0.02;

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
        bool isPierced = inside.Exists(IsPiercing);
        while (inside.Count > 0)
        {
            var piece = inside.MaxBy(part => Furthest(part).Length)!;
            double gap = Furthest(piece).Length / sphere.Radius - 1;
            if (isPierced && gap <= Fit)
                return;
            if (_normals.Count == MostFaces)
            {
                Leak = gap;
                return;
            }
            _normals.Add((IsPiercing(piece) ? Furthest(piece) : Nearest(piece)).Normalized());
            inside = Behind(inside, _normals[^1]);
        }
    }

    /// <summary>If the faces ran out: how far from the sphere, in radii, geometry is left inside. Else 0.</summary>
    public double Leak { get; }

    /// <summary>The faces, looking out.</summary>
    public IEnumerable<Vec3[]> Faces() => _normals.Select(FaceOf).OfType<ConvexPolygon>()
        .Select(face => Array.ConvertAll(face.Vertices, vertex => vertex + _sphere.Center));

    private static Vec3 Furthest(ConvexPolygon piece) => piece.Vertices.MaxBy(vertex => vertex.Length);

    private static Vec3 Nearest(ConvexPolygon piece)
    {
        Vec3 foot = piece.Plane.Normal * -piece.Plane.Offset;
        return piece.Vertices.Index().Any(corner => piece.Fence(corner.Index).Height(foot) > 0)
            ? piece.Vertices.Select((from, i) => OnSide(from, piece.After(i) - from)).MinBy(point => point.Length)
            : foot;

        static Vec3 OnSide(Vec3 from, Vec3 along) =>
            along == default ? from : from + along * Math.Clamp(-from.Dot(along) / along.Dot(along), 0, 1);
    }

    private bool IsPiercing(ConvexPolygon piece) => Nearest(piece).Length < _sphere.Radius - _inset / 8;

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
