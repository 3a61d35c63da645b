using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Shadows.Baking;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Bsp;

/// <summary>What the BSP method builds once for a scene: its tree, and shadow trees for each convex piece of each light.</summary>
internal sealed class BspScene
{
    private readonly BspBudgets _budgets;

    public BspScene(IReadOnlyList<Light> lights, TriangleSoup soup, BspBudgets budgets, Workers workers, RenderStatistics statistics)
    {
        _budgets = budgets;
        budgets.Triangles.Check(soup.Triangles.Length);
        var polygons = statistics.Time("merge", () => ScenePolygon.Of(soup));
        budgets.Polygons.Check(polygons.Length);
        Tree = statistics.Time("scene_tree", () => new SceneTree(polygons, [.. lights.Select(light => light.Vertices)], soup.Tolerance.Coplanar, pieces =>
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            budgets.Pieces.Check(pieces);
        }));

        Lights = lights;
        Frames = [.. lights.Select(light => light is AreaLight area ? new LightFrame(area) : null)];
        Pieces = [.. lights.Select(light => light is AreaLight area ? ScenePolygon.PiecesOf(area, soup.Tolerance) : [])];
        var margin = new Vec3(1, 1, 1) * (soup.Bounds.Size / 16 + 1000 * soup.Tolerance.Lift);
        World = new(soup.Bounds.Min - margin, soup.Bounds.Max + margin);
        Trees = statistics.Time("shadow_trees", () => BuildTrees(workers));

        statistics.Count("polygons", polygons.Length);
        statistics.Count("scene_tree_pieces", Tree.PieceCount);
        statistics.Count("shadow_tree_nodes", Trees.SelectMany(trees => trees).Sum(trees => trees.NodeCount));
    }

    public SceneTree Tree { get; }

    /// <summary>The trees hold inside this box, which is around every surface.</summary>
    public Bounds World { get; }

    public IReadOnlyList<Light> Lights { get; }

    /// <summary>By light; null for a point light.</summary>
    public LightFrame?[] Frames { get; }

    /// <summary>By light, its convex pieces; none for a point light.</summary>
    public ConvexPolygon[][] Pieces { get; }

    /// <summary>By light, the trees of each piece, or the one of a point light.</summary>
    public ShadowTrees[][] Trees { get; }

    /// <summary>Splits every polygon into fragments that have one region for each light, on each side.</summary>
    public Patch[] Classify(Workers workers)
    {
        var patches = new List<Patch>[Tree.Polygons.Length];
        long fragments = 0;
        workers.For(patches.Length, index =>
        {
            var polygon = Tree.Polygons[index];
            // Contacts and hard shadows come first: light jumps at their edges, so they bound the patches.
            List<MeshFace> sharp = [.. Contacts.Split(polygon.Shape, Tree).Select(piece => new MeshFace(piece, Region.None, Region.None))];
            patches[index] = Pipeline<PointLight>(sharp, workers).ConvertAll(face =>
            {
                var faces = Pipeline<AreaLight>([face], workers);
                _budgets.Fragments.Check(Interlocked.Add(ref fragments, faces.Count));
                return new Patch(face.Shape, polygon.Triangle, [.. faces]);
            });
        });
        return [.. patches.SelectMany(list => list)];
    }

    /// <summary>The fragments of one light are the input to the next.</summary>
    private List<MeshFace> Pipeline<TLight>(List<MeshFace> faces, Workers workers)
    {
        foreach (var trees in Trees.Where((_, light) => Lights[light] is TLight).SelectMany(trees => trees))
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            faces =
            [
                .. from face in faces
                   from front in trees.Classify(face.Shape, face.Shape.Plane.Normal)
                   from back in trees.Classify(front.Piece, -face.Shape.Plane.Normal)
                   select new MeshFace(back.Piece, face.Front | front.Region, face.Back | back.Region),
            ];
            _budgets.Fragments.Check(faces.Count);
        }
        return faces;
    }

    private ShadowTrees[][] BuildTrees(Workers workers)
    {
        var trees = Array.ConvertAll(Pieces, pieces => new ShadowTrees[Math.Max(1, pieces.Length)]);
        var jobs = trees.SelectMany((pieces, light) => pieces.Select((_, piece) => (Light: light, Piece: piece))).ToArray();
        long allNodes = 0, allSteps = 0;
        workers.For(jobs.Length, job =>
        {
            var (light, piece) = jobs[job];
            var shape = Pieces[light].ElementAtOrDefault(piece);
            trees[light][piece] = new((shape?.Vertices ?? Lights[light].Vertices), shape, Tree, World, (nodes, steps) =>
            {
                workers.Cancellation.ThrowIfCancellationRequested();
                _budgets.Nodes.Check(Interlocked.Add(ref allNodes, nodes));
                _budgets.Steps.Check(Interlocked.Add(ref allSteps, steps));
            });
        });
        return trees;
    }
}
