using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>A ray set up to meet the eight boxes of a node at once.</summary>
internal readonly struct RaySlabs
{
    /// <summary>Covers the rounding of a distance.</summary>
    public const float Slack = 1 + 2e-6f;

    private readonly Vector256<float> _x, _y, _z, _perX, _perY, _perZ;
    private readonly nuint _nearX, _nearY, _nearZ;

    /// <param name="from">Measured from the tree's centre.</param>
    /// <param name="reach">The ray's direction, and its unit of length.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RaySlabs(in Vec3 from, in Vec3 reach)
    {
        (_x, _perX) = (Vector256.Create((float)from.X), Reciprocal(reach.X));
        (_y, _perY) = (Vector256.Create((float)from.Y), Reciprocal(reach.Y));
        (_z, _perZ) = (Vector256.Create((float)from.Z), Reciprocal(reach.Z));
        _nearX = double.IsNegative(reach.X) ? 24u : 0u;
        _nearY = double.IsNegative(reach.Y) ? 32u : 8u;
        _nearZ = double.IsNegative(reach.Z) ? 40u : 16u;
    }

    /// <summary>A bit for each box that the ray may enter before <paramref name="limit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Meet(ref BvhNode node, float limit, out Vector256<float> enter)
    {
        ref float slabs = ref node.Bounds[0];
        enter = Vector256.MaxNative(
            Vector256.MaxNative(
                (Vector256.LoadUnsafe(ref slabs, _nearX) - _x) * _perX,
                (Vector256.LoadUnsafe(ref slabs, _nearY) - _y) * _perY),
            Vector256.MaxNative((Vector256.LoadUnsafe(ref slabs, _nearZ) - _z) * _perZ, Vector256<float>.Zero));
        var leave = Vector256.MinNative(
            Vector256.MinNative(
                (Vector256.LoadUnsafe(ref slabs, 24 - _nearX) - _x) * _perX,
                (Vector256.LoadUnsafe(ref slabs, 40 - _nearY) - _y) * _perY),
            Vector256.MinNative((Vector256.LoadUnsafe(ref slabs, 56 - _nearZ) - _z) * _perZ, Vector256.Create(limit)));
        return Vector256.LessThanOrEqual(enter, leave * Slack).ExtractMostSignificantBits();
    }

    // Kept finite, because zero times infinity would poison the test.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Reciprocal(double value) =>
        Vector256.Create(float.MinNative(float.MaxNative(1 / (float)value, -float.MaxValue), float.MaxValue));
}
