using Renderer.Core.Geometry;

namespace Renderer.Shadows.Plans;

/// <summary>The occluder of the 2.5D model: a wall from an edge down to the ground.</summary>
/// <param name="wall">As <see cref="Upright.Wall"/> makes it.</param>
internal sealed class Curtain(ConvexPolygon wall)
{
    public ConvexPolygon Wall => wall;

    /// <summary>A piece that has the same top edge and is a roof on the wall's front side.</summary>
    public int? RoofInFront { get; set; }

    /// <summary>The same on its back.</summary>
    public int? RoofBehind { get; set; }
}
