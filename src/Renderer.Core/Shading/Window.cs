using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Core.Shading;

/// <summary>A light's square as an eye has it: the spot (x, y) lies towards Center + x X + y Y.</summary>
internal readonly record struct Window(Vec3 Center, Vec3 X, Vec3 Y)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Towards(Vec2 spot) => Center + X * spot.X + Y * spot.Y;
}
