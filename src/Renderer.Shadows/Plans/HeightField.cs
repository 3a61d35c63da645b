using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Shadows.Visibility;

namespace Renderer.Shadows.Plans;

/// <summary>
/// The pieces of a scene that fit the 2.5D model, in which all that is beneath an occluder is solid. A piece stands if
/// the curtain from each of its edges down to the ground is closed: by walls in its plane, or by the columns under
/// roofs that stand too. That takes no account of objects, winding or shared vertices, so it suits messy models.
/// </summary>
internal sealed class HeightField
{
    private readonly PolygonHierarchy _scene;
    private readonly double _epsilon;

    // All by piece. A wall has no column, and a piece that does not stand has no curtains either.
    private readonly ConvexSolid?[] _columns;
    private readonly Curtain[][] _curtains;
    private readonly bool[] _stands;
    private readonly List<int>?[] _resting;

    public HeightField(PolygonHierarchy scene, double ground, double epsilon, Workers workers)
    {
        (_scene, Ground, _epsilon) = (scene, ground, epsilon);
        var pieces = scene.Pieces;
        _stands = Array.ConvertAll(pieces, piece => piece.Blocks && piece.Shape.Bounds.Max.Y > ground + epsilon);
        _columns = [.. pieces.Select((piece, i) =>
            _stands[i] && !piece.Shape.IsUpright(epsilon) ? ColumnUnder(piece.Shape) : null)];
        _resting = new List<int>?[pieces.Length];
        Settle(workers);

        // A roof shares its edges with the walls. They go first, because they seldom rest on anything.
        Dictionary<(Vec3, Vec3), Curtain> hung = [];
        _curtains = new Curtain[pieces.Length][];
        foreach (int i in Enumerable.Range(0, pieces.Length).OrderBy(i => _columns[i] is not null))
            _curtains[i] = _stands[i] ? [.. Hang(i, hung)] : [];
    }

    /// <summary>The height of the ground, which is taken to be opaque and level.</summary>
    public double Ground { get; }

    public bool Stands(int piece) => _stands[piece];

    /// <summary>The curtains from a piece's edges, but for those that another piece has.</summary>
    public Curtain[] CurtainsOf(int piece) => _curtains[piece];

    /// <summary>
    /// The pieces that do not stand for an eye on some polygons: the roofs over it, and all that rests on those.
    /// </summary>
    public HashSet<int> EnteredBy(IEnumerable<ConvexPolygon> faces)
    {
        HashSet<int> entered =
            [.. faces.SelectMany(face => Above(face).Where(roof => _columns[roof]?.Buries(face, _epsilon) == true))];
        for (Stack<int> pending = new(entered); pending.TryPop(out int roof);)
        {
            foreach (int piece in (_resting[roof] ?? []).Where(entered.Add))
                pending.Push(piece);
        }
        return entered;
    }

    /// <summary>The parts of a polygon's front that are in no column, found only as they are asked for.</summary>
    public IEnumerable<ConvexPolygon> Exposed(ConvexPolygon polygon, HashSet<int> entered)
    {
        for (List<ConvexPolygon> parts = [polygon]; parts.Count > 0;)
        {
            var part = parts[^1];
            parts.RemoveAt(parts.Count - 1);
            if (!Above(part).Any(roof =>
                _columns[roof] is { } column && !entered.Contains(roof) && column.Buries(part, _epsilon, parts)))
            {
                yield return part;
            }
        }
    }

    /// <summary>The part of a polygon that is not beneath the ground, or null.</summary>
    public ConvexPolygon? AboveGround(ConvexPolygon polygon)
    {
        var level = new Plane(Upright.Up, -Ground);
        return polygon.SideOf(level, _epsilon) == Side.On ? polygon : polygon.Clip(level, _epsilon);
    }

    /// <summary>The pieces that may touch a polygon or be over it.</summary>
    public IEnumerable<int> Above(ConvexPolygon polygon)
    {
        var (min, max) = polygon.Bounds.Grown(_epsilon);
        return _scene.PiecesNear(new(min, max with { Y = double.PositiveInfinity }));
    }

    /// <summary>Starts from all pieces, and takes away those that do not stand until the rest all do.</summary>
    private void Settle(Workers workers)
    {
        var supports = new int[]?[_stands.Length];
        int[] doubtful = [.. Enumerable.Range(0, _stands.Length).Where(Stands)];
        var owners = EdgeOwners(doubtful);
        while (doubtful.Length > 0)
        {
            int[] round = doubtful;
            workers.For(round.Length, i => supports[round[i]] = SupportsOf(round[i], owners));
            int[] fallen = Array.FindAll(round, piece => supports[piece] is null);
            foreach (int piece in round)
                Rest(piece);
            foreach (int piece in fallen)
                (_stands[piece], _columns[piece]) = (false, null);
            doubtful = [.. fallen.SelectMany(roof => _resting[roof] ?? []).Where(Stands).Distinct()];
        }
        // A piece that found new supports is still listed with its old ones.
        Array.Clear(_resting);
        for (int piece = 0; piece < supports.Length; piece++)
            Rest(piece);

        void Rest(int piece)
        {
            foreach (int roof in supports[piece] ?? [])
                (_resting[roof] ??= []).Add(piece);
        }
    }

