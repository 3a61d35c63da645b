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

    private double[] _left = [], _leftY = [], _right = [], _rightY = [], _weight = [];
    private BorderStep[] _steps = [];
    private int _stepCount;

    public int Count { get; private set; }

    /// <summary>
    /// Always less than <see cref="Right"/>: an upright segment separates nothing that a sweep in X can see.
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
        lanes &= rightwards | Vector.GreaterThan(x0, x1);
        int count = Count;
        Simd.Store(Simd.Compress(Vector.MinNative(x0, x1), lanes), _left, count);
        Simd.Store(Simd.Compress(Vector.MaxNative(x0, x1), lanes), _right, count);
        Simd.Store(Simd.Compress(Vector.ConditionalSelect(rightwards, y0, y1), lanes), _leftY, count);
        Simd.Store(Simd.Compress(Vector.ConditionalSelect(rightwards, y1, y0), lanes), _rightY, count);
        Simd.Store(Simd.Compress(Vector.ConditionalSelect(rightwards, weight, -weight), lanes), _weight, count);
        Count = count + BitOperations.PopCount(Simd.Bits(lanes));
    }

    /// <summary>A change of level along the bottom border, where a curve leaves the square.</summary>
    public readonly record struct BorderStep(double X, int Change) : IComparable<BorderStep>
    {
        public int CompareTo(BorderStep other) => X < other.X ? -1 : X > other.X ? 1 : 0;
    }
}
