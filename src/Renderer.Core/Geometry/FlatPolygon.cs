namespace Renderer.Core.Geometry;

/// <summary>A polygon seen along the axis nearest to its normal, so that it runs counter-clockwise.</summary>
internal sealed class FlatPolygon
{
    private readonly Vec2[] _points;

    public FlatPolygon(ReadOnlySpan<Vec3> vertices)
    {
        // Dropping a coordinate adds no rounding, so vertices that coincide or line up still do.
        var normal = Polygon.SpanningNormal(vertices);
        int axis = Math.Abs(normal.X) == normal.MaxNorm ? 0 : Math.Abs(normal.Y) == normal.MaxNorm ? 1 : 2;
        var (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
        if (Polygon.VectorArea(vertices)[axis] < 0)
            (u, v) = (v, u);

        _points = new Vec2[vertices.Length];
        for (int i = 0; i < vertices.Length; i++)
            _points[i] = new(vertices[i][u], vertices[i][v]);
        Noise = Polygon.Rounding * Bounds.Of(vertices).Magnitude;
    }

    public int Count => _points.Length;

    /// <summary>How far rounding may have moved a vertex.</summary>
    public double Noise { get; }

    public Vec2 this[int index] => _points[index];

    /// <summary>1 if the path through three vertices turns left, -1 if right, 0 if straight within rounding.</summary>
    public int Turn(int a, int b, int c)
    {
        Vec2 ab = _points[b] - _points[a], ac = _points[c] - _points[a];
        double cross = ab.Cross(ac);
        double doubt = Noise * (Math.Abs(ab.X) + Math.Abs(ab.Y) + Math.Abs(ac.X) + Math.Abs(ac.Y));
        return cross > doubt ? 1 : cross < -doubt ? -1 : 0;
    }

    /// <summary>Whether the path through three vertices stops at the second, or goes back the way it came.</summary>
    public bool IsSpike(int a, int b, int c) =>
        Turn(a, b, c) == 0 && (_points[b] - _points[a]).Dot(_points[c] - _points[b]) <= 0;

    /// <summary>
    /// Finds two edges, each named by its first vertex, that cross, touch or overlap; null if the polygon is simple.
    /// Neighbouring vertices must differ.
    /// </summary>
    public (int First, int Second)? FindCrossing()
    {
        int[] edges = [.. Enumerable.Range(0, Count).OrderBy(Left)];
        for (int i = 0; i < edges.Length; i++)
        {
            int edge = edges[i];
            double right = Math.Max(_points[edge].X, _points[Next(edge)].X) + Noise;
            for (int j = i + 1; j < edges.Length && Left(edges[j]) <= right; j++)
            {
                if (Meet(edge, edges[j]))
                    return (Math.Min(edge, edges[j]), Math.Max(edge, edges[j]));
            }
        }

        return null;

        double Left(int edge) => Math.Min(_points[edge].X, _points[Next(edge)].X);
    }

    private int Next(int vertex) => vertex + 1 == Count ? 0 : vertex + 1;

    private bool Meet(int a, int c)
    {
        int b = Next(a), d = Next(c);
        if (b == c)
            return IsSpike(a, b, d);
        if (d == a)
            return IsSpike(c, d, b);

        return (Turn(a, b, c) * Turn(a, b, d) < 0 && Turn(c, d, a) * Turn(c, d, b) < 0)
            || LiesOn(c, a, b) || LiesOn(d, a, b) || LiesOn(a, c, d) || LiesOn(b, c, d);
    }

    private bool LiesOn(int vertex, int a, int b) =>
        (_points[vertex] - _points[a]).Dot(_points[b] - _points[vertex]) >= 0 && Turn(a, b, vertex) == 0;
}
