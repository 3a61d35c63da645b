using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;
using Renderer.Core.Scenes;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>
/// A view as a planar graph (Bittner 2002, chapter 5). Its faces and their adjacency are exact; the vertices are
/// rounded once that is settled.
/// </summary>
internal sealed class VisibilityMap
{
    public const double DefaultCreaseAngle = 30;

    private readonly TriangleSoup _soup;

    /// <exception cref="Core.Execution.BudgetExceededException">The view is past one of the limits.</exception>
    public VisibilityMap(
        TriangleSoup soup, Chart chart, double creaseAngle = DefaultCreaseAngle, TreeLimits? limits = null,
        CancellationToken cancellation = default)
    {
        var kernel = new ExactKernel();
        var budget = new TreeBudget(limits ?? new() { Splits = 1_000_000 }, kernel, "the visibility map",
            "use simpler models, or a narrower view", cancellation);
        (_soup, Chart, Classifier) = (soup, chart, new(soup, chart, creaseAngle));

        var tree = MapSweep.Run(soup, chart.CreateViewpoint(kernel, soup.Bounds), budget);
        Cell[] cells = [.. tree.Leaves()];
        var intervals = new CellMap(tree.Viewpoint, cells, budget, cutsCrossings: false).Intervals;
        var regions = new CellRegions(cells, intervals, ShowSame);
        (Vertices, Edges) = EdgeJoiner.Join(intervals, regions, chart, Classifier);
        Faces = RingTracer.Faces(regions, Vertices, Edges, chart);
        (Cells, Steps) = (cells.Length, budget.Steps);

        bool ShowSame(Facet? one, Facet? other) => one == other || (one is not null && other is not null
            && soup.Parts[one.Triangle] == soup.Parts[other.Triangle]
            && one.IsLevelWith(other, soup.Tolerance.Coplanar));
    }

    public Chart Chart { get; }

    public EdgeClassifier Classifier { get; }

    /// <summary>Places in the <see cref="Chart"/>.</summary>
    public IReadOnlyList<Vec3> Vertices { get; }

    public IReadOnlyList<MapEdge> Edges { get; }

    public IReadOnlyList<MapFace> Faces { get; }

    /// <summary>The convex leaves of the tree that the faces were made of.</summary>
    public int Cells { get; }

    /// <summary>What it took of its budget.</summary>
    public long Steps { get; }

    /// <summary>The edge that a face's ring names, in the ring's direction.</summary>
    public MapEdge Along(int step) => step < 0 ? Edges[~step].Reversed : Edges[step];

    /// <summary>The place of a triangle's object in the scene.</summary>
    public int ObjectOf(Facet facet) => _soup.Parts[facet.Triangle];

    public string NameOf(int part) => _soup.Objects[part].Name;

    /// <summary>The point of a surface that is seen at a vertex.</summary>
    public Vec3 PointOn(Facet facet, int vertex)
    {
        // Rounding can take a ray anywhere along a surface that is all but edge-on.
        var point = Chart.Hit(Vertices[vertex], facet.Plane).Point;
        return point.IsFinite ? Vec3.Min(Vec3.Max(point, _soup.Bounds.Min), _soup.Bounds.Max) : facet.Centre;
    }
}
