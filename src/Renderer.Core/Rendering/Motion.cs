using Renderer.Core.Geometry;
using Renderer.Core.Raster;
using Renderer.Core.Scenes;

namespace Renderer.Core.Rendering;

/// <summary>All that can differ between two frames that have the same camera and lights.</summary>
/// <param name="moved">
/// Each object that moved, both as it was and as it is: two small volumes serve a long jump too.
/// </param>
/// <param name="lights">The lights.</param>
/// <param name="tolerance">Of the scene.</param>
internal sealed class Motion(IReadOnlyList<SceneObject> moved, IReadOnlyList<Light> lights, Tolerance tolerance)
{
    private readonly Plane[][] _volumes =
    [
        .. moved.SelectMany(item => lights.Select(light => MotionVolume.Of(item, light, tolerance))).OfType<Plane[]>(),
    ];

    /// <summary>Whether the light may have changed anywhere in a box.</summary>
    public bool Reaches(Bounds box)
    {
        if (box.IsEmpty)
            return false;
        // Wider than the thickness of the planes at which a mesh is cut.
        Vec3 center = box.Center, radius = (box.Max - box.Min) * 0.5 + new Vec3(1, 1, 1) * tolerance.Lift;
        foreach (var volume in _volumes)
        {
            if (Plane.AllReach(volume, center, radius))
                return true;
        }
        return false;
    }

    /// <summary>The pixels in which the objects may have been seen, or may be now.</summary>
    public PixelRect[] Footprints(View view) => [.. moved.Select(item =>
    {
        var seen = Array.ConvertAll(item.Mesh.Positions, position => view.FromWorld(item.Transform.Point(position)));
        if (view.IsPerspective && Array.Exists(seen, point => point.Z <= tolerance.Lift))
            return Array.Exists(seen, point => point.Z > 0) ? new PixelRect(0, 0, view.Width, view.Height) : default;
        var pixels = Array.ConvertAll(seen, view.ToPixel);
        int left = Clamp(pixels.Min(p => p.X)), right = Clamp(pixels.Max(p => p.X));
        int top = Clamp(pixels.Min(p => p.Y)), bottom = Clamp(pixels.Max(p => p.Y));
        return new PixelRect(left, top, right, bottom).Grown(2);

        int Clamp(double place) => (int)Math.Clamp(place, -4, Math.Max(view.Width, view.Height) + 4);
    })];
}
