using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>Carries lights along with the object that they belong to.</summary>
internal static class LightPlacement
{
    /// <summary>
    /// The light after a transform, under which what it lights looks the same at any scale. One that is scaled to
    /// nothing goes dark, so that every frame has the same list of lights.
    /// </summary>
    public static Light Under(this Light light, Transform transform)
    {
        double scale = transform.MeanScale;
        return light switch
        {
            PointLight point =>
                new PointLight(light.Name, transform.Point(point.Position), point.Intensity * (scale * scale)),
            SphereLight ball when scale > 0 =>
                new SphereLight(light.Name, transform.Point(ball.Center), ball.Radius * scale, ball.Radiance),
            SphereLight ball => ball with { Radiance = default },
            SunLight sun when scale > 0 => sun with { Direction = transform.Direction(sun.Direction).Normalized() },
            SunLight sun => sun with { Irradiance = default },
            AreaLight area => Under(area, transform),
            _ => throw new ArgumentOutOfRangeException(nameof(light)),
        };
    }

    private static AreaLight Under(AreaLight light, Transform transform)
    {
        var vertices = Array.ConvertAll(light.Vertices, transform.Point);
        if (transform.Mirrors)
            Array.Reverse(vertices);
        return Polygon.IsCollinear(vertices)
            ? light with { Radiance = default }
            : new(light.Name, vertices, light.Radiance);
    }
}
