using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Tracing;

namespace Renderer.Core.Formats.Studios;

/// <summary>Finds roughly, with a few rays, where the light of a scene's emissive faces goes.</summary>
internal sealed class LightMeter
{
    private const int RaysPerLight = 64;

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
        _sources = [.. scene.Lights.Select(Source.Of)];
    }

    /// <summary>The power that falls on the scene's surfaces, and not into space.</summary>
    public double LandedPower() => _sources.Sum(source => Enumerable.Range(0, RaysPerLight).Average(ray =>
    {
        // A Fibonacci spiral over the sphere, weighted by what the light sends each way.
        double y = 1 - (2 * ray + 1.0) / RaysPerLight;
        var (sin, cos) = double.SinCosPi(ray * (3 - Math.Sqrt(5)));
        var direction = new Vec3(cos, 0, sin) * Math.Sqrt(1 - y * y) + new Vec3(0, y, 0);
        bool lands = double.IsFinite(Distance(source.Exit(direction), direction));
        return lands ? 4 * Math.PI * source.Intensity(direction) : 0;
    }));

    /// <summary>To the first surface; infinite if there is none.</summary>
    public double Distance(Vec3 origin, Vec3 direction) => _rays.Cast(origin, direction).Distance;

    /// <summary>The distance to the first surface, and the irradiance on it.</summary>
    public (double Distance, double Irradiance) Look(Vec3 origin, Vec3 direction)
    {
        var (triangle, distance) = _rays.Cast(origin, direction);
        if (triangle < 0)
            return (distance, 0);
        var (a, b, c) = _soup.CornersOf(triangle);
        Vec3 normal = (b - a).Cross(c - a).Normalized(), point = origin + direction * (distance * (1 - Slack));
        normal *= -Math.CopySign(1, normal.Dot(direction));
        return (distance, _sources.Sum(source =>
        {
            var way = (source.Center - point).Normalized();
            double reach = (source.Center - point).Length;
            double irradiance = source.Intensity(-way) * way.Dot(normal) / (reach * reach + source.Area / Math.PI);
            return irradiance > 0 && Distance(point, way) > (reach - source.Radius) * (1 - Slack) ? irradiance : 0;
        }));
    }

    /// <summary>A light as seen from afar. A flat one has a normal, and a ball a radius.</summary>
    private readonly record struct Source(Vec3 Center, Vec3 Normal, double Radius, double Area, double Radiance)
    {
        public static Source Of(Light light) => light switch
        {
            AreaLight flat when Polygon.VectorArea(flat.Vertices) is var area => new(
                new ConvexPolygon(flat.Vertices).Center, area.Normalized(), 0, area.Length, flat.Radiance.Mean),
            SphereLight { Radius: var radius } ball =>
                new(ball.Center, default, radius, Math.PI * radius * radius, ball.Radiance.Mean),
            _ => throw new ArgumentOutOfRangeException(nameof(light)),
        };

        public Vec3 Exit(Vec3 direction) => Center + direction * (Radius * (1 + Slack));

        public double Intensity(Vec3 direction) =>
            Radiance * Area * (Radius > 0 ? 1 : Math.Max(0, Normal.Dot(direction)));
    }
}
