using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>
/// Traces where the bilinear alpha of one copy of a picture crosses a level. The grid runs through the centres of the
/// texels and along the picture's border, where curves end exactly as those of the next copy begin.
/// </summary>
internal sealed class MarchingSquares(Bitmap bitmap, TextureMap map, double cutoff)
{
    /// <summary>How far, in texels, a traced curve may lie from the true one.</summary>
    public const double Tolerance = 1.0 / 16;

    public const int MostArcs = 10_000_000;

    /// <summary>Keeps crossings off the grid's nodes, so that no two curves touch.</summary>
    private const double Margin = 1.0 / 256;

    /// <summary>A value that equals the cutoff is solid, though it was rounded to single precision.</summary>
    private readonly double _level = cutoff - 1e-7;

    private readonly int _columns = bitmap.Width + 2, _rows = bitmap.Height + 2;

    /// <summary>From each crossed edge of the grid: the points up to the next one, and that edge.</summary>
    private readonly OrderedDictionary<long, (int First, int Count, long Next)> _arcs = [];
    private readonly List<Vec2> _points = [];

    public bool IsSolidAtOrigin => Row(0)[0] >= 0;

    /// <summary>
    /// A curve that is closed ends with its first point; any other begins and ends on the border. Null if the outline
    /// is too long to hold.
    /// </summary>
    public List<Vec2[]>? Trace(Workers workers)
    {
        double[] below = Row(0);
        for (int y = 0; y + 1 < _rows; y++)
        {
            double[] above = Row(y + 1);
            for (int x = 0; x + 1 < _columns; x++)
            {
                bool isSolid = below[x] >= 0;
                if (below[x + 1] >= 0 != isSolid || above[x] >= 0 != isSolid || above[x + 1] >= 0 != isSolid)
                    TraceCell(x, y, [below[x], below[x + 1], above[x + 1], above[x]]);
            }
            below = above;
            workers.Cancellation.ThrowIfCancellationRequested();
            if (_arcs.Count > MostArcs)
                return null;
        }

        List<Vec2[]> curves = [];
        HashSet<long> used = [];
        foreach (long start in _arcs.Keys.Except(_arcs.Values.Select(arc => arc.Next)).Concat(_arcs.Keys))
        {
            List<Vec2> curve = [];
            for (long edge = start; _arcs.TryGetValue(edge, out var arc) && used.Add(edge); edge = arc.Next)
                curve.AddRange(_points.Slice(arc.First, arc.Count).Skip(curve.Count > 0 ? 1 : 0));
            if (curve.Count > 0)
                curves.Add([.. curve]);
        }
        return curves;
    }

    private static double GridLine(int index, int size) => Math.Clamp(index - 0.5, 0, size);

    /// <summary>The alpha, less the level, at the nodes of a row of the grid.</summary>
    private double[] Row(int y)
    {
        if (y > 0 && y < _rows - 1)
            return TexelRow(y - 1);
        int border = y == 0 ? 0 : bitmap.Height;
        return [.. TexelRow(border - 1).Zip(TexelRow(border), (low, high) => (low + high) / 2)];
    }

    private double[] TexelRow(int y)
    {
        double[] row = new double[_columns];
        for (int x = 0; x < row.Length; x++)
            row[x] = bitmap.Texel(x - 1, y, map.WrapU, map.WrapV)[map.Channel] - _level;
        (row[0], row[^1]) = ((row[0] + row[1]) / 2, (row[^2] + row[^1]) / 2);
        return row;
    }

    /// <summary>Corners run counter-clockwise from the lower left, and side i runs from corner i to the next.</summary>
    private void TraceCell(int x, int y, ReadOnlySpan<double> corners)
    {
        Vec2 low = new(GridLine(x, bitmap.Width), GridLine(y, bitmap.Height));
        Vec2 size = new Vec2(GridLine(x + 1, bitmap.Width), GridLine(y + 1, bitmap.Height)) - low;
        double twist = corners[0] - corners[1] + corners[2] - corners[3];
        Vec2 saddle = new((corners[0] - corners[3]) / twist, (corners[0] - corners[1]) / twist);
        // Where all four sides are crossed, the value at the saddle says which pair of corners is joined.
        int step = (corners[0] * corners[2] - corners[1] * corners[3]) / twist >= 0 ? 1 : 3;
        for (int side = 0; side < 4; side++)
        {
            if (corners[side] < 0 || corners[(side + 1) % 4] >= 0)
                continue;
            int exit = (side + step) % 4;
            while (corners[exit] >= 0 || corners[(exit + 1) % 4] < 0)
                exit = (exit + step) % 4;

            int first = _points.Count;
            Vec2 from = Crossing(side, corners), to = Crossing(exit, corners);
            Add(from);
            AddHyperbola(from, to);
            Add(to);
            _arcs[EdgeOf(side)] = (first, _points.Count - first, EdgeOf(exit));
        }

        long EdgeOf(int side) => 2 * ((long)(side == 2 ? y + 1 : y) * _columns + (side == 1 ? x + 1 : x)) + side % 2;

        void Add(Vec2 point) => _points.Add(low + new Vec2(point.X * size.X, point.Y * size.Y));

        void AddHyperbola(Vec2 from, Vec2 to)
        {
            // An arc is farthest from its chord at the geometric mean of its ends, measured from the saddle.
            Vec2 middle = new(Mean(from.X, to.X, saddle.X), Mean(from.Y, to.Y, saddle.Y)), chord = to - from;
            if (Math.Abs(chord.Cross(middle - from)) > (Tolerance - 2 * Margin) * Math.Sqrt(chord.Dot(chord)))
            {
                AddHyperbola(from, middle);
                Add(middle);
                AddHyperbola(middle, to);
            }
        }
    }

    private static double Mean(double a, double b, double center)
    {
        double toA = Math.Sqrt(Math.Abs(a - center)), toB = Math.Sqrt(Math.Abs(b - center));
        return a + (b - a) * Math.Clamp(toA / (toA + toB), Margin, 1 - Margin);
    }

    /// <summary>Within the unit square. Both cells that share a side take its ends in the same order.</summary>
    private static Vec2 Crossing(int side, ReadOnlySpan<double> corners)
    {
        var (start, end) = side < 2 ? (corners[side], corners[side + 1]) : (corners[(side + 1) % 4], corners[side]);
        double t = Math.Clamp(start / (start - end), Margin, 1 - Margin);
        return side % 2 == 0 ? new(t, side / 2) : new(1 - side / 2, t);
    }
}
