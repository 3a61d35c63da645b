using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;

namespace Renderer.Shadows.Sweeping;

/// <summary>Cuts a pane out of a square's segments, so that the same levels fill a square of their own.</summary>
internal sealed class PaneClipper
{
    private readonly SegmentList _near = new();
    private double[] _chosen = [];

    public void Clip(SegmentList segments, in Pane pane, SegmentList inside)
    {
        int cornerLevel = FindNear(segments, pane);
        inside.Reset(_near.Count);
        foreach (var (x, change) in segments.Steps)
        {
            cornerLevel += x <= pane.Left ? change : 0;
            if (pane.Bottom == -1 && x > pane.Left && x < pane.Right)
                inside.AddStep((x - pane.Center.X) / pane.HalfSize.X, change);
        }
        cornerLevel += ClipNear(pane, inside);
        inside.AddStep(-1, cornerLevel);
    }

    /// <summary>Moves an end along its segment to where it is at <paramref name="cut"/>, unless it is there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Slide(
        Vector<double> across, Vector<double> along, Vector<double> cut, Vector<double> slope, Vector<double> other)
    {
        var moved = across + slope * (cut - along);
        moved = Vector.ClampNative(moved, Vector.MinNative(across, other), Vector.MaxNative(across, other));
        return Vector.ConditionalSelect(Vector.Equals(cut, along), across, moved);
    }

    /// <summary>
    /// Lists the segments whose boxes meet the pane, and returns the weight of the others under its lower left corner.
    /// </summary>
    private int FindNear(SegmentList segments, in Pane pane)
    {
        Scratch.Reserve(ref _chosen, segments.Count + Simd.Padding);
        Vector<double> left = new(pane.Left), right = new(pane.Right), bottom = new(pane.Bottom), top = new(pane.Top);
        Vector<double> under = default, indices = Vector<double>.Indices, stride = new(Vector<double>.Count);
        double[] x0s = segments.Left, y0s = segments.LeftY, x1s = segments.Right, y1s = segments.RightY;
        var (weights, chosen, all, count) = (segments.Weight, _chosen, segments.Count, 0);
        for (int i = 0; i < all; i += Vector<double>.Count, indices += stride)
        {
            Vector<double> x0 = Simd.Load(x0s, i), y0 = Simd.Load(y0s, i), y1 = Simd.Load(y1s, i);
            var endsBeyond = Vector.GreaterThan(Simd.Load(x1s, i), left) & Vector.LessThan(indices, new(all));
            var highest = Vector.MaxNative(y0, y1);
            var isUnder = endsBeyond & Vector.LessThanOrEqual(x0, left) & Vector.LessThan(highest, bottom);
            under += Vector.ConditionalSelect(isUnder, Simd.Load(weights, i), Vector<double>.Zero);
            var meets = endsBeyond & Vector.LessThan(x0, right) & Vector.GreaterThanOrEqual(highest, bottom)
                & Vector.LessThanOrEqual(Vector.MinNative(y0, y1), top);
            Simd.Store(Simd.Compress(indices, meets), chosen, count);
            count += BitOperations.PopCount(Simd.Bits(meets));
        }
        _near.Gather(segments, chosen.AsSpan(0, count));
        return (int)Vector.Sum(under);
    }

    /// <summary>
    /// Returns the weight of those under the lower left corner. An end inside the pane keeps its bits until it is
    /// scaled, so that it still joins its neighbours.
    /// </summary>
    private int ClipNear(in Pane pane, SegmentList inside)
    {
        Vector<double> left = new(pane.Left), right = new(pane.Right), bottom = new(pane.Bottom), top = new(pane.Top);
        Vector<double> centerX = new(pane.Center.X), centerY = new(pane.Center.Y), under = default;
        double perX = 1 / pane.HalfSize.X, perY = 1 / pane.HalfSize.Y;
        for (int i = 0; i < _near.Count; i += Vector<double>.Count)
        {
            Vector<double> fromX = Simd.Load(_near.Left, i), fromY = Simd.Load(_near.LeftY, i);
            Vector<double> toX = Simd.Load(_near.Right, i), toY = Simd.Load(_near.RightY, i);
            Vector<double> weight = Simd.Load(_near.Weight, i), slope = (toY - fromY) / (toX - fromX);
            var lanes = Simd.FirstLongs(_near.Count - i);

            Vector<double> x0 = Vector.MaxNative(fromX, left), y0 = Slide(fromY, fromX, x0, slope, toY);
            Vector<double> x1 = Vector.MinNative(toX, right), y1 = Slide(toY, toX, x1, slope, fromY);
            Vector<long> startsUnder = Vector.LessThan(y0, bottom), endsUnder = Vector.LessThan(y1, bottom);
            under += weight & Vector.AsVectorDouble(lanes & startsUnder & Vector.Equals(x0, left));
            lanes &= ~(startsUnder & endsUnder) & Vector.LessThanOrEqual(Vector.MinNative(y0, y1), top);

            var run = (x1 - x0) / (y1 - y0);
            Vector<double> cutY0 = Vector.ClampNative(y0, bottom, top), cutY1 = Vector.ClampNative(y1, bottom, top);
            var cutX0 = (Slide(x0, y0, cutY0, run, x1) - centerX) * perX;
            var cutX1 = (Slide(x1, y1, cutY1, run, x0) - centerX) * perX;
            inside.Add(cutX0, (cutY0 - centerY) * perY, cutX1, (cutY1 - centerY) * perY, weight, lanes);
            inside.AddSteps(
                Vector.ConditionalSelect(startsUnder, cutX0, cutX1),
                Vector.ConditionalSelect(startsUnder, -weight, weight),
                lanes & (startsUnder | endsUnder));
        }
        return (int)Vector.Sum(under);
    }
}
