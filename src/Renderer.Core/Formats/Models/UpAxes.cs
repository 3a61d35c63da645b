using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Models;

internal static class UpAxes
{
    /// <summary>The <c>rotate</c> that stands such a model up in a scene.</summary>
    public static Vec3 Rotation(this UpAxis up) => up == UpAxis.Z ? new(-90, 0, 0) : default;
}
