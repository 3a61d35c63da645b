using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>
/// Meshes of the built-in shapes. Solids are welded, watertight and wound counter-clockwise from outside. Round ones
/// have their axis along Y, <c>segments</c> sides around it, and their vertices on the true surface.
/// </summary>
internal static class Shapes
{
    /// <summary>Keeps an outline within 0.13% of its radius from the true circle.</summary>
    public const int DefaultSegments = 64;

    public const int BoxTriangles = 12;

    public static int SphereTriangles(int segments) => 2 * segments * (SphereBands(segments) - 1);

    public static int CylinderTriangles(int segments) => 4 * segments;

    public static int TorusTriangles(int segments) => 2 * segments * TubeSides(segments);

    public static Mesh Polygon(Vec3[] vertices)
    {
        List<Triangle> triangles = [];
        Triangulation.Triangulate(vertices, triangles);
        // A picture fills the rectangle around it that stands on its first side.
        var offsets = Array.ConvertAll(vertices, vertex => vertex - vertices[0]);
        Vec3 right = Array.Find(offsets, offset => offset != default).Normalized();
        Vec3 up = Geometry.Polygon.VectorArea(vertices).Cross(right).Normalized();
        var flat = Array.ConvertAll(offsets, offset => new Vec3(offset.Dot(right), offset.Dot(up), 0));
        var (min, max) = Bounds.Of(flat);
        return new(vertices, [.. triangles])
        {
            TexCoords = Array.ConvertAll(
                flat, p => new Vec2((p.X - min.X) / (max.X - min.X), (p.Y - min.Y) / (max.Y - min.Y))),
            TexCoordTriangles = [.. triangles],
        };
    }

    public static Mesh Box(Vec3 min, Vec3 max)
    {
        var corners = new Vec3[8];
        for (int i = 0; i < corners.Length; i++)
            corners[i] = new(((i & 4) == 0 ? min : max).X, ((i & 2) == 0 ? min : max).Y, ((i & 1) == 0 ? min : max).Z);
        return new(corners,
        [
            new(0, 1, 3), new(0, 3, 2), new(4, 6, 7), new(4, 7, 5), // -X, +X
            new(0, 4, 5), new(0, 5, 1), new(2, 3, 7), new(2, 7, 6), // -Y, +Y
            new(0, 2, 6), new(0, 6, 4), new(1, 5, 7), new(1, 7, 3), // -Z, +Z
        ])
        {
            TexCoords = [new(0, 0), new(1, 0), new(1, 1), new(0, 1)],
            TexCoordTriangles =
            [
                new(0, 1, 2), new(0, 2, 3), new(1, 2, 3), new(1, 3, 0),
                new(0, 1, 2), new(0, 2, 3), new(3, 0, 1), new(3, 1, 2),
                new(1, 2, 3), new(1, 3, 0), new(0, 1, 2), new(0, 2, 3),
            ],
        };
    }

    public static Mesh Sphere(Vec3 center, double radius, int segments)
    {
        int bands = SphereBands(segments);
        Vec2[] meridian = [.. Enumerable.Range(1, bands - 1).Select(i => OnCircle(2 * i - bands, 4 * bands))];
        Vec3[] normals = [.. Revolve(meridian, segments), new(0, -1, 0), new(0, 1, 0)];
        var triangles = CappedTube(meridian.Length, segments);
        var mesh = new Mesh(Array.ConvertAll(normals, normal => center + normal * radius), triangles)
        {
            Normals = normals,
            NormalTriangles = triangles,
        };
        return Wrapped(mesh, segments, meridian.Length, ring => (ring + 1.0) / bands);
    }

    public static Mesh Cylinder(Vec3 center, double radius, double height, int segments)
    {
        double top = height / 2;
        Vec3[] offsets = [.. Revolve([new(radius, -top), new(radius, top)], segments), new(0, -top, 0), new(0, top, 0)];
        var triangles = CappedTube(rings: 2, segments);
        var mesh = new Mesh(Array.ConvertAll(offsets, offset => center + offset), triangles)
        {
            Normals = Revolve([new(1, 0), new(1, 0)], segments),
            NormalTriangles = [.. triangles[..(2 * segments)], .. Enumerable.Repeat(Mesh.Flat, 2 * segments)],
        };
        return Wrapped(mesh, segments, rings: 2, ring => ring);
    }

