using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>
/// A simple planar polygon that emits evenly from the side on which its vertices run counter-clockwise.
/// </summary>
internal sealed record AreaLight(string Name, Vec3[] Vertices, Rgb Radiance) : Light(Name, Vertices)
{
    /// <summary>Whether the camera sees the emitting side. A light never blocks another.</summary>
    public bool Visible { get; init; }
}
