namespace Renderer.Core.Geometry;

/// <summary>
/// A convex polygon in space. Its pieces inherit its plane, so rounding does not build up as it is cut.
/// </summary>
/// <param name="vertices">Counter-clockwise, seen from the front of <paramref name="plane"/>.</param>
/// <param name="plane">With a unit normal.</param>
internal sealed class ConvexPolygon(Vec3[] vertices, Plane plane)
{
    public ConvexPolygon(Vec3[] vertices)
        : this(vertices, Plane.Through(vertices[0], Polygon.VectorArea(vertices).Normalized()))
    {
    }

    public Vec3[] Vertices => vertices;

    public Plane Plane => plane;

    public double Area => Polygon.VectorArea(vertices).Dot(plane.Normal);

    public Bounds Bounds => Bounds.Of(vertices);

    /// <summary>The mean of the vertices, which is inside.</summary>
    public Vec3 Center
    {
        get
        {
            Vec3 sum = default;
            foreach (var vertex in vertices)
                sum += vertex - vertices[0];
            return vertices[0] + sum * (1.0 / vertices.Length);
        }
    }

    /// <summary>The vertex after a given one.</summary>
    public Vec3 After(int index) => vertices[index + 1 < vertices.Length ? index + 1 : 0];

    /// <summary>The upright plane through the edge that starts at a vertex, facing out.</summary>
    public Plane Fence(int index) =>
        Plane.Through(vertices[index], (After(index) - vertices[index]).Cross(plane.Normal).Normalized());

    /// <summary>Whether a point is on the polygon, give or take <paramref name="reach"/>.</summary>
    public bool Holds(Vec3 point, double reach)
    {
        for (int i = 0; i < vertices.Length; i++)
        {
            if (Fence(i).Height(point) > reach)
                return false;
        }
        return Math.Abs(plane.Height(point)) <= reach;
    }

    public ConvexPolygon Reversed() => new([.. Enumerable.Reverse(vertices)], -plane);

    /// <summary>Points within <paramref name="epsilon"/> of the plane count as on it.</summary>
    public Side SideOf(in Plane splitter, double epsilon) => splitter.SideOf(vertices, epsilon);

    /// <summary>The part in front of a plane, or null if nothing is clearly there.</summary>
    public ConvexPolygon? Clip(in Plane splitter, double epsilon) => SideOf(splitter, epsilon) switch
    {
        Side.Front => this,
        Side.Both => Split(splitter, epsilon).Front,
        _ => null,
    };

    /// <summary>The part in front of all of some planes, or null if nothing is clearly there.</summary>
    public ConvexPolygon? Within(ReadOnlySpan<Plane> planes, double epsilon)
    {
        var part = this;
        for (int i = 0; i < planes.Length && part is not null; i++)
            part = part.Clip(planes[i], epsilon);
        return part;
    }

    /// <summary>Cuts a polygon that is on <see cref="Side.Both"/> sides of a plane.</summary>
    public (ConvexPolygon Front, ConvexPolygon Back) Split(in Plane splitter, double epsilon)
    {
        int room = 2 * vertices.Length, fronts = 0, backs = 0;
        Span<Vec3> front = room <= 32 ? stackalloc Vec3[room] : new Vec3[room];
        Span<Vec3> back = room <= 32 ? stackalloc Vec3[room] : new Vec3[room];
        Vec3 from = vertices[^1];
        double fromHeight = splitter.Height(from);
        foreach (var to in vertices)
        {
            double height = splitter.Height(to);
            // Always from the front end, so that the neighbour across this edge gets the same point.
            if (fromHeight > epsilon && height < -epsilon)
                front[fronts++] = back[backs++] = from + (to - from) * (fromHeight / (fromHeight - height));
            else if (fromHeight < -epsilon && height > epsilon)
                front[fronts++] = back[backs++] = to + (from - to) * (height / (height - fromHeight));
            if (height >= -epsilon)
                front[fronts++] = to;
            if (height <= epsilon)
                back[backs++] = to;
            (from, fromHeight) = (to, height);
        }
        return (new(front[..fronts].ToArray(), plane), new(back[..backs].ToArray(), plane));
    }
}
