using System.Runtime.CompilerServices;

namespace Renderer.Shadows.LineSpace;

/// <summary>Finds the real lines in a polyhedron, which are where it meets the Plücker quadric.</summary>
internal static class PluckerQuadric
{
    /// <summary>
    /// Whether a polyhedron holds a set of real lines of positive measure. It must reach clearly to both sides of the
    /// quadric: one that only touches it stands for a crack of no width.
    /// </summary>
    public static bool HoldsLines(this Polyhedron cell, double epsilon) =>
        LiesOnQuadric(cell) || (Beyond(cell, 1, epsilon) is not null && Beyond(cell, -1, epsilon) is not null);

    /// <summary>A real line well inside a polyhedron that <see cref="HoldsLines"/>.</summary>
    public static Plucker InnerLine(this Polyhedron cell, double epsilon)
    {
        // Uneven weights keep the line off the planes of symmetry, where regular scenes have their edges.
        Plucker sum = default;
        double weight = 0, total = 0;
        foreach (ref readonly var vertex in cell.Vertices)
        {
            weight = (weight + 0.6180339887498949) % 1;
            sum += vertex * (1 + weight);
            total += 1 + weight;
        }
        var middle = sum * (1 / total);
        if (LiesOnQuadric(cell) || Beyond(cell, middle.Quadric > 0 ? -1 : 1, epsilon) is not { } beyond)
            return middle;
        var (first, second) = Roots(middle, beyond);
        return Between(middle, beyond, first is >= 0 and <= 1 ? first : second);
    }

    /// <summary>
    /// The lines that graze four edges, and bound the set: where the polyhedron's edges meet the quadric.
    /// </summary>
    public static List<Plucker> ExtremalLines(this Polyhedron cell, double epsilon)
    {
        List<Plucker> lines = [];
        foreach (ref readonly var vertex in cell.Vertices)
        {
            if (Math.Abs(vertex.Quadric) <= epsilon)
                lines.Add(vertex);
        }
        foreach (var (a, b) in cell.Edges())
        {
            var (first, second) = Roots(a, b);
            bool startsOn = Math.Abs(a.Quadric) <= epsilon, endsOn = Math.Abs(b.Quadric) <= epsilon;
            foreach (double root in (ReadOnlySpan<double>)[first, second])
            {
                if (root > (startsOn ? 1e-6 : 0) && root < (endsOn ? 1 - 1e-6 : 1) && !(startsOn && endsOn))
                    lines.Add(Between(a, b, root));
            }
        }
        return lines;
    }

    // The lines through a point, and those in a plane, are flat parts of the quadric.
    private static bool LiesOnQuadric(Polyhedron cell) => cell.Dimension <= 2;

    private static Plucker Between(in Plucker a, in Plucker b, double share) => a * (1 - share) + b * share;

    /// <summary>Where the line from a to b meets the quadric, as shares of the way; NaN if it does not.</summary>
    private static (double, double) Roots(in Plucker a, in Plucker b)
    {
        var step = b + -a;
        double square = step.Quadric, linear = a.Side(step), constant = a.Quadric;
        double q = -0.5 * (linear + Math.CopySign(Math.Sqrt(linear * linear - 4 * square * constant), linear));
        return (constant / q, q / square);
    }

    /// <summary>A point of the polyhedron that is clearly on one side of the quadric, if there is one.</summary>
    [SkipLocalsInit]
    private static Plucker? Beyond(Polyhedron cell, double sign, double epsilon)
    {
        var vertices = cell.Vertices;
        var (best, deepest) = (-1, epsilon);
        for (int i = 0; i < vertices.Length; i++)
        {
            double depth = sign * vertices[i].Quadric;
            if (depth > deepest)
                (best, deepest) = (i, depth);
        }
        if (best >= 0)
            return vertices[best];

        // The quadric curves one way in at most two directions, so if it dips into the polyhedron, it dips into a
        // 2-face. Between vertices whose product has the wrong sign it cannot.
        Span<int> room = vertices.Length <= 512 ? stackalloc int[vertices.Length] : new int[vertices.Length];
        var (facets, faceFacets) = (cell.Facets, cell.Dimension - 2);
        for (int i = 0; i < vertices.Length; i++)
        {
            int partners = 0;
            foreach (int j in facets.Sharing(i, faceFacets, room))
            {
                if (sign * vertices[i].Side(vertices[j]) <= epsilon)
                    continue;
                if (Peak(vertices[i], vertices[j]) is { } onEdge && sign * onEdge.Quadric > epsilon)
                    return onEdge;
                foreach (int k in room[..partners])
                {
                    if (facets.CountShared(i, j, k) >= faceFacets
                        && Peak(vertices[i], vertices[j], vertices[k]) is { } onFace && sign * onFace.Quadric > epsilon)
                    {
                        return onFace;
                    }
                }
                room[partners++] = j;
            }
        }
        return null;
    }

    /// <summary>Where the quadratic form is stationary inside a segment.</summary>
    private static Plucker? Peak(in Plucker a, in Plucker b)
    {
        var step = b + -a;
        double share = -a.Side(step) / step.Side(step);
        return share is > 0 and < 1 ? Between(a, b, share) : null;
    }

    /// <summary>Where the quadratic form is stationary inside a triangle.</summary>
    private static Plucker? Peak(in Plucker a, in Plucker b, in Plucker c)
    {
        Plucker u = b + -a, v = c + -a;
        double uu = u.Side(u), uv = u.Side(v), vv = v.Side(v), au = a.Side(u), av = a.Side(v);
        double determinant = uu * vv - uv * uv;
        double s = (av * uv - au * vv) / determinant, t = (au * uv - av * uu) / determinant;
        return s > 0 && t > 0 && s + t < 1 ? a + u * s + v * t : null;
    }
}
