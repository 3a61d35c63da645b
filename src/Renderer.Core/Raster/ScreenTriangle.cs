using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Core.Raster;

/// <summary>
/// A triangle as four linear functions of the screen position (x, y, 1). They come from homogeneous coordinates with
/// no division by depth, so a triangle that passes behind the eye needs no special case.
/// </summary>
internal struct ScreenTriangle
{
    /// <summary>Each is at least zero inside the triangle.</summary>
    public Vec3 Edge0, Edge1, Edge2;

    /// <summary>Grows towards the camera: 1 / depth in perspective, else -depth.</summary>
    public Vec3 Nearness;

    /// <summary>
    /// A limit to <see cref="Nearness"/>, from the nearest corner. A sliver's plane is mostly rounding, and could
    /// otherwise bring it out in front of what hides it.
    /// </summary>
    public double Nearest;

    /// <summary>Takes view-space corners. Returns false for a triangle that is seen edge-on.</summary>
    public bool SetUp(Vec3 a, Vec3 b, Vec3 c, View view)
    {
        Vec3 normal = (b - a).Cross(c - a);
        double facing = view.IsPerspective ? normal.Dot(a) : normal.Z;
        if (!(Math.Abs(facing) > 1e-13 * normal.MaxNorm * (view.IsPerspective ? a.MaxNorm : 1)))
            return false;

        Nearness = (view.IsPerspective ? normal : normal with { Z = -normal.Dot(a) }) * (1 / facing);
        double depth = double.MinNative(a.Z, double.MinNative(b.Z, c.Z));
        Nearest = !view.IsPerspective ? -depth : depth > 0 ? 1 / depth : double.PositiveInfinity;
        (a, b, c) = (view.Homogeneous(a), view.Homogeneous(b), view.Homogeneous(c));
        if (facing < 0)
            (b, c) = (c, b);
        double reach = Math.Max(view.Width, view.Height) * view.PixelSize;
        Edge0 = Edge(a, b, reach);
        Edge1 = Edge(b, c, reach);
        Edge2 = Edge(c, a, reach);
        return true;
    }

    /// <summary>
    /// The edge is moved out by its worst rounding error, so that no sample falls between neighbours, even at a vertex.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Edge(Vec3 from, Vec3 to, double reach)
    {
        Vec3 along = to - from, line = from.Cross(along);
        double fromSide = Math.Abs(from.X) + Math.Abs(from.Y), alongSide = Math.Abs(along.X) + Math.Abs(along.Y);
        double terms = (fromSide * Math.Abs(along.Z) + alongSide * Math.Abs(from.Z)) * reach + fromSide * alongSide;
        return line with { Z = line.Z + 2e-15 * terms };
    }
}
