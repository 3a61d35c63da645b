using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Sweeping;

/// <summary>
/// Bounds the level from below in each cell of a grid, without sorting or crossing any segments.
/// </summary>
/// <remarks>
/// The level at a spot is that on its column's left side, changed by the segments between the two. Counting those that
/// lower it in every row that they touch, and none that raise it, gives one bound; the right side gives another. Both
/// are sums up a column, so a segment changes one entry of a table for each column that it meets.
/// </remarks>
internal sealed class LevelGrid
{
    /// <summary>Rows cost a segment nothing, so there are many; they are marked in this many groups.</summary>
    public const int Bands = 32;

    private const int MostColumns = 64, RowsPerColumn = 4;

    // A change is its weight times this, plus its place in the tables. They are listed in batches, and then applied.
    private const int PlaceBits = 17, Places = 1 << PlaceBits, Batch = 1024;

    // Heavy segments count for less here, so that no sum overflows. That only lowers the bounds.
    private const int ReducedHeavy = 1 << 16;

    private readonly double[] _changes = new double[Batch + (2 * MostColumns + 3) * Simd.Padding];

    // Four tables of what changes from the cell below: in both bounds, in either alone, and at the lower right corner.
    private int[] _tables = [];

    public int Columns { get; private set; }

    private int Rows => RowsPerColumn * Columns;

    private int FromLeft => (Rows + 1) * Columns;

    private int FromRight => 2 * FromLeft;

    private int Corner => 3 * FromLeft;

    /// <summary>Returns a spot by the lowest of the cells' corners, or null if all have one level.</summary>
    /// <param name="segments">Their curves close, except perhaps above a heavy line that falls to the right.</param>
    /// <param name="areClosed">Whether they close everywhere.</param>
    public Vec2? Bound(SegmentList segments, bool areClosed)
    {
        Columns = segments.Count < 200 ? 16 : segments.Count < 1200 ? 32 : MostColumns;
        Scratch.Reserve(ref _tables, 4 * FromLeft);
        var tables = _tables;
        tables.AsSpan(0, 4 * FromLeft).Clear();
        AddSteps(segments.Steps);
        for (int next = 0; next < segments.Count;)
        {
            foreach (double change in _changes.AsSpan(0, ListChanges(segments, ref next)))
            {
                long code = double.ConvertToIntegerNative<long>(change);
                tables[code & (Places - 1)] += (int)(code >> PlaceBits);
            }
        }
        return SpotOf(Sum(areClosed));
    }

