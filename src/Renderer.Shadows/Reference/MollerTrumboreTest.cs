using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Tracing;

namespace Renderer.Shadows.Reference;

/// <summary>Möller and Trumbore's test, without its division.</summary>
internal readonly struct MollerTrumboreTest : ITriangleTest
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Hits(in Vec3 origin, in Vec3 reach, in Vec3 a, in Vec3 b, in Vec3 c)
    {
        Vec3 ab = b - a, ac = c - a, fromA = origin - a, p = reach.Cross(ac), q = fromA.Cross(ab);
        double determinant = ab.Dot(p), sign = Math.CopySign(1, determinant), whole = determinant * sign;
        double u = fromA.Dot(p) * sign, v = reach.Dot(q) * sign, t = ac.Dot(q) * sign;
        return u >= 0 & v >= 0 & u + v <= whole & t > 0 & t < whole;
    }
}
