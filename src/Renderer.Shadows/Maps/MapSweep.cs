using Renderer.Core.Scenes;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>
/// Bittner's approximate occlusion sweep (5.3): fills a tree with a scene's triangles by their nearest corners, and
/// passes over those that it already hides.
/// </summary>
internal static class MapSweep
{
    public static LabelledLeafTree Run(TriangleSoup soup, Viewpoint viewpoint, TreeBudget budget)
    {
        var tree = new LabelledLeafTree(viewpoint, budget);
        var test = new OcclusionTest(budget, soup.Tolerance.Lift);
        Facet[] facets =
        [
            .. soup.Triangles.Select((corners, i) =>
                new Facet(i, soup.Positions[corners.A], soup.Positions[corners.B], soup.Positions[corners.C])),
        ];
        foreach (var root in tree.Roots)
        {
            List<Facet> inView = [.. facets.Where(facet => !test.SurelyHides(root, facet))];
            foreach (var (sector, inside) in Sectors.Of(tree, root, inView))
            {
                foreach (var facet in inside.OrderBy(facet => facet.Heights(root.Wall.Depth).Least))
                {
                    if (!test.Hides(sector, facet.Corners) && IsClearOfEye(facet))
                        tree.Insert(sector, facet, soup.Tolerance.Coplanar);
                }
            }
        }
        return tree;

        // A camera that stands on a surface sees it edge-on, whichever side rounding has put it on.
        bool IsClearOfEye(Facet facet) => facet.Polygon(viewpoint) is not null
            && (viewpoint.Near is not null || facet.Plane.Height(viewpoint.Eye.Position) > soup.Tolerance.Coplanar);
    }
}
