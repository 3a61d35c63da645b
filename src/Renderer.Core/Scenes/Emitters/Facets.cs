using System.Numerics;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes.Emitters;

/// <summary>Finds the facets of glowing objects, and how they hang together.</summary>
internal static class Facets
{
    /// <summary>About how many times an object's emission texture is looked up.</summary>
    private const int Lookups = 1 << 14;

    /// <summary>
    /// The triangles that have an area: in world space if the actor stands still, and else in its own. A mirror leaves
    /// the same side in front.
    /// </summary>
    public static IEnumerable<Facet> Of(Actor actor)
    {
        var (mesh, material) = (actor.First.Mesh, actor.First.Material);
        var transform = actor.At is null ? actor.First.Transform : Transform.Identity;
        int steps = (int)Math.Ceiling(Math.Sqrt((double)Lookups / Math.Max(1, mesh.Triangles.Length)));
        return mesh.Triangles.Select((t, index) =>
        {
            var (a, b, c) = transform.Mirrors ? new(t.A, t.C, t.B) : t;
            var radiance = material.Emission * MeanOfMaps(material, mesh, index, steps);
            var positions = actor.FirstShowing(index).Positions;
            return new Facet(At(a), At(b), At(c), radiance) { Owner = actor, Source = t };

            Vec3 At(int vertex) => transform.Point(positions[vertex]);
        }).Where(facet => facet.HasArea);
    }

    /// <summary>Leaves out the facets that repeat an earlier one, and face the same way.</summary>
    public static Facet[] Distinct(Facet[] facets)
    {
        var welded = Weld(facets);
        HashSet<Triangle> seen = [];
        return [.. facets.Where((_, i) => seen.Add(LeastFirst(welded[i])))];

        static Triangle LeastFirst(Triangle t) => t.A < t.B && t.A < t.C ? t : t.B < t.C ? new(t.B, t.C, t.A)
            : new(t.C, t.A, t.B);
    }

    /// <summary>For each facet, numbers for its corners: equal where they coincide, and under three a facet.</summary>
    public static Triangle[] Weld(IReadOnlyList<Facet> facets)
    {
        var corners = new Vec3[3 * facets.Count];
        for (int i = 0; i < facets.Count; i++)
            (corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]) = (facets[i].A, facets[i].B, facets[i].C);
        int[] first = Welding.FirstEqual(corners);
        return [.. Enumerable.Range(0, facets.Count).Select(i => 3 * i)
            .Select(i => new Triangle(first[i], first[i + 1], first[i + 2]))];
    }

    public static IEnumerable<Facet[]> ConnectedPieces(Facet[] facets)
    {
        var welded = Weld(facets);
        var (pieceOf, _) = Connectivity.Pieces([.. Enumerable.Range(0, 3 * facets.Length)], welded);
        return facets.Index().GroupBy(f => pieceOf[welded[f.Index].A], f => f.Item).Select(piece => piece.ToArray());
    }

    public static Rgb Power(this IEnumerable<Facet> facets) =>
        facets.Aggregate(default(Rgb), (sum, facet) => sum + facet.Power);

    public static Vec3 VectorArea(this IEnumerable<Facet> facets) =>
        facets.Aggregate(default(Vec3), (sum, facet) => sum + facet.VectorArea);

    public static Bounds Bounds(this IEnumerable<Facet> facets) =>
        facets.Aggregate(Geometry.Bounds.Empty, (all, facet) => all.Including(facet.Bounds));

    /// <summary>The mean of the emission texture where it is not cut away, over steps² parts of a triangle.</summary>
    private static Rgb MeanOfMaps(Material material, Mesh mesh, int triangle, int steps)
    {
        if (material is { EmissionMap: null, AlphaMap: null })
            return Rgb.Grey(1);
        var (a, b, c) = mesh.TexCoordTriangles.Length > 0 && mesh.TexCoordTriangles[triangle] is { A: >= 0 } t
            ? (mesh.TexCoords[t.A], mesh.TexCoords[t.B], mesh.TexCoords[t.C])
            : default;
        Vec2 across = (b - a) * (1.0 / steps), down = (c - a) * (1.0 / steps);
        Rgb sum = default;
        for (int i = 0; i < steps; i++)
        {
            for (int j = 0; i + j < steps; j++)
                sum += At(i + 1.0 / 3, j + 1.0 / 3) + (i + j + 1 < steps ? At(i + 2.0 / 3, j + 2.0 / 3) : default);
        }
        return sum * (1.0 / (steps * steps));

        Rgb At(double u, double v)
        {
            var place = a + across * u + down * v;
            if (material.AlphaMap is { } alpha && alpha.Filter(new(place))[alpha.Channel] < material.AlphaCutoff)
                return default;
            var value = material.EmissionMap?.Filter(new(place, across * 0.7, down * 0.7)) ?? Vector4.One;
            return new(value.X, value.Y, value.Z);
        }
    }
}
