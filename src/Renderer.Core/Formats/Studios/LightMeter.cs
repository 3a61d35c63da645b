using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;

namespace Renderer.Core.Formats.Studios;

/// <summary>Finds roughly, with a few rays, where the light of a scene's models goes.</summary>
internal sealed class LightMeter
{
    private const int Spots = 1024;

    /// <summary>A shadow ray stops this share short of both its ends.</summary>
    private const double Slack = 1e-3;

    private readonly TriangleSoup _soup;
    private readonly RayCaster _rays;
    private readonly Source[] _sources;

    public LightMeter(Scene scene, Workers workers)
    {
        // Plain materials spare the tracing of cut-outs.
        _soup = new(scene.With([.. scene.Objects.Select(item => item with { Material = Material.Default })]), workers);
        _rays = new(_soup, workers);
        _sources = [.. scene.Lights.Where(light => light is not SunLight).Select(Source.Of)];
    }

    /// <summary>
    /// Over all surfaces, both sides together: the mean irradiance, and its median where there is any. In the mean no
    /// point counts for more than 1, so that a spot of glare, as in a firefly's body, is not taken for lighting.
    /// </summary>
    public (double Mean, double Median) Survey()
    {
        double step = Enumerable.Range(0, _soup.Triangles.Length).Sum(i => _soup.CrossOf(i).Length) / Spots;
        double due = 0.5;
        List<double> lit = [];
        for (int i = 0, spot = 0; i < _soup.Triangles.Length && step > 0; i++)
        {
            for (due += _soup.CrossOf(i).Length / step; due >= 1; due--, spot++)
            {
                var (a, b, c) = _soup.CornersOf(i);
                Vec3 point = a + (b + (c - b) * (spot * 0.7549 % 1) - a) * Math.Sqrt((0.5 + spot * 0.5698) % 1);
                Vec3 normal = _soup.CrossOf(i).Normalized(), lift = normal * _soup.Tolerance.Lift;
                if (Irradiance(point + lift, normal) + Irradiance(point - lift, -normal) is > 0 and var irradiance)
                    lit.Add(irradiance);
            }
        }
        return (lit.Sum(value => Math.Min(1, value)) / Spots, lit.Order().ElementAtOrDefault(lit.Count / 2));
    }

    /// <summary>To the first surface; infinite if there is none.</summary>
    public double Distance(Vec3 origin, Vec3 direction) => _rays.Cast(origin, direction).Distance;

    /// <summary>The distance to the first surface, and the irradiance on it.</summary>
    public (double Distance, double Irradiance) Look(Vec3 origin, Vec3 direction)
    {
        var (triangle, distance) = _rays.Cast(origin, direction);
        if (triangle < 0)
            return (distance, 0);
        Vec3 normal = _soup.CrossOf(triangle).Normalized(), point = origin + direction * (distance * (1 - Slack));
        normal *= -Math.CopySign(1, normal.Dot(direction));
        return (distance, Irradiance(point, normal));
    }

    private double Irradiance(Vec3 point, Vec3 normal) => _sources.Sum(source =>
    {
        var way = (source.Center - point).Normalized();
        double reach = (source.Center - point).Length;
        double irradiance = source.Intensity(-way) * way.Dot(normal) / (reach * reach + source.Area / Math.PI);
        return irradiance > 0 && Distance(point, way) > (reach - source.Radius) * (1 - Slack) ? irradiance : 0;
    });

    /// <summary>A light as seen from afar. A flat one has a normal, a ball a radius, and a point no area.</summary>
    private readonly record struct Source(Vec3 Center, Vec3 Normal, double Radius, double Area, double Radiance)
    {
        public static Source Of(Light light) => light switch
        {
            AreaLight flat when Polygon.VectorArea(flat.Vertices) is var area => new(
                new ConvexPolygon(flat.Vertices).Center, area.Normalized(), 0, area.Length, flat.Radiance.Mean),
            SphereLight { Radius: var radius } ball =>
                new(ball.Center, default, radius, Math.PI * radius * radius, ball.Radiance.Mean),
            PointLight bulb => new(bulb.Position, default, 0, 0, bulb.Intensity.Mean),
            _ => throw new ArgumentOutOfRangeException(nameof(light)),
        };

        public double Intensity(Vec3 direction) =>
            Area == 0 ? Radiance : Radiance * Area * (Radius > 0 ? 1 : Math.Max(0, Normal.Dot(direction)));
    }
}
