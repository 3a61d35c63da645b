using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Renderer.Core.Execution;

/// <summary>
/// What <see cref="Vector{T}"/> lacks. Kernels use no fused multiply-add and sum lanes in order, so every width gives
/// the same bits.
/// </summary>
internal static class Simd
{
    /// <summary>
    /// Lanes in the widest vector. A buffer has this many spare items, so that a loop may run past its end.
    /// </summary>
    public const int Padding = 16;

    // For each mask of 8 lanes, the numbers of the set lanes, in order.
    private static readonly Vector256<int>[] SetLanes = ListSetLanes();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Load<T>(T[] values, int index)
    {
        Debug.Assert(index >= 0 && index + Vector<T>.Count <= values.Length);
        return Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (nuint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Vector<T> vector, T[] values, int index)
    {
        Debug.Assert(index >= 0 && index + Vector<T>.Count <= values.Length);
        vector.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (nuint)index);
    }

    /// <summary>Moves at least <paramref name="count"/> items up by one, which opens a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ShiftUp<T>(T[] values, int place, int count)
    {
        for (int i = place + ((count - 1) & -Vector<T>.Count); i >= place; i -= Vector<T>.Count)
            Store(Load(values, i), values, i + 1);
    }

    /// <summary>Moves at least <paramref name="count"/> items down by one, which closes a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ShiftDown<T>(T[] values, int place, int count)
    {
        for (int i = place; i < place + count; i += Vector<T>.Count)
            Store(Load(values, i + 1), values, i);
    }

    /// <summary>One bit for each lane of a comparison's result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Bits<T>(Vector<T> mask) =>
        Vector<byte>.Count == 64 ? (uint)mask.AsVector512().ExtractMostSignificantBits()
        : Vector<byte>.Count == 32 ? mask.AsVector256().ExtractMostSignificantBits()
        : mask.AsVector128().ExtractMostSignificantBits();

    /// <summary>Selects the lanes that hold real items when only <paramref name="remaining"/> are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<long> FirstLongs(int remaining) => Vector.LessThan(Vector<long>.Indices, new(remaining));

    /// <inheritdoc cref="FirstLongs"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> FirstInts(int remaining) => Vector.LessThan(Vector<int>.Indices, new(remaining));

    /// <summary>Moves the selected lanes to the front, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Compress(Vector<float> values, Vector<int> mask)
    {
        if (Vector<byte>.Count == 64 && Avx512F.IsSupported)
            return Avx512F.Compress(default, mask.AsVector512().AsSingle(), values.AsVector512()).AsVector();
        if (Vector<byte>.Count == 32 && Avx2.IsSupported)
            return Avx2.PermuteVar8x32(values.AsVector256(), SetLanes[Bits(mask)]).AsVector();
        return Vector128.Shuffle(values.AsVector128(), SetLanes[Bits(mask)].GetLower()).AsVector();
    }

    /// <inheritdoc cref="Compress(Vector{float}, Vector{int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Compress(Vector<double> values, Vector<long> mask)
    {
        if (Vector<byte>.Count == 64 && Avx512F.IsSupported)
            return Avx512F.Compress(default, mask.AsVector512().AsDouble(), values.AsVector512()).AsVector();
        return Vector.AsVectorDouble(Compress(Vector.AsVectorSingle(values), Vector.AsVectorInt32(mask)));
    }

    /// <summary>Adds lane after lane, as a scalar loop would.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AddInOrder(double sum, Vector<double> terms)
    {
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            sum += terms[lane];
        return sum;
    }

    /// <summary>The smallest lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Least(Vector<double> values)
    {
        var four = Vector<byte>.Count == 64
            ? Vector256.MinNative(values.AsVector512().GetLower(), values.AsVector512().GetUpper())
            : values.AsVector256();
        var two = Vector<byte>.Count >= 32
            ? Vector128.MinNative(four.GetLower(), four.GetUpper())
            : values.AsVector128();
        return double.MinNative(two[0], two[1]);
    }

    private static Vector256<int>[] ListSetLanes()
    {
        var table = new Vector256<int>[256];
        for (int mask = 0; mask < table.Length; mask++)
        {
            for (int rest = mask, lane = 0; rest != 0; rest &= rest - 1)
                table[mask] = table[mask].WithElement(lane++, BitOperations.TrailingZeroCount(rest));
        }
        return table;
    }
}
