using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// Something to see from, or to be seen: the fronts of convex polygons, the inside of a box, or a point.
/// </summary>
/// <param name="Faces">Those of a box face out. A point has none.</param>
/// <param name="Point">Null unless the region is a point.</param>
/// <param name="Box">Null unless the region is a box.</param>
internal sealed record ViewRegion(ConvexPolygon[] Faces, Vec3? Point = null, Bounds? Box = null)
{
    public Bounds Bounds => Point is { } point
        ? new(point, point)
        : Faces.Aggregate(Bounds.Empty, (all, face) => all.Including(face.Bounds));

    /// <summary>An area light is its emitting side.</summary>
    public static ViewRegion Of(Light light, TriangleSoup soup) => light is AreaLight area
        ? new(ScenePolygon.PiecesOf(area, soup.Tolerance))
        : new([], Point: light.Vertices[0]);

    public static ViewRegion Of(ViewCell cell, TriangleSoup soup)
    {
        if (cell is PolygonCell polygon)
            return BothSidesOf(ScenePolygon.PiecesOf(new(cell.Name, polygon.Vertices, default), soup.Tolerance));
        // What lies in a source's plane does not block it, so the faces move in: walls that the box touches hold.
        var box = ((BoxCell)cell).Box;
        Vec3 inset = Vec3.Min(new Vec3(1, 1, 1) * InsetOf(box, soup), (box.Max - box.Min) * 0.25);
        box = new(box.Min + inset, box.Max - inset);
        return new(FacesOf(box), Box: box);
    }

    public static double InsetOf(Bounds box, TriangleSoup soup) => 256 * Source.EpsilonFor(box, soup);

    public static ViewRegion BothSidesOf(IEnumerable<ConvexPolygon> polygons) =>
        new([.. polygons.SelectMany(polygon => (ConvexPolygon[])[polygon, polygon.Reversed()])]);

    /// <summary>
    /// A box that has sides even if this one is flat, and whose faces are well clear of what it holds.
    /// </summary>
    public static Bounds Padded(in Bounds box, double epsilon) => box.Grown(1024 * epsilon);

    /// <summary>The six faces, facing out.</summary>
    public static ConvexPolygon[] FacesOf(Bounds box)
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

    /// <summary>The part of a polygon that is inside a box region, or null.</summary>
    public ConvexPolygon? Enclosed(ConvexPolygon polygon, double epsilon) => Box is null
        ? null
        : Faces.Aggregate((ConvexPolygon?)polygon, (part, face) => part?.Clip(-face.Plane, epsilon));
}
