using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Shading;

/// <summary>Points with one array for each coordinate, so that a vector's worth can be lit at once.</summary>
internal sealed class PointBatch
{
    private double[] _x = [], _y = [], _z = [], _normalX = [], _normalY = [], _normalZ = [], _values = [];

    public int Count { get; private set; }

    /// <summary>One result for each point.</summary>
    public double[] Values => _values;

    public void Reset(int capacity)
    {
        Count = 0;
        Scratch.Reserve(ref _values, capacity + Simd.Padding);
        Scratch.Reserve(ref _x, _values.Length);
        Scratch.Reserve(ref _y, _values.Length);
        Scratch.Reserve(ref _z, _values.Length);
        Scratch.Reserve(ref _normalX, _values.Length);
        Scratch.Reserve(ref _normalY, _values.Length);
        Scratch.Reserve(ref _normalZ, _values.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Vec3 position, in Vec3 normal)
    {
        int i = Count++;
        (_x[i], _y[i], _z[i]) = (position.X, position.Y, position.Z);
        (_normalX[i], _normalY[i], _normalZ[i]) = (normal.X, normal.Y, normal.Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Load(int first) => new(
        Simd.Load(_x, first), Simd.Load(_y, first), Simd.Load(_z, first),
        Simd.Load(_normalX, first), Simd.Load(_normalY, first), Simd.Load(_normalZ, first));

    /// <summary>A position and a normal in each lane.</summary>
    public readonly record struct Lanes(
        Vector<double> X, Vector<double> Y, Vector<double> Z,
        Vector<double> NormalX, Vector<double> NormalY, Vector<double> NormalZ);
}
