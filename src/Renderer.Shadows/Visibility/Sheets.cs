using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Visibility;

/// <summary>
/// Divides the occluders into sheets, which are joined along whole edges. A sheet is found when one of its pieces is
/// first asked for, by any thread, and is the same whichever piece that is.
/// </summary>
internal sealed class Sheets
{
    private readonly PolygonHierarchy _scene;
    private readonly CancellationToken _cancellation;
    private readonly Vec3? _eye;
    private readonly Lazy<HashSet<Vec3>> _sharedVertices;

    // By piece and edge, the one other piece that has that edge, or -1. All the sheets of a scene share it.
    private readonly Dictionary<int, int[]> _neighbours = [];
    private readonly Dictionary<int, Sheet> _sheets = [];

    /// <summary>Sheets that are whole surfaces.</summary>
    public Sheets(PolygonHierarchy scene, CancellationToken cancellation)
    {
        (_scene, _cancellation) = (scene, cancellation);
        _sharedVertices = new(() =>
        {
            HashSet<Vec3> seen = [];
            return [.. scene.Pieces.SelectMany(piece => piece.Shape.Vertices).Where(vertex => !seen.Add(vertex))];
        });
    }

    private Sheets(Sheets whole, Vec3 eye)
        : this(whole._scene, whole._cancellation) => (_neighbours, _eye) = (whole._neighbours, eye);

    /// <summary>Sheets that also end where a surface folds, as seen from a point.</summary>
    public Sheets SeenFrom(Vec3 eye) => new(this, eye);

    /// <summary>Whether a piece shares no vertex, and so is known to be a sheet of its own without a search.</summary>
    public bool IsLoose(int piece) =>
        !Array.Exists(_scene.Pieces[piece].Shape.Vertices, _sharedVertices.Value.Contains);

    public Sheet Of(int piece)
    {
        lock (_neighbours)
            return _sheets.GetValueOrDefault(piece) ?? Flood(piece);
    }

    private Sheet Flood(int first)
    {
        List<ScenePolygon> rim = [];
        HashSet<int> members = [first];
        for (Stack<int> pending = new(members); pending.TryPop(out int piece);)
        {
            _cancellation.ThrowIfCancellationRequested();
            var shape = _scene.Pieces[piece].Shape;
            foreach (var (edge, other) in NeighboursOf(piece).Index())
            {
                if (other < 0 || Folds(shape, edge, _scene.Pieces[other].Shape))
                    rim.Add(new(new([shape.Vertices[edge], shape.After(edge)], default), piece, false));
                else if (members.Add(other))
                    pending.Push(other);
            }
        }
        var sheet = new Sheet(members, new(() => new([.. rim], new Workers(1, _cancellation))));
        foreach (int piece in members)
            _sheets[piece] = sheet;
        return sheet;
    }

    private bool Folds(ConvexPolygon shape, int edge, ConvexPolygon other)
    {
        if (_eye is not { } eye)
            return false;
        bool isWoundAlike = other.After(Array.IndexOf(other.Vertices, shape.After(edge))) == shape.Vertices[edge];
        return isWoundAlike != (shape.Plane.Height(eye) > 0 == other.Plane.Height(eye) > 0);
    }

    private int[] NeighboursOf(int piece)
    {
        if (_neighbours.TryGetValue(piece, out int[]? known))
            return known;
        var shape = _scene.Pieces[piece].Shape;
        int[] found = new int[shape.Vertices.Length];
        Span<int> counts = stackalloc int[found.Length];
        foreach (int near in _scene.PiecesNear(shape.Bounds))
        {
            var (other, _, blocks) = _scene.Pieces[near];
            for (int edge = 0; blocks && near != piece && edge < found.Length; edge++)
            {
                if (Array.IndexOf(other.Vertices, shape.Vertices[edge]) is >= 0 and var at
                    && (other.After(at) == shape.After(edge)
                        || other.Vertices[at > 0 ? at - 1 : ^1] == shape.After(edge)))
                {
                    found[edge] = near;
                    counts[edge]++;
                }
            }
        }
        for (int edge = 0; edge < found.Length; edge++)
            found[edge] = counts[edge] == 1 ? found[edge] : -1;
        return _neighbours[piece] = found;
    }

    /// <summary>Some pieces, and the edges at which they end, as polygons of two vertices.</summary>
    public sealed record Sheet(HashSet<int> Pieces, Lazy<PolygonHierarchy> Rim);
}
