using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Raster;

/// <summary>
/// A camera set up for an image size. View space has X to the right, Y down and Z ahead. The screen is its plane
/// Z = 1 for a perspective camera and Z = 0 for an orthographic one.
/// </summary>
internal sealed class View
{
    private readonly Vec3 _eye, _right, _down, _forward;

    public View(Camera camera, int width, int height)
    {
        Width = width;
        Height = height;
        _eye = camera.Position;
        _forward = (camera.LookAt - camera.Position).Normalized();
        _right = _forward.Cross(camera.Up).Normalized();
        _down = _forward.Cross(_right);
        IsPerspective = camera.OrthographicHeight is null;
        double angle = camera.FieldOfViewAt((double)width / height);
        PixelSize = (camera.OrthographicHeight ?? 2 * double.TanPi(angle / 360)) / height;
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsPerspective { get; }

    /// <summary>The side of a pixel on the screen.</summary>
    public double PixelSize { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 FromWorld(Vec3 point)
    {
        Vec3 offset = point - _eye;
        return new(offset.Dot(_right), offset.Dot(_down), offset.Dot(_forward));
    }

    /// <summary>The screen position of a place in the image, measured in pixels from its top left corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 ToScreen(Vec2 pixel) => new((pixel.X - Width * 0.5) * PixelSize, (pixel.Y - Height * 0.5) * PixelSize);

    /// <summary>Where a point of view space, in front of the camera, falls in the image.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 ToPixel(Vec3 point)
    {
        double scale = 1 / Footprint(point.Z);
        return new(point.X * scale + Width * 0.5, point.Y * scale + Height * 0.5);
    }

    /// <summary>A point of view space as homogeneous coordinates on the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Homogeneous(Vec3 point) => IsPerspective ? point : point with { Z = 1 };

    /// <summary>The width that a pixel covers at a depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Footprint(double depth) => IsPerspective ? PixelSize * depth : PixelSize;

    /// <summary>The direction, of unit length, in which the camera sees a point of the world.</summary>
    public Vec3 SightTo(in Vec3 point) => IsPerspective ? (point - _eye).Normalized() : _forward;

    /// <summary>The world-space ray through a place in the image. Its parameter is depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void GetRay(Vec2 pixel, out Vec3 origin, out Vec3 direction)
    {
        var screen = ToScreen(pixel);
        Vec3 across = _right * screen.X + _down * screen.Y;
        origin = IsPerspective ? _eye : _eye + across;
        direction = IsPerspective ? _forward + across : _forward;
    }
}
