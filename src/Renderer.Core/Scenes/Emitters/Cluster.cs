using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes.Emitters;

/// <summary>Facets that face much the same way, and the one rectangle of the same power that stands for them.</summary>
internal sealed class Cluster
{
    private const int Dimensions = 9;

    private readonly double _size;
    private readonly (int Axis, double Mean, double Variance) _widest;

    /// <param name="facets">All with some power.</param>
    /// <param name="size">Of the whole emitter: a quarter of it counts as much as a turn by a radian.</param>
    private Cluster(Facet[] facets, double size)
    {
        (Facets, _size, Power) = (facets, size, facets.Power().Mean);
        _widest = Enumerable.Range(0, Dimensions).Select(axis =>
        {
            double mean = facets.Sum(f => f.Power.Mean * Coordinate(f, axis)) / Power;
            return (axis, mean, facets.Sum(f => f.Power.Mean * Math.Pow(Coordinate(f, axis) - mean, 2)) / Power);
        }).MaxBy(spread => spread.Item3);
    }

    public Facet[] Facets { get; }

    public double Power { get; }

    /// <summary>How unlike its facets are in place, direction and colour; 0 if there is nothing to split.</summary>
    public double Spread => _widest.Variance > 1e-12 ? _widest.Variance : 0;

    /// <summary>One cluster for each side of a cube that some of the facets face.</summary>
    public static IEnumerable<Cluster> BySide(Facet[] facets)
    {
        double size = facets.Bounds().Size;
        return facets.Where(facet => facet.Power.Mean > 0).GroupBy(Side).Select(side => new Cluster([.. side], size));

        static int Side(Facet facet)
        {
            var normal = facet.VectorArea;
            int axis = Math.Abs(normal.X) == normal.MaxNorm ? 0 : Math.Abs(normal.Y) == normal.MaxNorm ? 1 : 2;
            return normal[axis] > 0 ? axis : axis + 3;
        }
    }

    /// <summary>
    /// A triangle itself, or else a rectangle in front of all the facets with their centre and second moments. Null
    /// if they have no area.
    /// </summary>
    public static AreaLight? StandIn(Facet[] facets)
    {
        if (facets is [var only])
            return only.HasArea ? new("", [only.A, only.B, only.C], only.Radiance) : null;
        var power = facets.Power();
        Vec3 z = facets.Aggregate(default(Vec3), (sum, f) => sum + f.VectorArea * f.Radiance.Mean).Normalized();
        Vec3 u = z.Cross(Math.Abs(z.X) < 0.7 ? new(1, 0, 0) : new(0, 1, 0)).Normalized(), v = z.Cross(u);
        Vec3 center = facets[0].A;
        center += facets.Aggregate(default(Vec3), (sum, f) => sum + (f.Center - center) * (f.Power.Mean / power.Mean));

        var (sin, cos) = Math.SinCos(Math.Atan2(2 * Moment(u, v), Moment(u, u) - Moment(v, v)) / 2);
        Vec3 along = u * cos + v * sin, across = z.Cross(along);
        Vec3 x = along * Math.Sqrt(3 * Moment(along, along)), y = across * Math.Sqrt(3 * Moment(across, across));
        center += z * facets.Max(facet => facet.Reach(center, z));
        Vec3[] corners = [center - x - y, center + x - y, center + x + y, center - x + y];
        return (x + y).IsFinite && !Polygon.IsCollinear(corners)
            ? new("", corners, power * (1 / (4 * x.Length * y.Length)))
            : null;

        double Moment(Vec3 p, Vec3 q)
        {
            return facets.Sum(f => f.Power.Mean * (At(f.A) + At(f.B) + At(f.C) + 9 * At(f.Center))) / (12 * power.Mean);

            double At(Vec3 point) => (point - center).Dot(p) * (point - center).Dot(q);
        }
    }

    public IEnumerable<Cluster> Halves() => Facets
        .GroupBy(facet => Coordinate(facet, _widest.Axis) < _widest.Mean)
        .Select(half => new Cluster([.. half], _size));

    private double Coordinate(Facet facet, int axis) =>
        axis < 3 ? (facet.Center - Facets[0].A)[axis] * 4 / _size
        : axis < 6 ? facet.Normal[axis - 3]
        : new Vec3(facet.Radiance.R, facet.Radiance.G, facet.Radiance.B).Normalized()[axis - 6];
}
