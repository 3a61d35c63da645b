using Renderer.Core.Files;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Where a camera or a light is and how it is turned, without its node's scale. It faces down -Z.</summary>
internal readonly record struct NodeFrame(Vec3 Position, Vec3 Forward, Vec3 Up)
{
    public static NodeFrame Of(Transform world, GltfValue place)
    {
        if (!(world.Origin.Length <= Limits.Coordinate))
            throw place.Error($"this lies beyond the limit of {Limits.Coordinate:0e0}; scale the model down");
        Vec3 forward = -world.Z.Normalized(), up = world.Y.Normalized();
        // A node scaled to nothing has no directions left.
        return forward.Cross(up).Length > 1e-6
            ? new(world.Origin, forward, up)
            : new(world.Origin, new(0, 0, -1), new(0, 1, 0));
    }
}
