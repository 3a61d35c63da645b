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
    public View(Camera camera, int width, int height)
    {
        Width = width;
        Height = height;
        Eye = camera.Position;
        Sight = camera.LookAt - camera.Position;
        Forward = Sight.Normalized();
        Right = Forward.Cross(camera.Up).Normalized();
        Down = Forward.Cross(Right);
        IsPerspective = camera.OrthographicHeight is null;
        double angle = camera.FieldOfViewAt((double)width / height);
        PixelSize = (camera.OrthographicHeight ?? 2 * double.TanPi(angle / 360)) / height;
    }

    private View(View other)
    {
        (Width, Height, IsPerspective, PixelSize) = (other.Width, other.Height, other.IsPerspective, other.PixelSize);
        (Right, Down, Forward, Sight) = (new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), new(0, 0, 1));
    }

    public Vec3 Eye { get; }

    public Vec3 Right { get; }

    public Vec3 Down { get; }

    public Vec3 Forward { get; }

    /// <summary><see cref="Forward"/> at any length, without the rounding that would tilt it.</summary>
    public Vec3 Sight { get; }

    public int Width { get; }

    public int Height { get; }

    public bool IsPerspective { get; }

    /// <summary>The side of a pixel on the screen.</summary>
    public double PixelSize { get; }

    /// <summary>The same camera for a scene that is already in view space.</summary>
    public View InViewSpace() => new(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 FromWorld(Vec3 point)
    {
        Vec3 offset = point - Eye;
        return new(offset.Dot(Right), offset.Dot(Down), offset.Dot(Forward));
    }

    /// <summary>The planes of view space that face into the view; their normals have any length.</summary>
    public Plane[] Frustum(double near)
    {
        var (x, y) = ToScreen(new(Width, Height));
        return [new(new(0, 0, 1), -near), Side(1, 0, x), Side(-1, 0, x), Side(0, 1, y), Side(0, -1, y)];

        Plane Side(int across, int down, double reach) =>
            IsPerspective ? new(new(across, down, reach), 0) : new(new(across, down, 0), reach);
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
    public Vec3 SightTo(in Vec3 point) => IsPerspective ? (point - Eye).Normalized() : Forward;

    /// <summary>The world-space ray through a place in the image. Its parameter is depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void GetRay(Vec2 pixel, out Vec3 origin, out Vec3 direction)
    {
        var screen = ToScreen(pixel);
        Vec3 across = Right * screen.X + Down * screen.Y;
        origin = IsPerspective ? Eye : Eye + across;
        direction = IsPerspective ? Forward + across : Forward;
    }
}
