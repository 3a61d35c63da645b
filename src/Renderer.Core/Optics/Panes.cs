using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Optics;

/// <summary>
/// Finds the glass that has no inside, and so is both boundaries of a pane in one: each connected piece that is flat.
/// One object often holds all the windows of a house.
/// </summary>
internal sealed class Panes(TriangleSoup soup)
{
    // By part and vertex of its mesh.
    private readonly bool[][] _isOnPane =
        Array.ConvertAll(soup.Objects, item => item.Material.IsGlass ? InFlatPieces(item.Mesh) : []);

    /// <summary>Whether a triangle of glass is part of a pane.</summary>
    public bool Hold(int triangle) =>
        _isOnPane[soup.Parts[triangle]][soup.Original.MeshCornersOf(soup.OriginalOf(triangle)).Positions.A];

    private static bool[] InFlatPieces(Mesh mesh)
    {
        var (pieceOf, count) = Connectivity.Pieces(Welding.FirstEqual(mesh.Positions), mesh.Triangles);
        bool[] isFlat = new bool[count];
        foreach (var piece in mesh.Positions.Index().GroupBy(vertex => pieceOf[vertex.Index], vertex => vertex.Item))
            isFlat[piece.Key] = IsFlat([.. piece]);
        return Array.ConvertAll(pieceOf, piece => isFlat[piece]);
    }

    private static bool IsFlat(Vec3[] points)
    {
        Vec3 first = points[0], normal = Polygon.SpanningNormal(points).Normalized();
        // Files round their coordinates, so a pane at an angle is not quite flat.
        double thickness = 1e-5 * Bounds.Of(points).Size;
        return Array.TrueForAll(points, point => Math.Abs((point - first).Dot(normal)) <= thickness);
    }
}
