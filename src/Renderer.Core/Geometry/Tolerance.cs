namespace Renderer.Core.Geometry;

/// <summary>
/// The lengths below which a scene's geometry is not resolved. They follow its size and its distance from the origin.
/// </summary>
internal readonly struct Tolerance
{
    private readonly double _size, _rounding;

    public Tolerance(Bounds objects, Bounds lights)
    {
        var all = objects.Including(lights);
        // A light as distant as the sun must not blur the detail of what it lights.
        _size = objects.IsEmpty ? all.Size : Math.Min(all.Size, 16 * objects.Size);
        // A few roundings of the largest coordinate.
        _rounding = all.Magnitude * Math.ScaleB(1, -49);
    }

    /// <summary>How far a point is moved off its surface, so that the surface is clearly behind it.</summary>
    public double Lift => Math.Max(1e-9 * _size, 4 * _rounding);

    /// <summary>
    /// How close to a plane geometry counts as lying in it. What lies in a light's plane does not block the light.
    /// </summary>
    public double Coplanar => Math.Max(1e-10 * _size, _rounding);
}
