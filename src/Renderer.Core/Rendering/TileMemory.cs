using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>
/// Where a tile's shaded points were and, while motion keeps reaching the tile, the light at each of them.
/// </summary>
internal sealed class TileMemory : IEqualityComparer<SurfacePoint>
{
    private Dictionary<SurfacePoint, Irradiance>? _before, _now;
    private Motion? _motion;

    public Bounds Bounds { get; private set; } = Bounds.Empty;

    public void Renew(Motion motion, bool keepsPoints)
    {
        var spare = _before;
        spare?.Clear();
        _motion = motion;
        _before = _now;
        _now = keepsPoints ? spare ?? new(this) : null;
        Bounds = Bounds.Empty;
    }

    public void ForgetPoints() => (_motion, _before, _now) = (null, null, null);

    /// <summary>
    /// Notes where a point gathers light, and gives the light that it had in the last frame, if the motion cannot have
    /// changed it.
    /// </summary>
    public bool Visit(TriangleSoup soup, in SurfacePoint point, out Irradiance light)
    {
        light = default;
        var reach = new Bounds(point.Position, point.Position);
        if (SmoothTerminator.TryRaise(soup, point, out var raised))
            reach = reach.Including(raised.Position);
        Bounds = Bounds.Including(reach);
        return _before is not null && !_motion!.Reaches(reach) && _before.TryGetValue(point, out light);
    }

    public void Remember(in SurfacePoint point, in Irradiance light) => _now?.TryAdd(point, light);

    public bool Equals(SurfacePoint x, SurfacePoint y) => x == y;

    public int GetHashCode(SurfacePoint obj) =>
        (obj.Position.X + 3.1 * obj.Position.Y + 7.3 * obj.Position.Z).GetHashCode();
}
