using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Shading.Round;

namespace Renderer.Core.Rendering;

/// <summary>
/// The space in which an object can change what is seen of a light (Loscos and Drettakis 1997): inside four planes from
/// the sides of the light's rectangle past the object, and beyond one parallel to the light.
/// </summary>
internal static class MotionVolume
{
    /// <summary>Planes with the volume in front of them; none if it is all of space, and null if it is empty.</summary>
    public static Plane[]? Of(SceneObject item, Light light, Tolerance tolerance)
    {
        if (!item.CastsShadow)
            return null;
        Vec3[] points = Array.ConvertAll(item.Mesh.Positions, item.Transform.Point);
        double margin = 1000 * tolerance.Lift;
        if (light is SunLight sun)
            return sun.IsUp ? Under(sun, points, margin) : null;
        var (axes, half) = light switch
        {
            AreaLight area when new LightFrame(area) is var frame => (frame.ToWorld, frame.HalfSize),
            SphereLight sphere => Before(sphere, Bounds.Of(points).Center),
            _ => (Aimed(light.Vertices[0], Bounds.Of(points).Center), default),
        };

        var depths = Array.ConvertAll(points, point => (point - axes.Origin).Dot(axes.Z));
        if (light is AreaLight && depths.Max() <= 0)
            return null;
        if (!(depths.Min() > margin))
            return [];
        return
        [
            Widened(axes.Origin + axes.Z * depths.Min(), axes.Z),
            Past(axes.X, half.X),
            Past(-axes.X, half.X),
            Past(axes.Y, half.Y),
            Past(-axes.Y, half.Y),
        ];

        Plane Past(Vec3 outwards, double reach)
        {
            Vec3 side = axes.Origin + outwards * reach;
            double slope = points.Select((point, i) => ((point - side).Dot(outwards) - margin) / depths[i]).Min();
            // A plane that leant the other way would cut the cube behind its square.
            slope = light is SphereLight ? Math.Min(slope, 0) : slope;
            return Widened(side, (outwards - axes.Z * slope).Normalized());
        }

        Plane Widened(Vec3 point, Vec3 normal) => Plane.Through(point - normal * margin, normal);
    }

    private static Transform Aimed(Vec3 origin, Vec3 target) =>
        Transform.Facing((target - origin).Normalized(), origin);

    /// <summary>A square in front of the cube that holds a sphere's windows, turned to an object.</summary>
    private static (Transform, Vec2) Before(SphereLight sphere, Vec3 target)
    {
        var (axes, reach) = (Aimed(sphere.Center, target), Math.Sqrt(3) * sphere.Radius);
        return (axes with { Origin = axes.Point(new(0, 0, reach)) }, new(reach, reach));
    }

    /// <summary>The planes lean out from the object by the sun's angular radius.</summary>
    private static Plane[] Under(SunLight sun, Vec3[] points, double margin)
    {
        var (axes, cone) = (Transform.Facing(sun.Direction, default), Cone.Of(sun));
        return [Touching(axes.Z), Leaning(axes.X), Leaning(-axes.X), Leaning(axes.Y), Leaning(-axes.Y)];

        Plane Leaning(Vec3 outwards) => Touching(outwards * cone.Cosine + axes.Z * cone.Sine);

        Plane Touching(Vec3 normal) => new(normal, margin - points.Min(point => point.Dot(normal)));
    }
}
