using Renderer.Core.Geometry;

namespace Renderer.Core.Shading;

/// <summary>A place where light is gathered.</summary>
/// <param name="Position">Already lifted off its surface.</param>
/// <param name="Normal">Of unit length; only light from above its horizon counts.</param>
/// <param name="MeanNormal">
/// Weights the light by direction. Irradiance is linear in it, so one point can stand for all the facets in a pixel.
/// </param>
internal readonly record struct SurfacePoint(Vec3 Position, Vec3 Normal, Vec3 MeanNormal)
{
    public SurfacePoint(Vec3 position, Vec3 normal)
        : this(position, normal, normal)
    {
    }
}