    public static Mesh Torus(Vec3 center, double majorRadius, double minorRadius, int segments)
    {
        int sides = TubeSides(segments);
        Vec2[] circle = [.. Enumerable.Range(0, sides).Select(i => OnCircle(i, sides))];
        var offsets = Revolve(Array.ConvertAll(circle, p => new Vec2(majorRadius, 0) + p * minorRadius), segments);
        var triangles = new Triangle[TorusTriangles(segments)];
        for (int ring = 0; ring < sides; ring++)
            Join(ring, (ring + 1) % sides, segments, triangles);
        var mesh = new Mesh(Array.ConvertAll(offsets, offset => center + offset), triangles)
        {
            Normals = Revolve(circle, segments),
            NormalTriangles = triangles,
        };
        return Wrapped(mesh, segments, sides + 1, ring => (double)ring / sides);
    }

    /// <summary>The point of the unit circle at <paramref name="step"/> of so many steps, exact on the axes.</summary>
    public static Vec2 OnCircle(int step, int steps)
    {
        var (sin, cos) = double.SinCosPi(2.0 * step / steps);
        return new(cos, sin);
    }

    private static int SphereBands(int segments) => (segments + 1) / 2;

    private static int TubeSides(int segments) => Math.Max(3, (segments + 1) / 2);

    /// <summary>
    /// Adds texture coordinates: u runs once around Y from +X, and v is <paramref name="heights"/> of the ring. They
    /// have a seam, and so a column more than the positions. A cap runs to v = 0 or 1 at its middle.
    /// </summary>
    private static Mesh Wrapped(Mesh mesh, int segments, int rings, Func<int, double> heights)
    {
        int columns = segments + 1, tube = 2 * segments * (rings - 1);
        var coordinates = new Vec2[columns * (rings + 2)];
        for (int i = 0; i < coordinates.Length; i++)
        {
            var (ring, column) = Math.DivRem(i, columns);
            coordinates[i] = ring < rings
                ? new((double)column / segments, heights(ring))
                : new((column + 0.5) / segments, ring - rings);
        }

        var triangles = new Triangle[mesh.Triangles.Length];
        for (int i = 0; i < triangles.Length; i++)
        {
            int column = i / 2 % segments, low = i / 2 / segments * columns + column, high = low + columns;
            triangles[i] = i < tube
                ? i % 2 == 0 ? new(low, low + 1, high + 1) : new(low, high + 1, high)
                : i % 2 == 0 ? new(high, column + 1, column) : new(high + columns, low, low + 1);
        }
        return mesh with { TexCoords = coordinates, TexCoordTriangles = triangles };
    }

    /// <summary>Turns each (radius, height) of a profile into a ring of points about Y.</summary>
    private static Vec3[] Revolve(Vec2[] profile, int segments)
    {
        var points = new Vec3[profile.Length * segments];
        for (int i = 0; i < segments; i++)
        {
            var (cos, sin) = OnCircle(i, segments);
            for (int ring = 0; ring < profile.Length; ring++)
                points[ring * segments + i] = new(profile[ring].X * cos, profile[ring].Y, -profile[ring].X * sin);
        }

        return points;
    }

    /// <summary>Joins rising rings, then closes the ends at the two vertices that follow them: bottom, top.</summary>
    private static Triangle[] CappedTube(int rings, int segments)
    {
        var triangles = new Triangle[2 * rings * segments];
        for (int ring = 0; ring + 1 < rings; ring++)
            Join(ring, ring + 1, segments, triangles);

        int last = (rings - 1) * segments, bottom = rings * segments;
        for (int i = 0; i < segments; i++)
        {
            int next = (i + 1) % segments;
            triangles[2 * (last + i)] = new(bottom, next, i);
            triangles[2 * (last + i) + 1] = new(bottom + 1, last + i, last + next);
        }

        return triangles;
    }

    private static void Join(int lowerRing, int upperRing, int segments, Triangle[] triangles)
    {
        int lower = lowerRing * segments, upper = upperRing * segments;
        for (int i = 0; i < segments; i++)
        {
            int next = (i + 1) % segments;
            triangles[2 * (lower + i)] = new(lower + i, lower + next, upper + next);
            triangles[2 * (lower + i) + 1] = new(lower + i, upper + next, upper + i);
        }
    }
}