    /// <summary>A piece for each edge. A wall has both ways of its own, as it is the better support.</summary>
    private Dictionary<(Vec3, Vec3), int> EdgeOwners(int[] pieces)
    {
        Dictionary<(Vec3, Vec3), int> owners = [];
        foreach (int piece in pieces)
        {
            foreach (var (from, to) in _scene.Pieces[piece].Shape.FacingUp().Rim(_epsilon))
            {
                if (_columns[piece] is null)
                    owners[(from, to)] = owners[(to, from)] = piece;
                else
                    owners.TryAdd((from, to), piece);
            }
        }
        return owners;
    }

    /// <summary>The roofs whose columns a piece needs to stand, or null if it does not.</summary>
    private int[]? SupportsOf(int piece, Dictionary<(Vec3, Vec3), int> owners)
    {
        List<int> supports = [];
        bool isWall = _columns[piece] is null;
        foreach (var curtain in Curtains(_scene.Pieces[piece].Shape))
        {
            // Within a mesh, the next face is enough.
            if (!isWall && curtain.Top() is var (left, right)
                && owners.TryGetValue((right, left), out int next) && _columns[next] is not null)
            {
                supports.Add(next);
                continue;
            }
            // A roof's curtain faces out, so its own column does not close it. A wall's is closed from either side.
            List<ConvexPolygon> open = [isWall ? new(curtain.Vertices, default) : curtain];
            foreach (var (roof, cover) in Covers(curtain))
            {
                List<ConvexPolygon> rest = [];
                if (open.RemoveAll(part => cover.Buries(part, _epsilon, rest)) > 0 && roof is not null)
                    supports.Add(roof.Value);
                open.AddRange(rest);
                if (open.Count == 0)
                    break;
            }
            if (open.Count > 0)
                return null;
        }
        return [.. supports.Distinct()];
    }

    /// <summary>What may close a curtain: first the walls in its plane, then columns from the highest down.</summary>
    private IEnumerable<(int? Roof, ConvexSolid Cover)> Covers(ConvexPolygon curtain)
    {
        List<int> roofs = [];
        foreach (int near in Above(curtain))
        {
            var (shape, _, blocks) = _scene.Pieces[near];
            if (_columns[near] is not null)
                roofs.Add(near);
            else if (blocks && curtain.SideOf(shape.Plane, _epsilon) == Side.On)
                yield return (null, ConvexSolid.Through(shape));
        }
        foreach (int roof in roofs.OrderByDescending(roof => _scene.Pieces[roof].Shape.Bounds.Max.Y))
            yield return (roof, _columns[roof]!);
    }

    /// <summary>The curtains of a piece that are new. Those that are not learn that it is a roof of theirs.</summary>
    private IEnumerable<Curtain> Hang(int piece, Dictionary<(Vec3, Vec3), Curtain> hung)
    {
        int? roof = _columns[piece] is null ? null : piece;
        foreach (var wall in Curtains(_scene.Pieces[piece].Shape))
        {
            var (left, right) = wall.Top();
            if (hung.TryGetValue((right, left), out var curtain))
                curtain.RoofInFront ??= roof;
            else if (hung.TryGetValue((left, right), out curtain))
                curtain.RoofBehind ??= roof;
            else
                yield return hung[(left, right)] = new(wall) { RoofBehind = roof };
        }
    }

    private ConvexSolid ColumnUnder(ConvexPolygon roof) => new([-roof.FacingUp().Plane, .. roof.Fences(_epsilon)]);

    private IEnumerable<ConvexPolygon> Curtains(ConvexPolygon piece)
    {
        foreach (var (from, to) in (piece.IsUpright(_epsilon) ? piece : piece.FacingUp()).Rim(_epsilon))
        {
            if (Math.Max(from.Y, to.Y) <= Ground + _epsilon)
                continue;
            Vec3 left = Raised(from, to), right = Raised(to, from);
            if (Upright.Flat(right - left).Length > _epsilon)
                yield return Upright.Wall(left, right, Ground);
        }

        Vec3 Raised(Vec3 end, Vec3 other) =>
            end.Y >= Ground ? end : end + (other - end) * ((Ground - end.Y) / (other.Y - end.Y));
    }
}
