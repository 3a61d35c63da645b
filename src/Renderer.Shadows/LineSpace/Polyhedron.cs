using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.LineSpace;

/// <summary>
/// A bounded convex polyhedron in Plücker space, held as its vertices and the facets that each lies on. Edges follow
/// from those sets alone, so a split needs no arithmetic but one height a vertex, however degenerate the polyhedron.
/// </summary>
/// <param name="vertices">With directions of about unit length.</param>
/// <param name="dimension">5 for lines that leave a region; 2 for those through a point, or in a plane.</param>
internal sealed class Polyhedron(PolyhedronVertex[] vertices, int dimension)
{
    public const int MaxFacets = 64;

    // Cuts are decided at the caller's tolerance but made far more finely, so that their errors never add up to it.
    private const double Fineness = 1.0 / 1024;
    private const int StackVertices = 256;

    public ReadOnlySpan<PolyhedronVertex> Vertices => vertices;

    public int Dimension => dimension;

    /// <summary>The hull of independent points.</summary>
    public static Polyhedron Simplex(params Plucker[] points) => new(
        [.. points.Select((point, i) => new PolyhedronVertex(point, ((1ul << points.Length) - 1) ^ (1ul << i)))],
        points.Length - 1);

    /// <summary>The same polyhedron, with the coordinates of each vertex multiplied by a positive factor.</summary>
    public Polyhedron Rescaled(Func<Plucker, double> factor) =>
        new([.. vertices.Select(vertex => vertex with { Point = vertex.Point * factor(vertex.Point) })], dimension);

    /// <summary>Points within <paramref name="epsilon"/> of the hyperplane count as on it.</summary>
    public Side SideOf(in Plucker hyperplane, double epsilon)
    {
        double least = 0, most = 0;
        foreach (ref readonly var vertex in Vertices)
        {
            double height = hyperplane.Side(vertex.Point);
            (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
        }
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
        Span<double> heights = count <= StackVertices ? stackalloc double[count] : new double[count];
        Span<ulong> facets = count <= StackVertices ? stackalloc ulong[count] : new ulong[count];
        Span<int> neighbours = count <= StackVertices ? stackalloc int[count] : new int[count];
        ulong kept = KeptFacets(), cut = ~kept & (kept + 1);
        var section = Section.Begin();
        for (int i = 0; i < count; i++)
        {
            double height = hyperplane.Side(vertices[i].Point);
            heights[i] = height = Math.Abs(height) <= epsilon * Fineness ? 0 : height;
            facets[i] = vertices[i].Facets & kept;
            fronts += height > 0 ? 1 : 0;
            backs += height < 0 ? 1 : 0;
            if (height == 0)
                section.Add(new(vertices[i].Point, facets[i] | cut));
        }

        double fewer = fronts <= backs ? 1 : -1;
        for (int i = 0; i < count; i++)
        {
            if (heights[i] * fewer <= 0)
                continue;
            foreach (int j in Neighbours(facets, i, neighbours))
            {
                if (heights[j] * fewer >= 0)
                    continue;
                double share = heights[i] / (heights[i] - heights[j]);
                var point = vertices[i].Point * (1 - share) + vertices[j].Point * share;
                section.Add(new(point, (facets[i] & facets[j]) | cut));
            }
        }
        return (Half(heights, facets, 1, fronts, section), Half(heights, facets, -1, backs, section));
    }

    /// <summary>The facet that lies in a hyperplane which does not cut the polyhedron, if it has one.</summary>
    public Polyhedron? FacetIn(Plucker hyperplane, double epsilon)
    {
        var face = Array.FindAll(vertices, vertex => Math.Abs(hyperplane.Side(vertex.Point)) <= epsilon);
        if (face.Length < dimension)
            return null;
        // A lower face lies in a facet that has more vertices than it has.
        for (ulong rest = face.Aggregate(~0ul, (all, vertex) => all & vertex.Facets); rest != 0; rest &= rest - 1)
        {
            ulong facet = rest & ~(rest - 1);
            if (vertices.Count(vertex => (vertex.Facets & facet) != 0) > face.Length)
                return null;
        }
        return new(face, dimension - 1);
    }

    /// <summary>Each edge once, as the indices of its ends.</summary>
    public List<(int From, int To)> Edges()
    {
        ulong[] facets = Array.ConvertAll(vertices, vertex => vertex.Facets);
        int[] room = new int[facets.Length];
        List<(int, int)> edges = [];
        for (int i = 0; i < facets.Length; i++)
        {
            foreach (int j in Neighbours(facets, i, room))
            {
                if (j > i)
                    edges.Add((i, j));
            }
        }
        return edges;
    }

    /// <summary>A vertex's neighbours are those that share with it a set of facets that no other one exceeds.</summary>
    private Span<int> Neighbours(ReadOnlySpan<ulong> facets, int vertex, Span<int> room)
    {
        ulong own = facets[vertex];
        int count = 0;
        for (int i = 0; i < facets.Length; i++)
        {
            if (BitOperations.PopCount(own & facets[i]) >= dimension - 1 && i != vertex)
                room[count++] = i;
        }
        if (count <= dimension)
            return room[..count];

        for (int i = count - 1; i >= 0; i--)
        {
            ulong shared = own & facets[room[i]];
            foreach (int rival in room[..count])
            {
                ulong rivals = own & facets[rival];
                if (rivals != shared && (rivals & shared) == shared)
                {
                    room[i] = room[--count];
                    break;
                }
            }
        }
        return room[..count];
    }

    /// <summary>The facet bits in use, which leave at least one free.</summary>
    private ulong KeptFacets()
    {
        // Cuts leave behind bits that mark only a few vertices. A true facet has at least four.
        ulong once = 0, twice = 0, thrice = 0, often = 0;
        foreach (ref readonly var vertex in Vertices)
        {
            often |= thrice & vertex.Facets;
            thrice |= twice & vertex.Facets;
            twice |= once & vertex.Facets;
            once |= vertex.Facets;
        }
        ulong kept = dimension >= 4 ? often : twice;
        return kept != ulong.MaxValue ? kept : throw LineBudget.Exceeded($"{MaxFacets} facets to one set of lines");
    }

    private Polyhedron Half(
        ReadOnlySpan<double> heights, ReadOnlySpan<ulong> facets, double sign, int count, List<PolyhedronVertex> section)
    {
        var half = GC.AllocateUninitializedArray<PolyhedronVertex>(count + section.Count);
        section.CopyTo(half, count);
        for (int i = 0, next = 0; next < count; i++)
        {
            if (heights[i] * sign > 0)
                half[next++] = new(vertices[i].Point, facets[i]);
        }
        return new(half, dimension);
    }

    /// <summary>The vertices in the cutting hyperplane, in a list that each thread keeps.</summary>
    private static class Section
    {
        [ThreadStatic]
        private static List<PolyhedronVertex>? Vertices;

        public static List<PolyhedronVertex> Begin()
        {
            (Vertices ??= []).Clear();
            return Vertices;
        }
    }
}
