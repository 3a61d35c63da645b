using Renderer.Core.Geometry;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Meshing;

/// <summary>The polygons of one moving object, as one frame has them.</summary>
internal sealed class Mover(ScenePolygon[] polygons, double epsilon)
{
    // If the object is a convex solid that blocks light, the plane of each polygon turned to face out.
    private readonly Plane[]? _hull = polygons[0].CastsShadow ? HullOf(polygons, epsilon) : null;

    public ScenePolygon[] Polygons => polygons;

    /// <summary>
    /// For each polygon, the sides that the object does not hide from all of a light; a polygon with none is never the
    /// first to block a ray. This much of the occlusion tree's answer costs next to nothing.
    /// </summary>
    public Side[] SidesOpenTo(Emitter light)
    {
        var hull = _hull is null ? [] : Array.ConvertAll(_hull, light.ToLocal);
        bool isLightOutside = Array.Exists(hull, plane => light.Vertices.Min(plane.Height) > epsilon);
        var sides = new Side[polygons.Length];
        for (int i = 0; i < sides.Length; i++)
        {
            sides[i] = !isLightOutside ? Side.Both
                : !hull[i].SideOf(light.Vertices, epsilon).HasFlag(Side.Front) ? Side.On
                : _hull![i] == polygons[i].Shape.Plane ? Side.Front
                : Side.Back;
        }
        return sides;
    }

    /// <summary>Polygons that lie on their hull cover it if, all facing out, their edges cancel.</summary>
    private static Plane[]? HullOf(ScenePolygon[] polygons, double epsilon)
    {
        Vec3[] corners = [.. polygons.SelectMany(polygon => polygon.Shape.Vertices).Distinct()];
        var hull = new Plane[polygons.Length];
        HashSet<Segment> open = [];
        for (int i = 0; i < hull.Length; i++)
        {
            var side = polygons[i].Shape.Plane.SideOf(corners, epsilon);
            if (side is Side.On or Side.Both)
                return null;
            var face = side == Side.Back ? polygons[i].Shape : polygons[i].Shape.Reversed();
            hull[i] = face.Plane;
            for (int j = 0; j < face.Vertices.Length; j++)
            {
                var (from, to) = (face.Vertices[j], face.After(j));
                if (!open.Remove(new(to, from)) && !open.Add(new(from, to)))
                    return null;
            }
        }
        return open.Count == 0 ? hull : null;
    }
}
