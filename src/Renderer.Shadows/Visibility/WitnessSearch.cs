using Renderer.Core.Geometry;
using Renderer.Core.Tracing;
using Renderer.Shadows.LineSpace;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// Settles exactly whether a source sees a target. Occluders are cut at the planes of both, so depth plays no part, and
/// are subtracted from the lines between the two until none is left or one is clear. This walks an occlusion tree
/// without storing it; a ray through each cell picks the occluder, so only those that matter are met.
/// </summary>
/// <remarks>For one thread at a time.</remarks>
internal sealed class WitnessSearch(PolygonHierarchy scene, Bvh triangles, Source source, LineBudget budget)
{
    private const int Glances = 16, ShortSearch = 4;

    private readonly double _epsilon = source.Epsilon;
    private readonly Stack<Polyhedron> _cells = [];
    private readonly List<(Plucker Hyperplane, Polyhedron Outside)> _cuts = [];
    private readonly List<Crossing> _crossings = [];
    private readonly Dictionary<(int Piece, Side Side), Blocker?> _blockers = [];
    private int _lastBlocker = -1;

    /// <summary>Tries a few rays, which is enough for most of what is visible.</summary>
    public Witness? Glance(Blocker target)
    {
        budget.Spend(1);
        for (int i = 1; i <= Glances; i++)
        {
            Vec3 from = source.Corners.Length == 1 ? source.Center : Scatter(source.Shape!.Vertices, i, 0.8567, 0.7339);
            if (Verify(from, Scatter(target.Shape.Vertices, i, 0.6287, 0.5386), target) is { } witness)
                return witness;
        }
        return null;
    }

    /// <summary>Looks through all the lines of some shafts that strike a target.</summary>
    /// <param name="target">What to look for.</param>
    /// <param name="shafts">Where to look.</param>
    /// <param name="isHidden">A dearer proof, which is tried once if the search grows long.</param>
    public Sighting Search(Blocker target, IEnumerable<Shaft> shafts, Func<bool>? isHidden = null)
    {
        _cells.Clear();
        _blockers.Clear();
        foreach (var shaft in shafts)
        {
            if (target.Intersect(shaft.Lines, _epsilon, budget) is { } lines)
                _cells.Push(lines);
        }

        Sighting sighting = default;
        for (int tried = 0; _cells.TryPop(out var cell); tried++)
        {
            if (tried == ShortSearch && isHidden?.Invoke() == true)
                return default;
            budget.Spend(1);
            var line = cell.InnerLine(_epsilon);
            if (TrimToSource(cell, line))
                continue;
            var (from, to) = source.Ends(line, target);
            if (SubtractOccluder(cell, from, to, target))
                continue;
            if ((Verify(from, to, target) ?? TryExtremalLines(cell, from, to, target)) is { } witness)
                return Sighting.By(witness);
            sighting = Sighting.Unverified;
        }
        return sighting;
    }

    /// <summary>
    /// A point of a polygon from a low-discrepancy sequence that favours the rim, where things peep out.
    /// </summary>
    private static Vec3 Scatter(Vec3[] outline, int index, double stepAround, double stepOut)
    {
        double around = index * stepAround % 1 * outline.Length, inward = index * stepOut % 1;
        Vec3 corner = outline[(int)around], next = outline[((int)around + 1) % outline.Length], sum = default;
        Vec3 rim = corner + (next - corner) * (around % 1);
        foreach (var vertex in outline)
            sum += vertex - rim;
        return rim + sum * ((0.01 + 0.9 * inward * inward) / outline.Length);
    }

    private bool TrimToSource(Polyhedron cell, in Plucker line)
    {
        if (source.RimMissedBy(line) is not { } edge || cell.SideOf(edge, _epsilon) == Side.Front)
            return false;
        if (cell.Clip(edge, _epsilon) is { } inside && inside.HoldsLines(_epsilon))
            _cells.Push(inside);
        return true;
    }

    /// <summary>Replaces a cell by what is left of it without the best occluder on a line, if there is one.</summary>
    private bool SubtractOccluder(Polyhedron cell, Vec3 from, Vec3 to, Blocker target)
    {
        scene.Cross(from, to, _epsilon, _crossings);
        budget.Spend(_crossings.Count / 8);
        var struck = _crossings.Select(crossing => PartBefore(target, crossing.Piece, crossing.Side)).OfType<Blocker>();
        foreach (var blocker in struck.OrderByDescending(blocker => blocker.Cover(cell)))
        {
            // All its lines graze one edge: the cell is a crack of no width.
            if (blocker.Hyperplanes.Any(edge => cell.SideOf(edge, _epsilon) == Side.On))
                return true;
            // No hyperplane cuts a cell twice, so the search ends whatever rounding does. A cut is progress even if the
            // blocker takes too little to count: the ray has grazed it, and the next will not.
            if (blocker.Intersect(cell, _epsilon, budget, _cuts) is null && _cuts.Count == 0)
                continue;
            foreach (var (_, outside) in _cuts)
            {
                if (outside.HoldsLines(_epsilon))
                    _cells.Push(outside);
            }
            return true;
        }
        return false;
    }

    /// <summary>The part of one side of a piece that is between source and target.</summary>
    private Blocker? PartBefore(Blocker target, int piece, Side side)
    {
        if (!_blockers.TryGetValue((piece, side), out var blocker))
        {
            var between = scene.Pieces[piece].Shape.Clip(target.Shape.Plane, _epsilon);
            _blockers[(piece, side)] = blocker = between is null ? null : source.BlockerOf(between, side);
        }
        return blocker;
    }

    /// <summary>A thin cell may be clear only towards one of its corners.</summary>
    private Witness? TryExtremalLines(Polyhedron cell, Vec3 from, Vec3 to, Blocker target)
    {
        foreach (var line in cell.ExtremalLines(_epsilon))
        {
            var (start, end) = source.Ends(line, target);
            (start, end) = ((start + from) * 0.5, (end + to) * 0.5);
            if (source.RimMissedBy(Plucker.Along(start - source.Center, end - start)) is null
                && Verify(start, end, target) is { } witness)
            {
                return witness;
            }
        }
        return null;
    }

    /// <summary>Casts a ray against the triangles, with its ends lifted off the planes of source and target.</summary>
    private Witness? Verify(Vec3 from, Vec3 to, Blocker target)
    {
        // Shortening the ray instead would skip a long stretch of one that grazes either plane.
        Vec3 up = source.Shape?.Plane.Normal ?? (to - from).Normalized(), back = target.Shape.Plane.Normal;
        Vec3 start = from + up * _epsilon, reach = to + back * _epsilon - start;
        return reach.Dot(up) > _epsilon && reach.Dot(back) < -_epsilon
            && !triangles.IsBlocked<WatertightTest>(start, reach, ref _lastBlocker)
            ? new(from, to)
            : null;
    }
}
