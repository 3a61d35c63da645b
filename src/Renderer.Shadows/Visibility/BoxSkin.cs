using Renderer.Core.Geometry;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// The thin layer between a face of a box region, which has been moved in, and the floor or wall that the box touches.
/// Lines that run far along that layer are too nearly parallel to it to be told apart, and would seem to slip under
/// what stands on the floor. They show nothing that the neighbouring faces do not, so they are left out.
/// </summary>
internal sealed class BoxSkin
{
    private readonly Plane _outer;
    private readonly Plane[] _layer;
    private readonly double _epsilon;
    private readonly bool _isSealed;

    public BoxSkin(ConvexPolygon face, double thickness, double epsilon, PolygonHierarchy scene)
    {
        (_outer, _epsilon) = (face.Plane.Raised(thickness), epsilon);
        _layer = [-_outer, .. Enumerable.Range(0, face.Vertices.Length).Select(edge => -face.Fence(edge))];

        List<ConvexPolygon> open = [face];
        foreach (var (shape, _, blocks) in scene.PiecesNear(face.Bounds.Grown(thickness)).Select(i => scene.Pieces[i]))
        {
            if (!blocks || shape.SideOf(face.Plane, epsilon) != Side.Front || !IsInLayer(shape))
                continue;
            List<ConvexPolygon> rest = [];
            var cover = ConvexSolid.Through(shape);
            open.RemoveAll(part => cover.Buries(part, epsilon, rest));
            open.AddRange(rest);
        }
        _isSealed = open.Count == 0;
    }

    /// <summary>
    /// Of a polygon that ends within the layer, or of any if a wall covers the face, only the part at the face.
    /// </summary>
    public ConvexPolygon? Trim(ConvexPolygon target) =>
        _isSealed || IsInLayer(target) ? target.Within(_layer, _epsilon) : target;

    private bool IsInLayer(ConvexPolygon polygon) => polygon.SideOf(_outer, _epsilon) == Side.Back;
}
