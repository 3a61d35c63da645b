using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>A pinhole or orthographic camera. <paramref name="Up"/> need only differ from the line of sight.</summary>
internal sealed record Camera(Vec3 Position, Vec3 LookAt, Vec3 Up)
{
    /// <summary>The vertical field of view in degrees, for a perspective camera.</summary>
    public double FieldOfView { get; init; } = 40;

    /// <summary>The height of the view in scene units; null for a perspective camera.</summary>
    public double? OrthographicHeight { get; init; }
}
