using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Plane = Renderer.Core.Geometry.Plane;

namespace Renderer.Shadows.Silhouettes;

/// <summary>Wedges in single precision, one array for each field, so that a vector's worth is culled at once.</summary>
internal sealed class WedgeList
{
    // Four slopes and Z; two planes and their overlap; the bits of the edge's index.
    private const int FrontPlane = 5, BackPlane = 9, Overlap = 13, EdgeIndex = 14, FieldCount = 15;

    private Fields _fields;

    public WedgeList(int capacity)
    {
        for (int field = 0; field < FieldCount; field++)
            _fields[field] = new float[capacity + Simd.Padding];
    }

    public int EdgeAt(int index) => BitConverter.SingleToInt32Bits(_fields[EdgeIndex][index]);

    public void Renumber(int start, int end, int offset)
    {
        for (int i = start; i < end; i++)
            _fields[EdgeIndex][i] = BitConverter.Int32BitsToSingle(EdgeAt(i) + offset);
    }

    public void Set(int index, in Wedge wedge, int edge)
    {
        for (int side = 0; side < 4; side++)
            _fields[side][index] = wedge.LeastSlopes[side];
        _fields[4][index] = wedge.LeastZ;
        SetPlane(FrontPlane, index, wedge.Front);
        SetPlane(BackPlane, index, wedge.Back);
        _fields[Overlap][index] = wedge.Overlap;
        _fields[EdgeIndex][index] = BitConverter.Int32BitsToSingle(edge);
    }

    /// <summary>
    /// Appends, in order, the wedges from <paramref name="start"/> to <paramref name="end"/> that may touch a cluster.
    /// </summary>
    /// <returns>The new end of <paramref name="kept"/>, which may be this list.</returns>
    public int Cull(int start, int end, in ClusterBounds cluster, WedgeList kept, int keptEnd)
    {
        kept.Reserve(keptEnd + end - start);
        ref var from = ref _fields;
        ref var to = ref kept._fields;
        for (int i = start; i < end; i += Vector<float>.Count)
        {
            var touches = Vector.LessThanOrEqual(Simd.Load(from[0], i), new(cluster.Slopes[0]))
                & Vector.LessThanOrEqual(Simd.Load(from[1], i), new(cluster.Slopes[1]))
                & Vector.LessThanOrEqual(Simd.Load(from[2], i), new(cluster.Slopes[2]))
                & Vector.LessThanOrEqual(Simd.Load(from[3], i), new(cluster.Slopes[3]))
                & Vector.LessThanOrEqual(Simd.Load(from[4], i), new(cluster.MostZ))
                & Simd.FirstInts(end - i);
            if (touches == Vector<int>.Zero)
                continue;
            var (front, back) = (Heights(FrontPlane, i, cluster), Heights(BackPlane, i, cluster));
            touches &= Vector.GreaterThanOrEqual(Vector.MinNative(front.Most, back.Most), Vector<float>.Zero)
                | Vector.LessThanOrEqual(Vector.MaxNative(front.Least, back.Least), Simd.Load(from[Overlap], i));
            if (touches == Vector<int>.Zero)
                continue;
            for (int field = 0; field < FieldCount; field++)
                Simd.Store(Simd.Compress(Simd.Load(from[field], i), touches), to[field], keptEnd);
            keptEnd += BitOperations.PopCount(Simd.Bits(touches));
        }
        return keptEnd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vector<float> Least, Vector<float> Most) Heights(int plane, int i, in ClusterBounds cluster)
    {
        var x = Simd.Load(_fields[plane], i);
        var y = Simd.Load(_fields[plane + 1], i);
        var z = Simd.Load(_fields[plane + 2], i);
        var offset = Simd.Load(_fields[plane + 3], i);
        var height = x * cluster.Center[0] + y * cluster.Center[1] + z * cluster.Center[2] + offset;
        var spread = Vector.Abs(x) * cluster.Radius[0] + Vector.Abs(y) * cluster.Radius[1]
            + Vector.Abs(z) * cluster.Radius[2];
        return (height - spread, height + spread);
    }

    private void Reserve(int capacity)
    {
        if (_fields[0].Length >= capacity + Simd.Padding)
            return;
        for (int field = 0; field < FieldCount; field++)
            Scratch.Reserve(ref _fields[field], capacity + Simd.Padding);
    }

    private void SetPlane(int field, int index, in Plane plane)
    {
        for (int axis = 0; axis < 3; axis++)
            _fields[field + axis][index] = (float)plane.Normal[axis];
        _fields[field + 3][index] = (float)plane.Offset;
    }

    [InlineArray(FieldCount)]
    private struct Fields
    {
        private float[] _first;
    }
}
