using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>Stands in for the sun at a finite distance.</summary>
internal static class SunWindow
{
    /// <summary>
    /// A square that every ray from the scene to the sun passes through. Only the cone decides the light, so its place
    /// costs no accuracy: nearer it would take in more edges, and further it would blunt the culling.
    /// </summary>
    public static AreaLight Of(SunLight sun, Bounds scene)
    {
        var cone = Cone.Of(sun);
        double radius = RadiusOf(scene), distance = radius * Math.Clamp(4 * cone.Cosine / cone.Sine, 2, 1024);
        var axes = Transform.Facing(sun.Direction, scene.Center - sun.Direction * distance);
        return new(sun.Name, Square(axes, (distance * cone.Sine + radius) / cone.Cosine), sun.Radiance);
    }

    /// <summary>A point in the direction of a hard sun, so many times the scene's radius away.</summary>
    public static PointLight Point(SunLight sun, Bounds scene, double radii) =>
        new(sun.Name, scene.Center - sun.Direction * (RadiusOf(scene) * radii), default);

    /// <summary>Around the origin of some axes, facing along Z.</summary>
    public static Vec3[] Square(Transform axes, double half) =>
    [
        axes.Point(new(-half, -half, 0)), axes.Point(new(half, -half, 0)),
        axes.Point(new(half, half, 0)), axes.Point(new(-half, half, 0)),
    ];

    private static double RadiusOf(Bounds scene) => scene.Size > 0 ? 0.501 * (scene.Max - scene.Min).Length : 1;
}
