using Renderer.Core.Geometry;
using Renderer.Core.Geometry.Exact;

namespace Renderer.Shadows.FromPoint;

/// <summary>
/// The ray from the eye in which two planes meet, with the points at which surfaces stop it.
/// </summary>
internal sealed class SightRay(ExactKernel kernel, ExactPlane first, ExactPlane second, ExactPoint end)
{
    private readonly List<ExactPoint> _stops = [end];

    /// <summary>Where the ray meets its wall.</summary>
    public ExactPoint End => _stops[^1];

    /// <summary>In order from the eye. They are distinct, and the last is the <see cref="End"/>.</summary>
    public IReadOnlyList<ExactPoint> Stops => _stops;

    /// <summary>The stop on a plane that faces the eye, added if it is new. Null stands for the wall.</summary>
    public ExactPoint StopAt(ExactPlane? surface) => _stops[IndexOf(surface)];

    /// <summary>The place of <see cref="StopAt"/> among the <see cref="Stops"/>, until another is added.</summary>
    public int IndexOf(ExactPlane? surface)
    {
        int low = 0, high = _stops.Count - 1;
        if (surface is null)
            return high;
        while (low < high)
        {
            int middle = (low + high) / 2;
            var side = kernel.SideOf(_stops[middle], surface);
            if (side == Side.On)
                return middle;
            (low, high) = side == Side.Front ? (middle + 1, high) : (low, middle);
        }
        _stops.Insert(low, kernel.Meet(first, second, surface));
        return low;
    }
}
