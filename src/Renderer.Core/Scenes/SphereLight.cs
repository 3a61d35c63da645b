using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>A ball whose surface emits evenly outwards.</summary>
internal sealed record SphereLight(string Name, Vec3 Center, double Radius, Rgb Radiance)
    : Light(Name, [Center - new Vec3(1, 1, 1) * Radius, Center + new Vec3(1, 1, 1) * Radius])
{
    /// <summary>Whether the camera sees it.</summary>
    public bool Visible { get; init; }
}
