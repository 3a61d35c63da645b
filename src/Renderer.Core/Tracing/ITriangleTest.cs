using Renderer.Core.Geometry;

namespace Renderer.Core.Tracing;

/// <summary>
/// Decides whether a segment meets a triangle. Each shadow method brings its own, so that they check each other.
/// </summary>
internal interface ITriangleTest
{
    /// <summary>
    /// Whether <paramref name="origin"/> + t <paramref name="reach"/> is on the triangle for some t between 0 and 1.
    /// </summary>
    static abstract bool Hits(in Vec3 origin, in Vec3 reach, in Vec3 a, in Vec3 b, in Vec3 c);
}
