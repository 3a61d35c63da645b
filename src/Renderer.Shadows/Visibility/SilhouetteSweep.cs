using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// Finds the silhouette edges in one shaft (Bittner 2002, section 8.12.3). Every occluder goes into the tree, and an
/// edge is a silhouette if the lines that graze it make a facet of a cell that is still free.
/// </summary>
internal sealed class SilhouetteSweep : OcclusionSweep<Shaft>
{
    private const int MaxSubdivisions = 4;

    private SilhouetteSweep(PolygonHierarchy scene, Shaft shaft, LineBudget budget)
        : base(scene, shaft, budget)
    {
    }

    /// <summary>A shaft whose tree grows too large is done again in quarters.</summary>
    public static List<OutlineEdge> Find(
        PolygonHierarchy scene, Shaft shaft, LineBudget budget, int subdivisions = 0) =>
        new SilhouetteSweep(scene, shaft, budget).Run() ?? (subdivisions < MaxSubdivisions
            ? [.. shaft.Quarters().SelectMany(quarter => Find(scene, quarter, budget, subdivisions + 1))]
            : throw LineBudget.Exceeded(OcclusionTree.MaxVertices, "vertices to one occlusion tree"));

    protected override bool IsHidden(in Probe face) => Tree.Hides(face);

    private List<OutlineEdge>? Run()
    {
        List<(int Piece, Side Side, Blocker Blocker)> occluders = [];
        foreach (var (piece, side, probe) in SweepSides().Where(met => Scene.Pieces[met.Piece].Blocks))
        {
            // It matters only whether a line is blocked, not where.
            Tree.Insert(probe, depth: double.MinValue);
            if (Tree.Vertices > OcclusionTree.MaxVertices)
                return null;
            occluders.Add((piece, side, probe.Blocker));
        }

        List<OutlineEdge> edges = [];
        foreach (var (piece, side, blocker) in occluders)
        {
            var (shape, polygon, _) = Scene.Pieces[piece];
            shape = side == Side.Front ? shape : shape.Reversed();
            for (int i = 0; i < shape.Vertices.Length; i++)
            {
                if (IsSilhouette(blocker, [shape.Vertices[i], shape.After(i)]))
                    edges.Add(OutlineEdge.Of(polygon, shape.Vertices[i], shape.After(i)));
            }
        }
        return edges;
    }

    private bool IsSilhouette(Blocker blocker, Vec3[] ends)
    {
        var (source, epsilon) = (Shaft.Source, Epsilon);
        if (source.Shape?.Plane.SideOf(ends, epsilon).HasFlag(Side.Front) == false
            || source.Edges(ends) is not [var edge, _])
        {
            return false;
        }
        // The lines that pass outside this edge but inside all the others.
        var others = blocker.Hyperplanes.Where(other => (other.Direction - edge.Direction).Length > 1e-6);
        var beyond = blocker with { Hyperplanes = [.. others, -edge] };
        return Tree.AnyFreeCell(
            new(beyond, source.LinesTo(ends), Depth: 0),
            cell => beyond.Intersect(cell, epsilon, Budget)?.FacetIn(edge, epsilon)?.HoldsLines(epsilon) == true);
    }
}
