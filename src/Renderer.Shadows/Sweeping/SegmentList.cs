using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Sweeping;

/// <summary>
/// Weighted segments in the square from -1 to 1, which define a <i>level</i> at each point of it: going up across a
/// segment adds its weight, and going right along the bottom border adds each <see cref="BorderStep"/>.
/// </summary>
internal sealed class SegmentList
{
    /// <summary>Adding this rounds an X to a multiple of 2^-40, and leaves that multiple in the low bits.</summary>
    public const double Snap = 6144;

    /// <summary>The weight of a bound beyond which nothing counts: more than any number of faces.</summary>
    public const int Heavy = 1 << 28;

    private double[] _left = [], _leftY = [], _right = [], _rightY = [], _weight = [];
    private BorderStep[] _steps = [];
    private int _stepCount;

    public int Count { get; private set; }

    /// <summary>
    /// At most <see cref="Right"/>. An upright segment counts as leaning right, from its left Y to its right Y.
    /// </summary>
    public double[] Left => _left;

    public double[] LeftY => _leftY;

    public double[] Right => _right;

    public double[] RightY => _rightY;

    public double[] Weight => _weight;

    public Span<BorderStep> Steps => _steps.AsSpan(0, _stepCount);

    public bool IsEmpty => Count == 0 && _stepCount == 0;

    /// <summary>Empties the list and makes room for <paramref name="capacity"/> segments.</summary>
    public void Reset(int capacity)
    {
        Count = _stepCount = 0;
        if (_left.Length >= capacity + Simd.Padding)
            return;
        Scratch.Reserve(ref _left, capacity + Simd.Padding);
        Scratch.Reserve(ref _leftY, _left.Length);
        Scratch.Reserve(ref _right, _left.Length);
        Scratch.Reserve(ref _rightY, _left.Length);
        Scratch.Reserve(ref _weight, _left.Length);
    }

    public void AddStep(double x, int change)
    {
        Scratch.Reserve(ref _steps, _stepCount + 1);
        _steps[_stepCount++] = new(x + Snap - Snap, change);
    }

    /// <summary>Adds a step for each selected lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSteps(Vector<double> x, Vector<double> change, Vector<long> lanes)
    {
        for (uint rest = Simd.Bits(lanes); rest != 0; rest &= rest - 1)
        {
            int lane = BitOperations.TrailingZeroCount(rest);
            AddStep(x[lane], double.ConvertToIntegerNative<int>(change[lane]));
        }
    }

    /// <summary>Becomes some segments of another list, without its steps.</summary>
    public void Gather(SegmentList other, ReadOnlySpan<double> indices)
    {
        Reset(indices.Length);
        Count = indices.Length;
        for (int to = 0; to < indices.Length; to++)
        {
            int from = double.ConvertToIntegerNative<int>(indices[to]);
            (_left[to], _leftY[to], _weight[to]) = (other._left[from], other._leftY[from], other._weight[from]);
            (_right[to], _rightY[to]) = (other._right[from], other._rightY[from]);
        }
    }

    /// <summary>The total length along the axes, rounded so that the order of summing does not matter.</summary>
    public double Length()
    {
        Vector<double> sum = default, coarse = new(1 << 30);
        for (int i = 0; i < Count; i += Vector<double>.Count)
        {
            var length = Simd.Load(_right, i) - Simd.Load(_left, i)
                + Vector.Abs(Simd.Load(_rightY, i) - Simd.Load(_leftY, i));
            sum += (length + coarse - coarse) & Vector.AsVectorDouble(Simd.FirstLongs(Count - i));
        }
        return Vector.Sum(sum);
    }

    /// <summary>The level at a spot, or null if a segment is so near that a ray might pass on its other side.</summary>
    public int? LevelAt(Vec2 spot)
    {
        const double Clearance = 1e-6;
        int level = 0;
        foreach (var step in Steps)
            level += step.X <= spot.X ? step.Change : 0;
        Vector<double> x = new(spot.X), y = new(spot.Y), zero = default, under = default;
        Vector<long> isNear = default;
        for (int i = 0; i < Count; i += Vector<double>.Count)
        {
            Vector<double> x0 = Simd.Load(_left, i) - x, y0 = Simd.Load(_leftY, i) - y;
            Vector<double> x1 = Simd.Load(_right, i) - x, y1 = Simd.Load(_rightY, i) - y, height = y0 * x1 - y1 * x0;
            var lanes = Simd.FirstLongs(Count - i);
            var spans = Vector.LessThanOrEqual(x0, zero) & Vector.GreaterThan(x1, zero) & lanes;
            under += Simd.Load(_weight, i) & Vector.AsVectorDouble(spans & Vector.LessThan(height, zero));
            isNear |= lanes & Vector.LessThan(Vector.MaxNative(x0, -x1), new(Clearance))
                & Vector.LessThan(Vector.Abs(height), (x1 - x0 + Vector.Abs(y1 - y0)) * Clearance);
        }
        return isNear == Vector<long>.Zero ? level + (int)Vector.Sum(under) : null;
    }

    /// <summary>
    /// Adds a segment whose left side is at a level higher by <paramref name="weight"/> than its right.
    /// </summary>
    public void Add(Vec2 from, Vec2 to, int weight) =>
        Add(new(from.X), new(from.Y), new(to.X), new(to.Y), new(weight), Simd.FirstLongs(1));

    /// <summary>Adds such a segment for each selected lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(
        Vector<double> x0,
        Vector<double> y0,
        Vector<double> x1,
        Vector<double> y1,
        Vector<double> weight,
        Vector<long> lanes)
    {
        Vector<double> snap = new(Snap);
        (x0, x1) = (x0 + snap - snap, x1 + snap - snap);
        var rightwards = Vector.LessThan(x0, x1);
        int count = Count;
        Simd.Store(Simd.Compress(Vector.MinNative(x0, x1), lanes), _left, count);
        Simd.Store(Simd.Compress(Vector.MaxNative(x0, x1), lanes), _right, count);
        Simd.Store(Simd.Compress(Vector.ConditionalSelect(rightwards, y0, y1), lanes), _leftY, count);
        Simd.Store(Simd.Compress(Vector.ConditionalSelect(rightwards, y1, y0), lanes), _rightY, count);
        Simd.Store(Simd.Compress(Vector.ConditionalSelect(rightwards, weight, -weight), lanes), _weight, count);
        Count = count + BitOperations.PopCount(Simd.Bits(lanes));
    }

    /// <summary>A change of level along the bottom border, where a curve leaves the square.</summary>
    public readonly record struct BorderStep(double X, int Change);
}
