using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// Proves with one ray that a finely divided surface hides a target, which would take a subtraction for each of its
/// faces. As a segment moves, the parity of its crossings with a sheet changes only if it passes the sheet's rim, or
/// one of its ends passes through the sheet. So if neither can happen and one count is odd, every segment is blocked.
/// </summary>
internal sealed class ParityTest
{
    // Neighbours touch a polygon along its edges, so this much of it, in tolerances, is left out.
    private const int Border = 8;

    private readonly PolygonHierarchy _scene;
    private readonly Source _source;
    private readonly double _epsilon;
    private readonly Lazy<int[]> _throughSource;

    // Whole surfaces hide their insides, and the parts between their folds hide what is behind them.
    private readonly Sheets[] _divisions;

    public ParityTest(PolygonHierarchy scene, Sheets surfaces, Source source)
    {
        (_scene, _source, _epsilon) = (scene, source, source.Epsilon);
        _divisions = [surfaces, surfaces.SeenFrom(source.Center)];
        _throughSource = new(() => source.Corners.Length > 1
            ? PiecesThrough(source.Shape!)
            : [.. scene.PiecesNear(Bounds.Of(source.Corners).Grown(64 * _epsilon))]);
    }

    /// <summary>False means only that this test cannot tell.</summary>
    /// <param name="target">What to test.</param>
    /// <param name="own">The piece that it is part of.</param>
    public bool Hides(Blocker target, int own)
    {
        var shape = target.Shape;
        // Off centre, so that the ray does not run along an edge of a regular scene.
        Vec3 from = _source.Center, to = shape.Center + (shape.Vertices[0] - shape.Center) * (1 / Math.PI);
        if (shape.Plane.Height(from) <= Border * _epsilon && _source.Shape?.Clip(shape.Plane, _epsilon) is { } facing)
            from = facing.Center;
        if (shape.Plane.Height(from) <= Border * _epsilon || !IsWellInside(shape, to))
            return false;
        List<Crossing> crossings = [];
        _scene.Cross(from, to, _epsilon, crossings);
        // A loose polygon takes the search a single subtraction.
        crossings.RemoveAll(crossing => crossing.Piece == own || _divisions[0].IsLoose(crossing.Piece));
        if (crossings.Count == 0)
            return false;
        if (!crossings.TrueForAll(at => IsWellInside(_scene.Pieces[at.Piece].Shape, from + (to - from) * at.Share)))
            return false;

        int[] atEnds = [.. PiecesThrough(shape).Where(piece => piece != own), .. _throughSource.Value];
        var hull = Hull(shape);
        return _divisions.SelectMany(sheets => crossings.CountBy(crossing => sheets.Of(crossing.Piece)))
            .Any(struck => struck.Value % 2 == 1 && !atEnds.Any(struck.Key.Pieces.Contains)
                && !struck.Key.Rim.Value.AnyWithin(hull, _epsilon));
    }

    private bool IsWellInside(ConvexPolygon polygon, Vec3 point) => Enumerable.Range(0, polygon.Vertices.Length)
        .All(edge => polygon.Fence(edge).Height(point) < -2 * Border * _epsilon);

    /// <summary>The occluders that cross or touch the inside of a polygon.</summary>
    private int[] PiecesThrough(ConvexPolygon polygon)
    {
        Plane[] inside = [.. Enumerable.Range(0, polygon.Vertices.Length)
            .Select(edge => -polygon.Fence(edge).Raised(-Border * _epsilon))];
        Plane[] slab = [polygon.Plane.Raised(-2 * _epsilon), -polygon.Plane.Raised(2 * _epsilon)];
        return [.. _scene.PiecesNear(polygon.Bounds.Grown(_epsilon)).Where(near =>
            _scene.Pieces[near] is (var shape, _, true)
            && shape.Within(inside, _epsilon)?.Within(slab, 0) is not null)];
    }

    /// <summary>Planes, facing in, that hold all segments from the source to a target, with a margin.</summary>
    private Plane[] Hull(ConvexPolygon target)
    {
        Vec3[] corners = _source.Corners, all = [.. corners, .. target.Vertices];
        List<Plane> planes = _source.Shape is { } source ? [target.Plane, source.Plane] : [target.Plane];
        foreach (var (outline, others) in (ReadOnlySpan<(Vec3[], Vec3[])>)
            [(corners, target.Vertices), (target.Vertices, corners)])
        {
            for (int i = 0; i < outline.Length; i++)
            {
                foreach (var other in others)
                {
                    Vec3 normal = (outline[(i + 1) % outline.Length] - outline[i]).Cross(other - outline[i]);
                    var plane = Plane.Through(other, normal.Normalized());
                    if (plane.Normal.IsFinite && plane.SideOf(all, _epsilon) is var side and (Side.Front or Side.Back))
                        planes.Add(side == Side.Front ? plane : -plane);
                }
            }
        }
        return [.. planes.Select(plane => plane.Raised(-Border * _epsilon))];
    }
}
