using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.Emitters;

/// <summary>Recognises meshes that stand for spheres.</summary>
internal static class Ball
{
    /// <summary>How far a vertex may be off the sphere, as a share of its radius.</summary>
    private const double Roundness = 0.01;

    /// <summary>The least share of the sphere's area: an icosahedron has 0.76, and 0.93 once subdivided.</summary>
    private const double Fullness = 0.9;

    /// <summary>A light for each connected piece; null unless all are balls that face outwards.</summary>
    public static List<SphereLight>? All(Facet[] facets)
    {
        List<SphereLight> balls = [];
        foreach (var piece in Facets.ConnectedPieces(facets))
        {
            if (Fit(piece) is not { } ball)
                return null;
            balls.Add(ball);
        }
        return balls;
    }

    public static bool Coincide(SphereLight one, SphereLight other) =>
        (one.Center - other.Center).Length + Math.Abs(one.Radius - other.Radius) <= Roundness * one.Radius;

    private static SphereLight? Fit(Facet[] piece)
    {
        double area = piece.Sum(facet => facet.Area);
        Vec3 origin = piece[0].A;
        Vec3 center = origin + piece.Aggregate(default(Vec3), (sum, f) => sum + (f.Center - origin) * (f.Area / area));
        double radius = piece.Average(facet => (facet.A - center).Length);
        bool isBall = area >= Fullness * 4 * Math.PI * radius * radius && Array.TrueForAll(piece, facet =>
            IsOn(facet.A) && IsOn(facet.B) && IsOn(facet.C)
            // Slivers at the poles may face any way.
            && facet.VectorArea.Dot(facet.Center - center) > -1e-6 * area * radius);
        return isBall ? new("", center, radius, piece.Power() * (1 / area)) : null;

        bool IsOn(Vec3 vertex) => Math.Abs((vertex - center).Length - radius) <= Roundness * radius;
    }
}
