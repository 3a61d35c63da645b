using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Baking;

/// <summary>Halves edges of a mesh in every triangle that has them, whichever patch it is in.</summary>
internal sealed class Bisector(List<Vec3> positions, List<MeshCorner> corners, List<MeshTriangle> triangles)
{
    // The middles of the edges being halved: positions by their ends' positions, and corners by their ends' corners.
    private readonly Dictionary<(int, int), int> _middlePositions = [], _middleCorners = [];
    private bool[] _isEnd = [];

    /// <summary>Takes pairs of corners. New corners are added to the end of the list, unlit.</summary>
    public void Halve(List<(int From, int To)> edges)
    {
        _middlePositions.Clear();
        _middleCorners.Clear();
        _isEnd = new bool[positions.Count + edges.Count];
        foreach (var (from, to) in edges)
        {
            var (a, b) = Ordered(corners[from].Position, corners[to].Position);
            if (_middlePositions.TryAdd((a, b), positions.Count))
                positions.Add((positions[a] + positions[b]) * 0.5);
            _isEnd[a] = _isEnd[b] = true;
        }

        // Halves that are added are visited in their turn.
        for (int i = 0; i < triangles.Count; i++)
        {
            while (LongestEdgeFirst(triangles[i]) is ((var a, var b, var c), var face, var marks))
            {
                int middle = MiddleCorner(a, b);
                triangles[i] = new(new(a, middle, c), face, marks with { BC = EdgeMark.Inner });
                triangles.Add(new(new(middle, b, c), face, marks with { CA = EdgeMark.Inner }));
            }
        }
    }

    private static (int, int) Ordered(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    /// <summary>Turns a triangle so that AB is the longest of its edges to be halved; null if it has none.</summary>
    private MeshTriangle? LongestEdgeFirst(MeshTriangle triangle)
    {
        var ((a, b, c), face, (ab, bc, ca)) = triangle;
        double first = LengthToHalve(a, b), second = LengthToHalve(b, c), third = LengthToHalve(c, a);
        return first + second + third == 0 ? null
            : first >= second && first >= third ? triangle
            : second >= third ? new(new(b, c, a), face, new(bc, ca, ab))
            : new(new(c, a, b), face, new(ca, ab, bc));
    }

    private double LengthToHalve(int from, int to)
    {
        var (a, b) = Ordered(corners[from].Position, corners[to].Position);
        bool isToBeHalved = _isEnd[a] && _isEnd[b] && _middlePositions.ContainsKey((a, b));
        return isToBeHalved ? (positions[a] - positions[b]).Length : 0;
    }

    private int MiddleCorner(int from, int to)
    {
        if (_middleCorners.TryAdd(Ordered(from, to), corners.Count))
        {
            int position = _middlePositions[Ordered(corners[from].Position, corners[to].Position)];
            corners.Add(new(position, corners[from].Patch, default, default));
        }
        return _middleCorners[Ordered(from, to)];
    }
}