    /// <summary>For each column, sets a bit for each band in which the level may be at most a ceiling.</summary>
    public void Mark(int ceiling, Span<int> columns)
    {
        for (int column = 0; column < Columns; column += Vector<int>.Count)
        {
            var marks = Vector<int>.Zero;
            for (int band = 0, cell = column, cells = Rows / Bands * Columns; band < Bands; band++)
            {
                Vector<int> least = new(int.MaxValue);
                for (int end = cell + cells; cell < end; cell += Columns)
                    least = Vector.Min(least, Simd.Load(_tables, cell));
                marks |= Vector.LessThanOrEqual(least, new(ceiling)) & new Vector<int>(1 << band);
            }
            marks.CopyTo(columns[column..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Floor(Vector<double> value, Vector<double> most) =>
        Vector.ClampNative(Vector.Floor(value), Vector<double>.Zero, most);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Append(double[] changes, int count, Vector<double> change, Vector<long> lanes)
    {
        Simd.Store(Simd.Compress(change, lanes), changes, count);
        return count + BitOperations.PopCount(Simd.Bits(lanes));
    }

    private void AddSteps(ReadOnlySpan<SegmentList.BorderStep> steps)
    {
        Span<int> before = stackalloc int[MostColumns + 2];
        foreach (var (x, change) in steps)
        {
            int heavies = (change + SegmentList.Heavy / 2) >> BitOperations.Log2(SegmentList.Heavy);
            int side = x <= -1 ? 0 : double.ConvertToIntegerNative<int>((x + 1) * (Columns / 2)) + 1;
            before[side] += change - heavies * (SegmentList.Heavy - ReducedHeavy);
        }
        for (int column = 0, level = before[0]; column < Columns; column++)
        {
            _tables[FromLeft + column] = level;
            _tables[FromRight + column] = _tables[Corner + column] = level += before[column + 1];
        }
    }

    private int ListChanges(SegmentList segments, ref int next)
    {
        Vector<double> one = Vector<double>.One, lastColumn = new(Columns - 1), lastRow = new(Rows - 1);
        Vector<double> fromLeft = new(FromLeft), fromRight = new(FromRight), corner = new(Corner + Columns);
        Vector<double> columns = new(Columns), perX = new(Columns / 2), perY = new(Rows / 2), heavy = new(ReducedHeavy);
        var (changes, count, i) = (_changes, 0, next);
        for (; i < segments.Count && count < Batch; i += Vector<double>.Count)
        {
            Vector<double> left = Simd.Load(segments.Left, i), right = Simd.Load(segments.Right, i);
            Vector<double> x0 = (left + one) * perX, y0 = (Simd.Load(segments.LeftY, i) + one) * perY;
            Vector<double> x1 = (right + one) * perX, y1 = (Simd.Load(segments.RightY, i) + one) * perY;
            Vector<double> column = Floor(x0, lastColumn), endColumn = Floor(x1, lastColumn);
            Vector<double> row = Floor(y0, lastRow), endRow = Floor(y1, lastRow), slope = (y1 - y0) / (x1 - x0);
            var weight = Vector.ClampNative(Simd.Load(segments.Weight, i), -heavy, heavy) * Places;
            var lanes = Simd.FirstLongs(segments.Count - i)
                & Vector.LessThan(left, one) & Vector.GreaterThan(right, -one);

            // An end inside a column takes back what the segment would add on the side that it does not reach.
            var rises = one & Vector.AsVectorDouble(Vector.GreaterThan(y1, y0));
            var start = fromLeft + (row + one - rises) * columns + column;
            var end = fromRight + (endRow + rises) * columns + endColumn;
            count = Append(changes, count, start - weight, lanes & Vector.GreaterThan(left, -one));
            count = Append(changes, count, end - weight, lanes & Vector.LessThan(right, one));

            var raises = Vector.GreaterThan(weight, Vector<double>.Zero);
            for (; lanes != Vector<long>.Zero; column += one)
            {
                var goesOn = Vector.LessThan(column, endColumn);
                var exitY = y0 + slope * (column + one - x0);
                var exitRow = Vector.ConditionalSelect(goesOn, Floor(exitY, lastRow), endRow);
                var worstRow = Vector.ConditionalSelect(
                    raises, Vector.MaxNative(row, exitRow) + one, Vector.MinNative(row, exitRow));
                count = Append(changes, count, worstRow * columns + column + weight, lanes);
                lanes &= goesOn;
                count = Append(changes, count, corner + exitRow * columns + column + weight, lanes);
                row = exitRow;
            }
        }
        next = i;
        return count;
    }

    /// <summary>
    /// Leaves the bounds in the first table. Returns the lowest and the highest of the inner corners that no heavy
    /// segment cuts off, each as its level above its cell.
    /// </summary>
    private (Vector<int> Lowest, Vector<int> Highest) Sum(bool areClosed)
    {
        var (tables, columns, cells, table) = (_tables, Columns, Rows * Columns, FromLeft);
        Vector<int> lowest = new(int.MaxValue), highest = new(int.MinValue);
        for (int column = 0; column < columns; column += Vector<int>.Count)
        {
            Vector<int> fromLeft = default, fromRight = default, corner = default, isInner = default;
            for (int cell = column; cell < cells; cell += columns, isInner = Simd.FirstInts(columns - 1 - column))
            {
                var both = Simd.Load(tables, cell);
                fromLeft += both + Simd.Load(tables, table + cell);
                fromRight += both + Simd.Load(tables, 2 * table + cell);
                Simd.Store(areClosed ? Vector.Max(fromLeft, fromRight) : fromLeft, tables, cell);

                corner += Simd.Load(tables, 3 * table + cell);
                var counts = isInner & Vector.LessThan(Vector.Abs(corner), new(ReducedHeavy / 2));
                var key = corner * cells + Vector<int>.Indices + new Vector<int>(cell);
                lowest = Vector.Min(lowest, Vector.ConditionalSelect(counts, key, new(int.MaxValue)));
                highest = Vector.Max(highest, Vector.ConditionalSelect(counts, key, new(int.MinValue)));
            }
        }
        return (lowest, highest);
    }

    private Vec2? SpotOf((Vector<int> Lowest, Vector<int> Highest) corners)
    {
        var (lowest, highest, cells) = (int.MaxValue, int.MinValue, Rows * Columns);
        for (int lane = 0; lane < Vector<int>.Count; lane++)
            (lowest, highest) = (Math.Min(lowest, corners.Lowest[lane]), Math.Max(highest, corners.Highest[lane]));
        if (highest <= (lowest | (cells - 1)))
            return null;
        // Off the grid's lines, where symmetric scenes keep their seams.
        var (row, column) = Math.DivRem(lowest & (cells - 1), Columns);
        return new Vec2((column + 1.000713) / (Columns / 2) - 1, (row + 0.001171) / (Rows / 2) - 1);
    }
}
