using System.Runtime.Intrinsics;

namespace Renderer.Shadows.Silhouettes;

/// <summary>Bounds a cluster of points in the terms in which a <see cref="Wedge"/> is given.</summary>
internal readonly struct ClusterBounds
{
    /// <summary>The greatest <see cref="Wedge.Slopes"/> of any point.</summary>
    public readonly Vector128<float> Slopes;

    public readonly Vector128<float> Center, Radius;

    public ClusterBounds(ReadOnlySpan<ClusterPoint> points)
    {
        Vector128<float> min = points[0].Position, max = min, slopes = points[0].Slopes;
        foreach (ref readonly var point in points[1..])
        {
            (min, max) = (Vector128.MinNative(min, point.Position), Vector128.MaxNative(max, point.Position));
            slopes = Vector128.MaxNative(slopes, point.Slopes);
        }
        (Slopes, Center) = (slopes, (min + max) * 0.5f);
        Radius = (max - min) * 0.5f + (Vector128.Abs(min) + Vector128.Abs(max)) * (float)Wedge.Margin;
    }

    public float MostZ => Center[2] + Radius[2];

    public int LongestAxis => Radius[0] >= Radius[1] && Radius[0] >= Radius[2] ? 0 : Radius[1] >= Radius[2] ? 1 : 2;
}
