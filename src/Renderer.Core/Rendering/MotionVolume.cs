using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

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
        var (axes, half) = light is AreaLight area && new LightFrame(area) is var frame
            ? (frame.ToWorld, frame.HalfSize)
            : (Aimed(light.Vertices[0], Bounds.Of(points).Center), default);

        double margin = 1000 * tolerance.Lift;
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
            return Widened(side, (outwards - axes.Z * slope).Normalized());
        }

        Plane Widened(Vec3 point, Vec3 normal) => Plane.Through(point - normal * margin, normal);
    }

    private static Transform Aimed(Vec3 origin, Vec3 target)
    {
        Vec3 z = (target - origin).Normalized();
        Vec3 x = z.Cross(Math.Abs(z.Z) < 0.9 ? new(0, 0, 1) : new(1, 0, 0)).Normalized();
        return new(x, z.Cross(x), z, origin);
    }
}
