using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Reference;

namespace Renderer.Shadows.Verification;

/// <summary>
/// Gives each point, in place of its irradiance, a bound on what the reference method could estimate from a single ray
/// to a single light. It casts no rays, so it says what the rays may have missed.
/// </summary>
internal sealed class PeakIlluminator(IReadOnlyList<Light> lights) : IIlluminator
{
    // Where a light grazes the horizon or is seen edge on, this leaves room for the methods to round differently.
    private const double LeastCosine = 1e-6;

    private readonly LightFrame?[] _frames =
        [.. lights.Select(light => light is AreaLight area ? new LightFrame(area) : null)];

    public int LightCount => lights.Count;

    public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights)
    {
        double area = Polygon.VectorArea(lights[light].Vertices).Length;
        for (int i = 0; i < points.Length; i++)
        {
            var peak = _frames[light] is { } frame
                ? Peak(frame, points[i]) * area
                : Peak(lights[light], points[i]);
            ref var most = ref results[i].Received;
            most = new(Math.Max(most.R, peak.R), Math.Max(most.G, peak.G), Math.Max(most.B, peak.B));
        }
    }

    public void ReportCounters(RenderStatistics statistics)
    {
    }

    /// <summary>Bounds the irradiance from a unit of area, anywhere on the rectangle around the light.</summary>
    private static Rgb Peak(LightFrame light, in SurfacePoint point)
    {
        Vec3 position = light.PointToLocal(point.Position), normal = light.DirectionToLocal(point.Normal);
        var half = light.HalfSize;
        Vec3 nearest = new(Math.Clamp(position.X, -half.X, half.X), Math.Clamp(position.Y, -half.Y, half.Y), 0);
        double distance = Math.Max((nearest - position).Length, 1e-12 * half.X);
        double rise = Math.Abs(normal.X) * half.X + Math.Abs(normal.Y) * half.Y - normal.Dot(position);
        return light.Radiance * (Cosine(rise, distance) * Cosine(position.Z, distance) / (distance * distance));
    }

    private static Rgb Peak(Light source, in SurfacePoint point)
    {
        if (CapSampler.Of(source, point.Position) is { } cap)
            return cap.Radiance * (cap.SolidAngle * Cosine(cap.Highest(point.Normal), 1));
        if (source is SunLight sun)
            return sun.Irradiance * Cosine(-sun.Direction.Dot(point.Normal), 1);
        var light = (PointLight)source;
        Vec3 toLight = light.Position - point.Position;
        return light.Intensity * (Cosine(toLight.Dot(point.Normal), toLight.Length) / toLight.Dot(toLight));
    }

    private static double Cosine(double height, double distance) => Math.Clamp(height / distance, LeastCosine, 1);
}
