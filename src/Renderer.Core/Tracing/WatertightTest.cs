using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>
/// Tests by signed volumes. Neighbours compute exactly opposite volumes for their shared edge, so no ray slips between
/// them.
/// </summary>
internal readonly struct WatertightTest : ITriangleTest
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Hits(in Vec3 origin, in Vec3 reach, in Vec3 a, in Vec3 b, in Vec3 c)
    {
        Vec3 normal = (b - a).Cross(c - a), toA = a - origin;
        double start = normal.Dot(toA), end = start - normal.Dot(reach);
        return start * end < 0 && Surrounds(reach, toA, b - origin, c - origin);
    }

    /// <summary>Whether the line through the origin along <paramref name="reach"/> meets a triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Surrounds(in Vec3 reach, in Vec3 toA, in Vec3 toB, in Vec3 toC)
    {
        double u = reach.Dot(toB.Cross(toC)), v = reach.Dot(toC.Cross(toA)), w = reach.Dot(toA.Cross(toB));
        double least = double.MinNative(u, double.MinNative(v, w)), most = double.MaxNative(u, double.MaxNative(v, w));
        return (least >= 0) != (most <= 0);
    }
}
