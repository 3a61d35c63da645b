using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>The boxes of eight children, one to a lane, so that a ray meets them all at once.</summary>
internal struct BvhNode
{
    public const int Width = 8;
    public const int MaxLeafSize = 4;

    /// <summary>Lower X, Y and Z bounds, then upper ones: <see cref="Width"/> values each.</summary>
    public Slabs Bounds;

    /// <summary>A node's index, or the negative code of a <see cref="Leaf"/>.</summary>
    public Links Children;

    public static int Leaf(int first, int count) => ~(first * MaxLeafSize + count - 1);

    public static (int First, int Count) LeafRange(int code) => (~code >> 2, (~code & 3) + 1);

    /// <summary>A bit for each child whose box overlaps another.</summary>
    public readonly uint Overlap(in Vec3 least, in Vec3 most)
    {
        var overlaps = Vector256<float>.AllBitsSet;
        for (int axis = 0; axis < 3; axis++)
        {
            var low = Vector256.LoadUnsafe(in Bounds[axis * Width]);
            var high = Vector256.LoadUnsafe(in Bounds[(axis + 3) * Width]);
            overlaps &= Vector256.LessThanOrEqual(low, Vector256.Create((float)most[axis]))
                & Vector256.GreaterThanOrEqual(high, Vector256.Create((float)least[axis]));
        }
        return overlaps.ExtractMostSignificantBits();
    }

    [InlineArray(6 * Width)]
    public struct Slabs
    {
        private float _first;
    }

    [InlineArray(Width)]
    public struct Links
    {
        private int _first;
    }
}
