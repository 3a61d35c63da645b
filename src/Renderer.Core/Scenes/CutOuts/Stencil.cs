using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>The solid part of a mask as polygons, over the whole plane of its texels.</summary>
internal sealed class Stencil
{
    /// <summary>How far, in texels, the outline may lie from where the bilinear alpha crosses the cutoff.</summary>
    public const double Tolerance = 0.5;

    /// <summary>How far from the picture, in texels, the outline can be asked for.</summary>
    public const double Reach = 1e9;

    private readonly Tiling _across, _up;
    private readonly SegmentTree _outline;
    private readonly bool _isSolidAtOrigin;

    /// <summary>Where curves end on the border of the picture, and the heights of those on its left.</summary>
    private readonly Vec2[] _ends;
    private readonly double[] _leftEnds;

    public Stencil(string name, Bitmap bitmap, TextureMap map, double cutoff, Workers workers)
    {
        (_across, _up) = (new(bitmap.Width, map.WrapU), new(bitmap.Height, map.WrapV));
        var squares = new MarchingSquares(bitmap, map, cutoff);
        var curves = squares.Trace(workers) ?? throw new BudgetExceededException(
            $"the outline of the alpha mask of '{name}' passes more than {MarchingSquares.MostArcs:N0} texels; " +
            "use a smaller or less noisy mask");
        Simplifier simplifier = new(curves, new(bitmap.Width, bitmap.Height), Tolerance - MarchingSquares.Tolerance);
        var simplified = new List<Segment>[curves.Count];
        workers.For(curves.Count, i => simplified[i] = simplifier.Simplify(curves[i]));
        _outline = new([.. simplified.SelectMany(segments => segments)]);
        _isSolidAtOrigin = squares.IsSolidAtOrigin;
        _ends = [.. curves.Where(curve => curve[0] != curve[^1]).SelectMany(curve => new[] { curve[0], curve[^1] })];
        _leftEnds = [.. _ends.Where(end => end.X == 0).Select(end => end.Y).Order()];
    }

    /// <summary>The segments in one copy of the picture.</summary>
    public int Count => _outline.Count;

    /// <summary>How many copies of the picture a box meets.</summary>
    public double CopiesIn(TexelBox box) =>
        ((double)_across.CopyOf(box.Max.X) - _across.CopyOf(box.Min.X) + 1)
        * ((double)_up.CopyOf(box.Max.Y) - _up.CopyOf(box.Min.Y) + 1);

    /// <summary>Counts crossings of the outline: up the picture's left border, and from there to the point.</summary>
    public bool Contains(Vec2 point)
    {
        double x = _across.Fold(point.X, _across.CopyOf(point.X));
        double y = Math.Clamp(_up.Fold(point.Y, _up.CopyOf(point.Y)), 0, Math.BitDecrement((double)_up.Size));
        int found = Array.BinarySearch(_leftEnds, y), crossings = found < 0 ? ~found : found + 1;
        _outline.Visit(new(new(0, y), new(x, y)), segment =>
        {
            var (low, high) = segment.From.Y < segment.To.Y ? (segment.From, segment.To) : (segment.To, segment.From);
            if (low.Y <= y && y < high.Y && (high - low).Cross(new Vec2(x, y) - low) < 0)
                crossings++;
        });
        return _isSolidAtOrigin == (crossings % 2 == 0);
    }

    /// <summary>Visits every segment of the outline that meets a box, and some that do not.</summary>
    public void Visit(TexelBox box, Action<Segment> visit)
    {
        for (long row = _up.CopyOf(box.Min.Y); Count > 0 && row <= _up.CopyOf(box.Max.Y); row++)
        {
            for (long column = _across.CopyOf(box.Min.X); column <= _across.CopyOf(box.Max.X); column++)
                VisitCopy(box, column, row, visit);
        }
    }

    private void VisitCopy(TexelBox box, long column, long row, Action<Segment> visit)
    {
        var folded = TexelBox.Of(Fold(box.Min), Fold(box.Max));
        if (!_across.IsDrawnOut(column) && !_up.IsDrawnOut(row))
        {
            _outline.Visit(folded, segment => visit(new(Unfold(segment.From), Unfold(segment.To))));
            return;
        }

        // Beyond a clamped border, curves run straight on.
        Vec2 onward = _across.IsDrawnOut(column) ? new(column * 2 * Reach, 0) : new(0, row * 2 * Reach);
        var border = new TexelBox(Nearest(folded.Min), Nearest(folded.Max));
        foreach (var end in _ends.Where(end => border.Overlaps(new(end, end))))
            visit(new(Unfold(end), Unfold(end) + onward));

        Vec2 Fold(Vec2 point) => new(_across.Fold(point.X, column), _up.Fold(point.Y, row));

        Vec2 Unfold(Vec2 point) => new(_across.Unfold(point.X, column), _up.Unfold(point.Y, row));

        Vec2 Nearest(Vec2 point) => new(
            _across.IsDrawnOut(column) ? column > 0 ? _across.Size : 0 : point.X,
            _up.IsDrawnOut(row) ? row > 0 ? _up.Size : 0 : point.Y);
    }
}
