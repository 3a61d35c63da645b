using Renderer.Core.Geometry;

namespace Renderer.Core.Shading;

/// <summary>A place where light is gathered.</summary>
/// <param name="Position">Already lifted off its surface.</param>
/// <param name="Normal">Of unit length; only light from above its horizon counts.</param>
/// <param name="MeanNormal">
/// Weights the light by direction. Irradiance is linear in it, so one point can stand for all the facets in a pixel.
/// If it points against <paramref name="Normal"/>, only light from above both their horizons counts.
/// </param>
/// <param name="Triangle">The triangle of the soup that it lies on, or -1 for a sensor.</param>
internal readonly record struct SurfacePoint(Vec3 Position, Vec3 Normal, Vec3 MeanNormal, int Triangle)
{
    public SurfacePoint(Vec3 position, Vec3 normal, int triangle = -1)
        : this(position, normal, normal, triangle)
    {
    }

    /// <summary>Whether the point gathers light from the wedge between two horizons.</summary>
    public bool HasTwoHorizons => Normal.Dot(MeanNormal) < 0;

    /// <summary>Whether light from a direction counts.</summary>
    public bool Faces(in Vec3 toLight) =>
        toLight.Dot(Normal) > 0 && (toLight.Dot(MeanNormal) > 0 || !HasTwoHorizons);
}
