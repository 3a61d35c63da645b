using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Scenes.CutOuts;

namespace Renderer.Core.Formats.Studios;

/// <summary>
/// Fits the studio's lights to the subject. A point's cost grows with the silhouette edges that cross its view of a
/// light, so foliage gets narrower lights of the same power.
/// </summary>
internal static class Intricacy
{
    /// <summary>The silhouette edges up to which the lights have their full size.</summary>
    private const double Plain = 5000;

    /// <summary>The share of their size that the lights keep: one of a few, which give a file short numbers.</summary>
    public static double LightScale(Scene scene, Vec3 toLight, Workers workers)
    {
        double edges = CutOut.Apply(scene.Objects, workers).Sum(item => (long)SilhouetteEdges(item, toLight));
        return edges <= Plain ? 1 : edges <= 2 * Plain ? 0.625 : edges <= 8 * Plain ? 0.4 : 0.25;
    }

    /// <summary>With every face turned to the light, an edge inside the outline runs both ways, and cancels.</summary>
    private static int SilhouetteEdges(SceneObject item, Vec3 toLight)
    {
        var positions = item.Mesh.Positions;
        int[] welded = Welding.FirstEqual(positions);
        Dictionary<(int, int), int> open = [];
        foreach (var (a, b, c) in item.Mesh.Triangles)
        {
            Vec3 normal = item.Transform.Normal((positions[b] - positions[a]).Cross(positions[c] - positions[a]));
            int turn = normal.Dot(toLight) > 0 ? 1 : -1;
            Add(welded[a], welded[b], turn);
            Add(welded[b], welded[c], turn);
            Add(welded[c], welded[a], turn);
        }
        return open.Count;

        void Add(int from, int to, int turn)
        {
            var edge = (Math.Min(from, to), Math.Max(from, to));
            if ((CollectionsMarshal.GetValueRefOrAddDefault(open, edge, out _) += Math.Sign(to - from) * turn) == 0)
                open.Remove(edge);
        }
    }
}
