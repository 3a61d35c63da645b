using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Meshing;

/// <summary>A convex piece of an area light in the light's frame, or a point light at the origin of its own.</summary>
internal sealed class Emitter
{
    private readonly Vec3 _origin;

    public Emitter(LightFrame? frame, ConvexPolygon? piece, Vec3 position)
    {
        (Frame, _origin) = (frame, position);
        Shape = piece is null
            ? null
            : new([.. piece.Vertices.Select(vertex => ToLocal(vertex) with { Z = 0 })], new(new(0, 0, 1), 0));
    }

    private Emitter(Emitter whole, ConvexPolygon shape) =>
        (Frame, _origin, Shape) = (whole.Frame, whole._origin, shape);

    /// <summary>Null for a point light.</summary>
    public LightFrame? Frame { get; }

    /// <inheritdoc cref="Frame"/>
    public ConvexPolygon? Shape { get; }

    public Vec3[] Vertices => Shape?.Vertices ?? [default];

    public Vec3 ToLocal(Vec3 point) => Frame?.PointToLocal(point) ?? point - _origin;

    public Plane ToLocal(Plane plane) =>
        new(Frame?.DirectionToLocal(plane.Normal) ?? plane.Normal, plane.Height(Frame?.ToWorld.Origin ?? _origin));

    public ConvexPolygon ToLocal(ConvexPolygon polygon)
    {
        var vertices = Array.ConvertAll(polygon.Vertices, ToLocal);
        return new(vertices, Plane.Through(vertices[0], ToLocal(polygon.Plane).Normal));
    }

    public Plane ToWorld(Plane plane)
    {
        Vec3 normal = Frame?.DirectionToWorld(plane.Normal) ?? plane.Normal;
        return new(normal, plane.Offset - normal.Dot(Frame?.ToWorld.Origin ?? _origin));
    }

    /// <summary>The part of the light that is in front of a receiver's plane, if any.</summary>
    public Emitter? Above(Plane receiver, double epsilon) =>
        !receiver.SideOf(Vertices, epsilon).HasFlag(Side.Front) ? null
        : Shape is null ? this
        : new(this, Shape.Clip(receiver, epsilon)!);

    /// <summary>The part of a polygon that the light can shine on, if any.</summary>
    public ConvexPolygon? Reached(ConvexPolygon polygon, double epsilon) =>
        Shape is null ? polygon : polygon.Clip(Shape.Plane, epsilon);

    /// <summary>
    /// The part of a reached polygon that is between the light and a receiver's plane, if any. A point light has no
    /// plane of its own to cut at, and takes one parallel to the receiver.
    /// </summary>
    public ConvexPolygon? Between(ConvexPolygon polygon, Plane receiver, double epsilon) =>
        (Shape is null ? polygon.Clip(new(-receiver.Normal, 0), epsilon) : polygon)?.Clip(receiver, epsilon);

    /// <summary>Planes that have in front of them all that is between the light and a receiver that faces it.</summary>
    public Plane[] ShaftTo(ConvexPolygon receiver, double epsilon) =>
    [
        receiver.Plane,
        .. ShadowVolumes.Tangents(receiver, Vertices, outermost: true, epsilon).Select(plane => -plane),
        .. Shape is null
            ? []
            : ShadowVolumes.Tangents(Shape, receiver.Vertices, outermost: true, epsilon).Select(plane => -plane),
    ];
}
