using System.Runtime.CompilerServices;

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
