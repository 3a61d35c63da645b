using Renderer.Core.Geometry;

namespace Renderer.Core.Shading.Round;

/// <summary>Cuts regions of a window at a point's horizons. A result is valid until the next call.</summary>
internal sealed class HorizonClipper
{
    private readonly Outline _first = new(), _second = new();

    /// <summary>What a point in world space faces of a region.</summary>
    public Outline Faced(Outline region, in Window window, in SurfacePoint point) =>
        AboveSecond(Clip(region, window, point.Normal, _first), window, point);

    /// <summary>The same, for a region that is already above the horizon of the point's normal.</summary>
    public Outline AboveSecond(Outline region, in Window window, in SurfacePoint point) =>
        point.HasTwoHorizons ? Clip(region, window, point.MeanNormal, _second) : region;

    private static Outline Clip(Outline region, in Window window, Vec3 normal, Outline part)
    {
        var horizon = new Horizon(window.X.Dot(normal), window.Y.Dot(normal), window.Center.Dot(normal));
        return horizon.ClearsSquare ? region : horizon.Clip(region, part);
    }
}
