using Renderer.Core.Geometry;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>Reduces a region to the faces that matter in a ground plan.</summary>
internal static class Lids
{
    /// <summary>Of a box, both sides of its top: among buildings a higher eye sees all that a lower one does.</summary>
    public static IEnumerable<ConvexPolygon> Of(ViewRegion region, double epsilon) =>
        Tops(region).Select(face => Inset(face, epsilon));

    /// <summary>
    /// The same for a flat plan, where both sides of a face that is not upright are one. It is turned to face down, so
    /// that its edges look outwards.
    /// </summary>
    public static IEnumerable<ConvexPolygon> Footprints(ViewRegion region, double epsilon) => Tops(region)
        .Select(face => face.IsUpright(epsilon) ? face : face.FacingUp().Reversed())
        .DistinctBy(face => (face.Vertices[0], face.Vertices[1], face.Vertices[2]))
        .Select(face => Inset(face, epsilon));

    /// <summary>Whether a face is too narrow in plan to be told from a point.</summary>
    public static bool IsPoint(ConvexPolygon face, double epsilon) =>
        Upright.Flat(face.Bounds.Max - face.Bounds.Min).MaxNorm < 64 * epsilon;

    private static ConvexPolygon[] Tops(ViewRegion region) => region.Box is null
        ? region.Faces
        : ViewRegion.BothSidesOf(region.Faces.Where(face => face.Plane.Normal.Y > 0)).Faces;

    /// <summary>What lies along a source does not block it, so the edges move in: walls that they touch hold.</summary>
    private static ConvexPolygon Inset(ConvexPolygon face, double epsilon) => face.IsUpright(epsilon)
        ? face
        : face.Within([.. face.Fences(epsilon).Select(fence => fence.Raised(16 * epsilon))], epsilon) ?? face;
}
