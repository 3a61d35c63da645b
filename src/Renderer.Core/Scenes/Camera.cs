using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>A pinhole or orthographic camera. <paramref name="Up"/> need only differ from the line of sight.</summary>
internal sealed record Camera(Vec3 Position, Vec3 LookAt, Vec3 Up)
{
    /// <summary>The vertical field of view in degrees, for a perspective camera.</summary>
    public double FieldOfView { get; init; } = 40;

    /// <summary>The least horizontal field of view: a narrower image takes in more from top to bottom.</summary>
    public double? HorizontalFieldOfView { get; init; }

    /// <summary>The height of the view in scene units; null for a perspective camera.</summary>
    public double? OrthographicHeight { get; init; }

    /// <summary>The vertical field of view in an image of a given width over height.</summary>
    public double FieldOfViewAt(double aspectRatio) => HorizontalFieldOfView is { } across
        ? Math.Max(FieldOfView, 360 * double.AtanPi(double.TanPi(across / 360) / aspectRatio))
        : FieldOfView;

    /// <summary>A three-quarter view that holds all of <paramref name="subject"/>.</summary>
    public static Camera Framing(Bounds subject, double aspectRatio)
    {
        var camera = new Camera(default, subject.Center, new(0, 1, 0));
        double radius = subject.Size > 0 ? (subject.Max - subject.Min).Length / 2 : 1;
        double slope = double.TanPi(camera.FieldOfView / 360) * Math.Min(1, aspectRatio);
        double distance = radius * Math.Sqrt(1 + 1 / (slope * slope));
        return camera with { Position = subject.Center + new Vec3(3, 2, 6).Normalized() * distance };
    }
}
