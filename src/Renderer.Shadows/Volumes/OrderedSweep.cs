using Renderer.Core.Geometry;
using Renderer.Shadows.FromPoint;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Volumes;

/// <summary>Fills a tree strictly from front to back, in the order of a secondary BSP tree.</summary>
internal static class OrderedSweep
{
    /// <summary>
    /// Takes polygons that face the light, which may cross, overlap and come in any order. Also gives the number of
    /// pieces that they were cut into to put them in order.
    /// </summary>
    public static (LabelledLeafTree Tree, int Fragments) Run(
        Viewpoint viewpoint, IReadOnlyList<ExactPolygon> polygons, VolumeBudget budget)
    {
        var tree = new LabelledLeafTree(viewpoint, budget);
        int fragments = 0;
        foreach (var root in tree.Roots)
        {
            List<ExactPolygon> parts = [];
            foreach (var polygon in polygons)
            {
                budget.CheckWork();
                if (root.Clip(polygon) is { } part)
                    parts.Add(part);
            }
            foreach (var (sector, inside) in Sectors.Of(tree, root, parts))
            {
                var secondary = new BspTree<ExactPolygon>(
                    inside, isLastResort: _ => false, count => budget.CheckFragments(fragments + count));
                fragments += secondary.PolygonCount;

                // Every polygon faces the light, so each run is a single node.
                foreach (var run in secondary.FrontToBack(_ => Side.Front))
                {
                    foreach (var polygon in secondary.Nodes[run.Start.Value].Polygons)
                        tree.InsertBehind(sector, polygon);
                }
            }
        }
        return (tree, fragments);
    }
}
