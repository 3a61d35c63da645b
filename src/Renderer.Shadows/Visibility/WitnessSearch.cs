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
    private const int Glances = 16;

    private readonly double _epsilon = source.Epsilon;
    private readonly Stack<Polyhedron> _cells = [];
    private readonly List<(Plucker Hyperplane, Polyhedron Outside)> _cuts = [];
    private readonly List<int> _near = [];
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
    public Sighting Search(Blocker target, IEnumerable<Shaft> shafts)
    {
        _cells.Clear();
        _blockers.Clear();
        foreach (var shaft in shafts)
        {
            if (shaft.Lines is { } all && target.Intersect(all, _epsilon, budget) is { } lines)
                _cells.Push(lines);
        }

        Sighting sighting = default;
        while (_cells.TryPop(out var cell))
        {
            budget.Spend(1);
            var line = cell.InnerLine(_epsilon);
            if (TrimToSource(cell, line))
                continue;
            var (from, to) = Ends(line, target);
            if (SubtractOccluder(cell, line, from, to, target))
                continue;
            if ((Verify(from, to, target) ?? TryExtremalLines(cell, from, to, target)) is { } witness)
                return Sighting.By(witness);
            sighting = Sighting.Unverified;
        }
        return sighting;
    }

    /// <summary>A point of a polygon from a low-discrepancy sequence that favours the rim, where things peep out.</summary>
    private static Vec3 Scatter(Vec3[] outline, int index, double stepAround, double stepOut)
    {
        double around = index * stepAround % 1 * outline.Length, inward = index * stepOut % 1;
        Vec3 corner = outline[(int)around], next = outline[((int)around + 1) % outline.Length], sum = default;
        Vec3 rim = corner + (next - corner) * (around % 1);
        foreach (var vertex in outline)
            sum += vertex - rim;
        return rim + sum * ((0.01 + 0.9 * inward * inward) / outline.Length);
    }

    private (Vec3 From, Vec3 To) Ends(in Plucker line, Blocker target)
    {
        var (from, plane) = (source.Start(line), target.Shape.Plane);
        return (from, from - line.Direction * (plane.Height(from) / plane.Normal.Dot(line.Direction)));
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
    private bool SubtractOccluder(Polyhedron cell, in Plucker line, Vec3 from, Vec3 to, Blocker target)
    {
        List<(double Cover, Blocker Blocker)> struck = [];
        scene.Along(from, to, _epsilon, _near);
        budget.Spend(_near.Count / 32);
        foreach (int piece in _near)
        {
            if (Struck(piece, from, to, target) is { } blocker && Cover(blocker, cell, line) is { } cover)
                struck.Add((cover, blocker));
        }
        foreach (var (_, blocker) in struck.OrderByDescending(candidate => candidate.Cover))
        {
            // All its lines graze one edge: the cell is a crack of no width.
            if (blocker.Hyperplanes.Any(edge => cell.SideOf(edge, _epsilon) == Side.On))
                return true;
            // What has been subtracted cannot meet the cell again, so the search ends whatever rounding does.
            if (blocker.Intersect(cell, _epsilon, budget, _cuts) is null)
                continue;
            foreach (var (_, outside) in _cuts)
                _cells.Push(outside);
            return true;
        }
        return false;
    }

    /// <summary>The part of a piece that is between source and target, if the segment strikes or grazes the piece.</summary>
    private Blocker? Struck(int piece, Vec3 from, Vec3 to, Blocker target)
    {
        var (shape, _, blocks) = scene.Pieces[piece];
        double start = shape.Plane.Height(from), end = shape.Plane.Height(to);
        if (!blocks || start * end >= 0)
            return null;
        Vec3 reach = to - from, hit = from + reach * (start / (start - end));
        double slack = _epsilon * reach.Length * Math.Sign(start);
        for (int i = 0; i < shape.Vertices.Length; i++)
        {
            Vec3 edge = shape.After(i) - shape.Vertices[i];
            if ((edge.Cross(reach).Dot(shape.Vertices[i] - hit) - slack * edge.Length) * start > 0)
                return null;
        }
        var side = start > 0 ? Side.Front : Side.Back;
        if (!_blockers.TryGetValue((piece, side), out var blocker))
        {
            var between = shape.Clip(target.Shape.Plane, _epsilon);
            _blockers[(piece, side)] = blocker = between is null ? null : source.BlockerOf(between, side);
        }
        return blocker;
    }

    /// <summary>How much of a cell a blocker is likely to take; null if it does not take the line.</summary>
    private double? Cover(Blocker blocker, Polyhedron cell, in Plucker line)
    {
        double cover = 1;
        foreach (ref readonly var edge in blocker.Hyperplanes.AsSpan())
        {
            if (edge.Side(line) < -_epsilon)
                return null;
            double inside = _epsilon, outside = 0;
            foreach (ref readonly var vertex in cell.Vertices)
            {
                double height = edge.Side(vertex.Point);
                (inside, outside) = (inside + double.MaxNative(height, 0), outside - double.MinNative(height, 0));
            }
            cover *= inside / (inside + outside);
        }
        return cover;
    }

    /// <summary>A thin cell may be clear only towards one of its corners.</summary>
    private Witness? TryExtremalLines(Polyhedron cell, Vec3 from, Vec3 to, Blocker target)
    {
        foreach (var line in cell.ExtremalLines(_epsilon))
        {
            var (start, end) = Ends(line, target);
            (start, end) = ((start + from) * 0.5, (end + to) * 0.5);
            if (source.RimMissedBy(Plucker.Along(start - source.Center, end - start)) is null
                && Verify(start, end, target) is { } witness)
            {
                return witness;
            }
        }
        return null;
    }

    /// <summary>Casts a ray against the triangles, but for its ends, where the planes of source and target are.</summary>
    private Witness? Verify(Vec3 from, Vec3 to, Blocker target)
    {
        Vec3 reach = to - from;
        double rise = source.Shape?.Plane.Height(to) ?? reach.Length, fall = target.Shape.Plane.Height(from);
        double first = 2 * _epsilon / rise, last = 1 - 2 * _epsilon / fall;
        return rise > 0 && fall > 0 && first < last
            && !triangles.IsBlocked<WatertightTest>(from + reach * first, reach * (last - first), ref _lastBlocker)
            ? new(from, to)
            : null;
    }
}
