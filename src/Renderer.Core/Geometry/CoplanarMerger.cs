namespace Renderer.Core.Geometry;

/// <summary>Joins coplanar triangles across their shared edges for as long as the result stays convex.</summary>
internal sealed class CoplanarMerger
{
    // The work on one polygon grows as the cube of its vertices.
    private const int MostVertices = 48;

    private readonly Vec3[] _positions;
    private readonly double _epsilon;
    private readonly Func<int, int, bool> _mayMerge;

    // By first triangle; null once a polygon has been absorbed.
    private readonly List<int>?[] _rings;
    private readonly Plane[] _planes;
    private readonly Dictionary<(int From, int To), int> _owners = [];
    private readonly Stack<(int Polygon, int By)> _absorbed = [];

    private CoplanarMerger(Vec3[] positions, int count, double epsilon, Func<int, int, bool> mayMerge)
    {
        _positions = positions;
        _epsilon = epsilon;
        _mayMerge = mayMerge;
        _rings = new List<int>?[count];
        _planes = new Plane[count];
    }

    /// <summary>
    /// Returns each polygon with one of its triangles. Triangles thinner than <paramref name="epsilon"/> are left out.
    /// </summary>
    /// <param name="positions">Equal positions count as one vertex.</param>
    /// <param name="triangles">Only those that are wound alike are joined.</param>
    /// <param name="epsilon">How far a vertex may be from its polygon's plane.</param>
    /// <param name="mayMerge">Whether two triangles, by index, look alike.</param>
    /// <param name="polygonOf">If given, receives for each triangle the index of its polygon, or -1.</param>
    public static List<(ConvexPolygon Shape, int Triangle)> Merge(
        Vec3[] positions,
        IReadOnlyList<Triangle> triangles,
        double epsilon,
        Func<int, int, bool> mayMerge,
        int[]? polygonOf = null)
    {
        var merger = new CoplanarMerger(positions, triangles.Count, epsilon, mayMerge);
        var welded = Welding.FirstEqual(positions);
        for (int i = 0; i < triangles.Count; i++)
            merger.Add(i, [welded[triangles[i].A], welded[triangles[i].B], welded[triangles[i].C]]);

        List<(ConvexPolygon, int)> polygons = [];
        // A polygon that grows looks at its neighbours again, so one pass leaves no pair that could join.
        for (int i = 0; i < triangles.Count; i++)
        {
            while (merger._rings[i] is { } ring && merger.AbsorbNeighbour(i, ring))
                continue;
        }
        polygonOf ??= new int[triangles.Count];
        for (int i = 0; i < triangles.Count; i++)
        {
            polygonOf[i] = merger._rings[i] is null ? -1 : polygons.Count;
            if (merger._rings[i] is { } ring)
                polygons.Add((new([.. ring.Select(vertex => positions[vertex])], merger._planes[i]), i));
        }
        foreach (var (absorbed, by) in merger._absorbed)
            polygonOf[absorbed] = polygonOf[by];
        return polygons;
    }

    private void Add(int polygon, List<int> ring)
    {
        Vec3 a = _positions[ring[0]], b = _positions[ring[1]], c = _positions[ring[2]], cross = (b - a).Cross(c - a);
        if (cross.Length <= 4 * _epsilon * Bounds.Of([a, b, c]).Size)
            return;
        _planes[polygon] = Plane.Through(a, cross.Normalized());
        Own(polygon, ring);
    }

    private void Own(int polygon, List<int> ring)
    {
        _rings[polygon] = ring;
        for (int i = 0; i < ring.Count; i++)
            _owners[(ring[i], ring[(i + 1) % ring.Count])] = polygon;
    }

    /// <summary>Tries the longest edge first: it is the one most likely to be a diagonal.</summary>
    private bool AbsorbNeighbour(int polygon, List<int> ring)
    {
        var (best, bestNeighbour, longest) = (default(List<int>), -1, 0.0);
        for (int i = 0; i < ring.Count; i++)
        {
            int from = ring[i], to = ring[(i + 1) % ring.Count];
            double length = (_positions[to] - _positions[from]).Length;
            if (!(length > longest && _owners.TryGetValue((to, from), out int neighbour)))
                continue;
            if (Join(polygon, i, neighbour) is { } joined)
                (best, bestNeighbour, longest) = (joined, neighbour, length);
        }
        if (best is null)
            return false;
        _rings[bestNeighbour] = null;
        _absorbed.Push((bestNeighbour, polygon));
        Own(polygon, best);
        return true;
    }

    private List<int>? Join(int polygon, int edge, int neighbour)
    {
        var (ring, plane) = (_rings[polygon]!, _planes[polygon]);
        if (neighbour == polygon
            || _rings[neighbour] is not { } other
            || ring.Count + other.Count > MostVertices + 2
            || plane.Normal.Dot(_planes[neighbour].Normal) < 0.5
            || !other.TrueForAll(vertex => Math.Abs(plane.Height(_positions[vertex])) <= _epsilon / 4)
            || !_mayMerge(polygon, neighbour))
        {
            return null;
        }
        int from = ring[edge], to = ring[(edge + 1) % ring.Count], shared = other.IndexOf(to);
        if (shared < 0 || other[(shared + 1) % other.Count] != from)
            return null;

        // All of this ring, from `to` round to `from`; then the rest of the other.
        List<int> joined = [.. ring[(edge + 1)..], .. ring[..(edge + 1)]];
        for (int i = 2; i < other.Count; i++)
            joined.Add(other[(shared + i) % other.Count]);
        return Straighten(joined, ring.Count - 1, plane) && Straighten(joined, 0, plane) ? joined : null;
    }

    /// <summary>Drops a corner that is straight. Returns false for one that is reflex.</summary>
    private bool Straighten(List<int> ring, int corner, in Plane plane)
    {
        Vec3 before = _positions[ring[(corner + ring.Count - 1) % ring.Count]];
        Vec3 across = _positions[ring[(corner + 1) % ring.Count]] - before;
        double bulge = (_positions[ring[corner]] - before).Cross(across).Dot(plane.Normal);
        double straight = _epsilon / 4 * across.Length;
        if (Math.Abs(bulge) <= straight)
            ring.RemoveAt(corner);
        return bulge >= -straight;
    }
}
