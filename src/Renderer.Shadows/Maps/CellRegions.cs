using Renderer.Core.Geometry;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Maps;

/// <summary>Gathers the leaves of a tree into faces: neighbours that show the same surface are in one.</summary>
internal sealed class CellRegions
{
    private readonly Dictionary<Cell, int> _indices;
    private readonly int[] _faces;

    public CellRegions(Cell[] cells, List<Interval> intervals, Func<Facet?, Facet?, bool> showSame)
    {
        (Cells, _indices) = (cells, cells.Index().ToDictionary(cell => cell.Item, cell => cell.Index));
        List<Triangle> joins = [];
        foreach (var interval in intervals)
        {
            if (interval is { Left: { } left, Right: { } right } && showSame(left.Facet, right.Facet))
                joins.Add(new(_indices[left], _indices[right], _indices[right]));
        }
        (_faces, Count) = Connectivity.Pieces([.. Enumerable.Range(0, cells.Length)], [.. joins]);
    }

    public Cell[] Cells { get; }

    /// <summary>The number of faces.</summary>
    public int Count { get; }

    public Bank BankOf(Cell? cell) => cell is null ? new(-1, null) : new(_faces[_indices[cell]], cell.Facet);
}
