using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>A polygon that can be sorted into <see cref="Sectors"/>, in whatever arithmetic it keeps.</summary>
internal interface ISectorMember<TSelf>
    where TSelf : class, ISectorMember<TSelf>
{
    /// <summary>Good enough to steer a heuristic.</summary>
    Vec3 Centre { get; }

    Side SideOf(ExactPlane plane);

    /// <summary>What stands for it on either side of a plane through the eye.</summary>
    (TSelf? Front, TSelf? Back) Partition(ExactPlane plane);
}
