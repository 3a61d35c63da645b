using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Bsp;

/// <summary>What the BSP method builds once for a scene: shadow trees for each convex piece of each light.</summary>
internal sealed class BspScene
{
    public BspScene(PolygonScene scene, Budgets budgets, Workers workers, RenderStatistics statistics)
    {
        Polygons = scene;
        World = scene.Soup.Bounds.Grown(scene.Soup.Bounds.Size / 16 + 1000 * scene.Soup.Tolerance.Lift);
        Trees = statistics.Time("shadow_trees", () => BuildTrees(budgets, workers));
        statistics.Count("shadow_tree_nodes", Trees.SelectMany(trees => trees).Sum(trees => trees.NodeCount));
    }

    public PolygonScene Polygons { get; }

    /// <summary>The trees hold inside this box, which is around every surface.</summary>
    public Bounds World { get; }

    /// <summary>By light and piece.</summary>
    public ShadowTrees[][] Trees { get; }

    private ShadowTrees[][] BuildTrees(Budgets budgets, Workers workers)
    {
        var trees = Array.ConvertAll(Polygons.Pieces, pieces => new ShadowTrees[pieces.Length]);
        var jobs = trees
            .SelectMany((pieces, light) => pieces.Select((_, piece) => (Light: light, Piece: piece)))
            .ToArray();
        Meter allNodes = new(budgets.Nodes, workers.Cancellation), allSteps = new(budgets.Steps, workers.Cancellation);
        workers.For(jobs.Length, job =>
        {
            var (light, piece) = jobs[job];
            var shape = Polygons.Pieces[light][piece];
            var vertices = shape?.Vertices ?? Polygons.Lights[light].Vertices;
            trees[light][piece] = new(vertices, shape, Polygons.Tree, World, (nodes, steps) =>
            {
                allNodes.Spend(nodes);
                allSteps.Spend(steps);
            });
        });
        return trees;
    }
}
