using Renderer.Core.Geometry;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// Finds what may be visible in one shaft. Where the test of a node meets open lines, a ray along one of them finds the
/// occluder to merge into the tree. So the tree holds only occluders that hide something, in whatever order they lie.
/// </summary>
/// <param name="scene">What to sweep.</param>
/// <param name="shaft">Where to look.</param>
/// <param name="budget">This sweep's own, because what it has spent decides when it stops testing.</param>
internal sealed class CullingSweep(PolygonHierarchy scene, Shaft shaft, LineBudget budget)
    : OcclusionSweep<Shaft>(scene, shaft, budget)
{
    // The tree only saves searches. It gets a little to start with, and then about what it has saved.
    private const int StepsPerPiece = 2, StepsPerCulledPiece = 10;

    private readonly long _allowance = StepsPerPiece * (long)PiecesIn(scene, shaft, 0);
    private readonly Dictionary<(int Piece, Side Side), Occluder?> _occluders = [];
    private readonly List<Crossing> _crossings = [];

    private bool IsWorthwhile =>
        Budget.Spent < _allowance + StepsPerCulledPiece * Culled && Tree.Vertices < OcclusionTree.MaxVertices;

    /// <summary>
    /// The sides that were not proved hidden. One piece is not worth more than the conservative test.
    /// </summary>
    public List<(int Piece, Side Side)> Run() =>
    [
        .. SweepSides().Where(met => !(IsWorthwhile && Tree.SurelyHides(met.Probe)))
            .Select(met => (met.Piece, met.Side)),
    ];

    protected override bool IsHidden(in Probe face)
    {
        var target = face.Blocker;
        return IsWorthwhile && Tree.Hides(face, open => IsWorthwhile ? FindOccluder(open, target) : null);
    }

    /// <summary>An estimate, which does not look into small nodes.</summary>
    private static int PiecesIn(PolygonHierarchy scene, Shaft shaft, int index)
    {
        var node = scene[index];
        if (node.Size == 0 || !shaft.MayMeet(node.Box))
            return 0;
        return node.Size <= Math.Max(1, scene.Pieces.Length / 256)
            ? node.Size
            : Enumerable.Range(node.First, node.Children).Sum(child => PiecesIn(scene, shaft, child));
    }

    private Occluder? FindOccluder(Polyhedron open, Blocker target)
    {
        var (from, to) = Shaft.Source.Ends(open.InnerLine(Epsilon), target);
        Scene.Cross(from, to, Epsilon, _crossings);
        Budget.Spend(1 + _crossings.Count / 8);
        return _crossings.Select(crossing => OccluderOf(crossing.Piece, crossing.Side))
            .Where(occluder => occluder?.Blocker.Precedes(target, Epsilon) == true)
            .MaxBy(occluder => occluder!.Value.Blocker.Cover(open));
    }

    private Occluder? OccluderOf(int piece, Side side)
    {
        if (!_occluders.TryGetValue((piece, side), out var occluder))
        {
            if (Shaft.Source.BlockerOf(Scene.Pieces[piece].Shape, side) is { } blocker
                && Shaft.Depths(blocker.Shape) is var (_, most))
            {
                occluder = new(blocker, most);
            }
            _occluders[(piece, side)] = occluder;
        }
        return occluder;
    }
}
