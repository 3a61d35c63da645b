using Renderer.Core.Geometry;

namespace Renderer.Shadows.FromPoint;

/// <summary>A convex shape that can be placed against a plane.</summary>
internal interface IHull
{
    /// <summary>The least and the greatest height of its points.</summary>
    (double Least, double Most) Heights(in Plane plane);
}
