using Renderer.Core.Geometry;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Baking;

/// <summary>A fragment of a surface, and the region of each of its sides for all lights together.</summary>
internal readonly record struct MeshFace(ConvexPolygon Shape, Region Front, Region Back)
{
    /// <summary>Whether no light can reach either side.</summary>
    public bool IsDark => !(Front | Back).HasFlag(Region.Lit);
}
