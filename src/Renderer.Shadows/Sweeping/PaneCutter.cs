using System.Numerics;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Sweeping;

/// <summary>Covers the marked cells of a <see cref="LevelGrid"/> with panes that do not overlap.</summary>
internal static class PaneCutter
{
    // In segments, if they were spread evenly: how many a pane may hold in vain, and how many at all.
    private const int MostWasted = 32, MostHeld = 400;

    /// <summary>Cuts the box around the marks until its parts are small or nearly full.</summary>
    /// <param name="marks">For each column, a bit for each band.</param>
    /// <param name="segments">How many the whole square has.</param>
    /// <param name="panes">Receives the panes.</param>
    public static void Cover(ReadOnlySpan<int> marks, int segments, List<Pane> panes)
    {
        panes.Clear();
        Cover(marks, 0, marks.Length, uint.MaxValue, segments, panes);
    }

    private static void Cover(ReadOnlySpan<int> marks, int left, int right, uint bands, int segments, List<Pane> panes)
    {
        uint used = 0;
        ulong columns = 0;
        int cells = 0;
        for (int column = left; column < right; column++)
        {
            uint marked = (uint)marks[column] & bands;
            used |= marked;
            columns |= (marked != 0 ? 1ul : 0) << column;
            cells += BitOperations.PopCount(marked);
        }
        if (cells == 0)
            return;

        (left, right) = (BitOperations.TrailingZeroCount(columns), BitOperations.Log2(columns) + 1);
        var (bottom, top) = (BitOperations.TrailingZeroCount(used), BitOperations.Log2(used) + 1);
        int width = right - left, height = top - bottom;
        double density = (double)segments / (marks.Length * LevelGrid.Bands), area = width * height;
        Vec2 unit = new(1.0 / marks.Length, 1.0 / LevelGrid.Bands), halfSize = new(width * unit.X, height * unit.Y);
        bool isFull = (area - cells) * density <= Math.Max(MostWasted, segments / MostWasted);
        if (area == 1 || (isFull && area * density <= MostHeld))
        {
            panes.Add(new(new((left + right) * unit.X - 1, (bottom + top) * unit.Y - 1), halfSize));
            return;
        }

        // At a gap if there is one, and else across the longer side.
        int gapX = left + BitOperations.TrailingZeroCount(~(columns >> left));
        int gapY = bottom + BitOperations.TrailingZeroCount(~(used >> bottom));
        if (gapX < right || (gapY >= top && width > 1 && (height == 1 || halfSize.X >= halfSize.Y)))
        {
            int middle = gapX < right ? gapX : left + width / 2;
            Cover(marks, left, middle, used, segments, panes);
            Cover(marks, middle, right, used, segments, panes);
        }
        else
        {
            uint below = (1u << (gapY < top ? gapY : bottom + height / 2)) - 1;
            Cover(marks, left, right, used & below, segments, panes);
            Cover(marks, left, right, used & ~below, segments, panes);
        }
    }
}
