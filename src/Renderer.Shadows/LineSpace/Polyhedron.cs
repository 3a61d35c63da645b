using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.LineSpace;

/// <summary>
/// A bounded convex polyhedron in Plücker space, held as its vertices and the facets that each lies on. Edges follow
/// from those sets alone, so a split decides nothing by arithmetic but the side of each vertex.
/// </summary>
/// <param name="vertices">With directions of about unit length.</param>
/// <param name="facets">By vertex.</param>
/// <param name="dimension">5 for lines that leave a polygon; 2 for those through a point, or in a plane.</param>
internal sealed class Polyhedron(Plucker[] vertices, FacetSets facets, int dimension)
{
    /// <summary>A split takes time in the square of the number of vertices.</summary>
    public const int MaxVertices = 50_000;

    // Cuts are decided at the caller's tolerance but made far more finely, so that their errors never add up to it.
    private const double Fineness = 1.0 / 1024;
    private const int StackVertices = 512;

    // The edges that a split crosses. A vertex in the hyperplane is an edge to itself.
    [ThreadStatic]
    private static List<(int From, int To)>? Crossed;

    public ReadOnlySpan<Plucker> Vertices => vertices;

    public FacetSets Facets => facets;

    public int Dimension => dimension;

    /// <summary>The hull of independent points.</summary>
    public static Polyhedron Simplex(params Plucker[] points)
    {
        var facets = new FacetSets(points.Length, 1);
        for (int i = 0; i < points.Length; i++)
            facets[i][0] = ((1ul << points.Length) - 1) ^ (1ul << i);
        return new(points, facets, points.Length - 1);
    }

    /// <summary>The same polyhedron, with the coordinates of each vertex multiplied by a positive factor.</summary>
    public Polyhedron Rescaled(Func<Plucker, double> factor) =>
        new(Array.ConvertAll(vertices, vertex => vertex * factor(vertex)), facets, dimension);

    /// <summary>Points within <paramref name="epsilon"/> of the hyperplane count as on it.</summary>
    public Side SideOf(in Plucker hyperplane, double epsilon)
    {
        var (least, most) = hyperplane.Heights(vertices);
        return (most > epsilon ? Side.Front : Side.On) | (least < -epsilon ? Side.Back : Side.On);
    }

    /// <summary>The part in front of a hyperplane, or null if nothing is clearly there.</summary>
    public Polyhedron? Clip(in Plucker hyperplane, double epsilon) => SideOf(hyperplane, epsilon) switch
    {
        Side.Front => this,
        Side.Both => Split(hyperplane, epsilon).Front,
        _ => null,
    };

    /// <summary>Cuts a polyhedron that is on <see cref="Side.Both"/> sides of a hyperplane.</summary>
    [SkipLocalsInit]
    public (Polyhedron Front, Polyhedron Back) Split(in Plucker hyperplane, double epsilon)
    {
        int count = vertices.Length, fronts = 0, backs = 0;
        if (count > MaxVertices)
            throw LineBudget.Exceeded(MaxVertices, "vertices to one set of lines");
        Span<double> heights = count <= StackVertices ? stackalloc double[count] : new double[count];
        Span<int> room = count <= StackVertices ? stackalloc int[count] : new int[count];
        var crossed = Crossed ??= [];
        crossed.Clear();
        for (int i = 0; i < count; i++)
        {
            double height = hyperplane.Side(vertices[i]);
            heights[i] = height = Math.Abs(height) <= epsilon * Fineness ? 0 : height;
            fronts += height > 0 ? 1 : 0;
            backs += height < 0 ? 1 : 0;
            if (height == 0)
                crossed.Add((i, i));
        }

        var (sets, cut) = facets.WithRoom();
        double fewer = fronts <= backs ? 1 : -1;
        for (int i = 0; i < count; i++)
        {
            if (heights[i] * fewer <= 0)
                continue;
            foreach (int j in sets.Neighbours(i, dimension, room))
            {
                if (heights[j] * fewer < 0)
                    crossed.Add((i, j));
            }
        }
        return (Half(heights, 1, fronts, sets, cut), Half(heights, -1, backs, sets, cut));
    }

    /// <summary>The facet that lies in a hyperplane which does not cut the polyhedron, if it has one.</summary>
    public Polyhedron? FacetIn(Plucker hyperplane, double epsilon)
    {
        int[] all = [.. Enumerable.Range(0, vertices.Length)];
        int[] face = Array.FindAll(all, i => Math.Abs(hyperplane.Side(vertices[i])) <= epsilon);
        // A lower face lies in a facet that has more vertices than it has.
        if (face.Length < dimension || Enumerable.Range(0, 64 * facets.Words).Any(facet =>
            face.All(i => facets.Has(i, facet)) && all.Count(i => facets.Has(i, facet)) > face.Length))
        {
            return null;
        }
        var sets = new FacetSets(face.Length, facets.Words);
        for (int i = 0; i < face.Length; i++)
            facets[face[i]].CopyTo(sets[i]);
        return new(Array.ConvertAll(face, i => vertices[i]), sets, dimension - 1);
    }

    /// <summary>Each edge once.</summary>
    public List<(Plucker From, Plucker To)> Edges()
    {
        int[] room = new int[vertices.Length];
        List<(Plucker, Plucker)> edges = [];
        for (int i = 0; i < vertices.Length; i++)
        {
            foreach (int j in facets.Neighbours(i, dimension, room))
            {
                if (j > i)
                    edges.Add((vertices[i], vertices[j]));
            }
        }
        return edges;
    }

    /// <summary>The vertices on one side, and then those of the new facet.</summary>
    private Polyhedron Half(ReadOnlySpan<double> heights, double sign, int count, in FacetSets sets, int cut)
    {
        var crossed = Crossed!;
        var points = GC.AllocateUninitializedArray<Plucker>(count + crossed.Count);
        var half = new FacetSets(points.Length, sets.Words);
        int next = 0;
        for (int i = 0; next < count; i++)
        {
            if (heights[i] * sign <= 0)
                continue;
            points[next] = vertices[i];
            half.SetToShared(next++, sets, i, i);
        }
        foreach (var (from, to) in crossed)
        {
            double share = from == to ? 0 : heights[from] / (heights[from] - heights[to]);
            points[next] = vertices[from] * (1 - share) + vertices[to] * share;
            half.SetToShared(next, sets, from, to);
            half.Add(next++, cut);
        }
        return new(points, half, dimension);
    }
}
