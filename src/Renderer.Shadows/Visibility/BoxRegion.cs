using Renderer.Core.Geometry;

namespace Renderer.Shadows.Visibility;

/// <summary>Boxes as regions.</summary>
internal static class BoxRegion
{
    /// <summary>The six faces, facing out.</summary>
    public static ConvexPolygon[] Faces(Bounds box)
    {
        var ((x0, y0, z0), (x1, y1, z1)) = box;
        return
        [
            Face(new(-1, 0, 0), [new(x0, y0, z0), new(x0, y0, z1), new(x0, y1, z1), new(x0, y1, z0)]),
            Face(new(1, 0, 0), [new(x1, y0, z0), new(x1, y1, z0), new(x1, y1, z1), new(x1, y0, z1)]),
            Face(new(0, -1, 0), [new(x0, y0, z0), new(x1, y0, z0), new(x1, y0, z1), new(x0, y0, z1)]),
            Face(new(0, 1, 0), [new(x0, y1, z0), new(x0, y1, z1), new(x1, y1, z1), new(x1, y1, z0)]),
            Face(new(0, 0, -1), [new(x0, y0, z0), new(x0, y1, z0), new(x1, y1, z0), new(x1, y0, z0)]),
            Face(new(0, 0, 1), [new(x0, y0, z1), new(x1, y0, z1), new(x1, y1, z1), new(x0, y1, z1)]),
        ];

        static ConvexPolygon Face(Vec3 normal, Vec3[] corners) => new(corners, Plane.Through(corners[0], normal));
    }
}
