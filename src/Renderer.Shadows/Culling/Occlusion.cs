using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Core.Raster;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Culling;

/// <summary>One frame's occluders, fused in a tree, and what they hide.</summary>
/// <remarks>
/// The tree is exact, and is built from the rasteriser's own view-space vertices. The rasteriser rounds its edges
/// outwards, so every sample in an 'in' leaf is sure to be covered by that leaf's occluder.
/// </remarks>
internal sealed class Occlusion
{
    private static readonly TreeLimits Unlimited =
        new() { Splits = int.MaxValue, Steps = long.MaxValue, IntegerBytes = long.MaxValue };

    private readonly ProjectedScene _scene;
    private readonly LabelledLeafTree _tree;
    private readonly OcclusionTest _test;

    public Occlusion(ProjectedScene scene, CancellationToken cancellation)
    {
        var (kernel, view, tolerance) = (new ExactKernel(), scene.View, scene.Soup.Tolerance);
        // Each face that ties with the last one drawn can take a sample's depth back by up to twice the tolerance. What
        // lies behind by more than all of them could add up to decides no sample, in whatever order they come.
        double depth = 2.0 * (scene.Entries.Length + 1) * tolerance.Coplanar
            + tolerance.Lift + 1e-14 * view.Eye.MaxNorm;
        // Towards the frame's corners, a ray is longer than its depth.
        double slant = view.IsPerspective ? 1 + (view.Width + view.Height) * view.PixelSize / 2 : 1;

        var viewpoint = new Viewpoint(kernel, view.InViewSpace(), scene.Near + depth, clips: true);
        _scene = scene;
        _tree = new(viewpoint, new(Unlimited, kernel, "culling", "", cancellation));
        _test = new(_tree.Budget, depth * slant);
    }

    /// <summary>The triangles that hid something new when they were added.</summary>
    public int Occluders { get; private set; }

    /// <summary>The work so far, in the steps of a <see cref="TreeBudget"/>.</summary>
    public long Steps => _tree.Budget.Steps;

    private Cell Root => _tree.Roots[0];

    public void Add(int triangle)
    {
        var facet = FacetOf(triangle);
        if (!_test.Hides(Root, facet.Corners) && _tree.Insert(Root, facet, _scene.Soup.Tolerance.Coplanar))
            Occluders++;
    }

    public bool Hides(int triangle) => _test.Hides(Root, FacetOf(triangle).Corners);

    /// <summary>The conservative test of a box of the world.</summary>
    public bool SurelyHides(Bounds box) => _test.SurelyHides(Root, new ViewBox(box, _scene.View));

    /// <summary>The exact test of a box, by the faces through which rays enter it (Bittner 4.9).</summary>
    public bool Hides(Bounds box)
    {
        var view = _scene.View;
        if (view.IsPerspective && box.Contains(view.Eye))
            return false;
        var seen = new ViewBox(box, view);
        for (int axis = 0; axis < 3; axis++)
        {
            bool seesLower = view.IsPerspective ? view.Eye[axis] <= box.Min[axis] : view.Forward[axis] > 0;
            bool seesUpper = view.IsPerspective ? view.Eye[axis] >= box.Max[axis] : view.Forward[axis] < 0;
            if ((seesLower || seesUpper) && !_test.Hides(Root, seen.Face(axis, seesUpper)))
                return false;
        }
        return true;
    }

    private Facet FacetOf(int triangle)
    {
        var (a, b, c) = _scene.Soup.Triangles[triangle];
        return new(triangle, _scene.Positions[a], _scene.Positions[b], _scene.Positions[c]);
    }
}
