using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Renderer.Core.Tracing;

/// <summary>A box in single precision, for building hierarchies. The fourth lane is not a coordinate.</summary>
internal record struct FloatBox(Vector128<float> Min, Vector128<float> Max)
{
    public static FloatBox Empty =>
        new(Vector128.Create(float.PositiveInfinity), Vector128.Create(float.NegativeInfinity));

    /// <summary>Twice the centre, which orders boxes as the centre does.</summary>
    public readonly Vector128<float> Middle => Min + Max;

    public readonly float HalfArea
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var size = Max - Min;
            return size[0] * size[1] + (size[0] + size[1]) * size[2];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Include(Vector128<float> min, Vector128<float> max) =>
        (Min, Max) = (Vector128.MinNative(Min, min), Vector128.MaxNative(Max, max));
}
