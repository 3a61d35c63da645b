using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading;

/// <summary>
/// An area light in its own rigid frame: it lies in Z = 0, shines towards +Z, and is bounded by the rectangle
/// ±<see cref="HalfSize"/>. That rectangle, scaled to run from -1 to 1, is the light's <i>square</i>.
/// </summary>
internal sealed class LightFrame
{
    private readonly Transform _toWorld;

    public LightFrame(AreaLight light)
    {
        var vertices = light.Vertices;
        Vec3 z = Polygon.VectorArea(vertices).Normalized();
        Vec3 longest = vertices.Select((v, i) => vertices[(i + 1) % vertices.Length] - v).MaxBy(side => side.Length);
        Vec3 y = z.Cross(longest).Normalized(), x = y.Cross(z);
        _toWorld = new(x, y, z, vertices[0]);

        var bounds = Bounds.Of([.. vertices.Select(PointToLocal)]);
        _toWorld = _toWorld with { Origin = _toWorld.Point(bounds.Center) };
        Vec3[] local = [.. vertices.Select(PointToLocal)];
        HalfSize = new(local.Max(v => Math.Abs(v.X)), local.Max(v => Math.Abs(v.Y)));
        Corners = [.. vertices.Select(ToSquare)];
        FillsSquare = Corners.Length == 4 && Polygon.VectorArea(local).Z > 4 * HalfSize.X * HalfSize.Y * (1 - 1e-13);
        Radiance = light.Radiance;
        foreach (var (from, to) in Corners.Zip([.. Corners[1..], Corners[0]]))
            Outline.Add(from.X, from.Y, to.X, to.Y);
    }

    public Transform ToWorld => _toWorld;

    public Vec2 HalfSize { get; }

    /// <summary>The light's vertices in its square, counter-clockwise.</summary>
    public Vec2[] Corners { get; }

    /// <summary>The whole light. Threads share it, so it is never changed.</summary>
    public Outline Outline { get; } = new();

    /// <summary>Whether the light is a rectangle.</summary>
    public bool FillsSquare { get; }

    public Rgb Radiance { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 PointToLocal(Vec3 point) => DirectionToLocal(point - _toWorld.Origin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 DirectionToLocal(Vec3 d) => new(d.Dot(_toWorld.X), d.Dot(_toWorld.Y), d.Dot(_toWorld.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 DirectionToWorld(Vec3 direction) => _toWorld.Direction(direction);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 PointToWorld(Vec3 point) => _toWorld.Point(point);

    /// <summary>Where a point of the light, in world space, is in its square.</summary>
    public Vec2 ToSquare(Vec3 point)
    {
        Vec3 local = PointToLocal(point);
        return new(local.X / HalfSize.X, local.Y / HalfSize.Y);
    }

    /// <summary>The square, in world space, as a point in this frame has it.</summary>
    public Window WindowFrom(in Vec3 point) =>
        new(_toWorld.Direction(-point), _toWorld.X * HalfSize.X, _toWorld.Y * HalfSize.Y);

    /// <summary>The horizon of a point in this frame, as a line in the square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Horizon HorizonOf(in SurfacePoint point) =>
        new(point.Normal.X * HalfSize.X, point.Normal.Y * HalfSize.Y, -point.Normal.Dot(point.Position));
}
