using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Partitioning;

/// <summary>
/// A scene as the object-space methods take it: convex polygons in a BSP tree, and lights in convex pieces.
/// </summary>
internal sealed class PolygonScene
{
    private PolygonScene(IReadOnlyList<Light> lights, TriangleSoup soup, SceneTree tree, int[] polygonOf)
    {
        (Lights, Soup, Tree, PolygonOf) = (lights, soup, tree, polygonOf);
        Frames = [.. lights.Select(light => light is AreaLight area ? new LightFrame(area) : null)];
        Pieces = [.. lights.Select(PiecesOf)];

        ConvexPolygon?[] PiecesOf(Light light) =>
            light is AreaLight area ? ScenePolygon.PiecesOf(area, soup.Tolerance) : (ConvexPolygon?[])[null];
    }

    public TriangleSoup Soup { get; }

    public SceneTree Tree { get; }

    /// <summary>By triangle, the polygon that it became part of; -1 for one too thin to have a plane.</summary>
    public int[] PolygonOf { get; }

    public IReadOnlyList<Light> Lights { get; }

    /// <summary>By light; null for a point light.</summary>
    public LightFrame?[] Frames { get; }

    /// <summary>By light, its convex pieces; for a point light, one null.</summary>
    public ConvexPolygon?[][] Pieces { get; }

    public static PolygonScene Of(
        IReadOnlyList<Light> lights, TriangleSoup soup, Budgets budgets, Workers workers, RenderStatistics statistics)
    {
        budgets.Triangles.Check(soup.Triangles.Length);
        var polygonOf = new int[soup.Triangles.Length];
        var polygons = statistics.Time("merge", () => ScenePolygon.Of(soup, polygonOf));
        budgets.Polygons.Check(polygons.Length);
        Vec3[][] outlines = [.. lights.Select(light => light.Vertices)];
        double epsilon = soup.Tolerance.Coplanar;
        var tree = statistics.Time("scene_tree", () => new SceneTree(polygons, outlines, epsilon, pieces =>
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            budgets.Pieces.Check(pieces);
        }));
        statistics.Count("polygons", polygons.Length);
        statistics.Count("scene_tree_pieces", tree.PieceCount);
        return new(lights, soup, tree, polygonOf);
    }

    public PolygonScene LitBy(IReadOnlyList<Light> lights) => new(lights, Soup, Tree, PolygonOf);
}
