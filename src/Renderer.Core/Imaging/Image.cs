using Renderer.Core.Execution;
using Renderer.Core.Files;

namespace Renderer.Core.Imaging;

/// <summary>A grid of floating-point pixels: RGB, or RGBA with the colour premultiplied by alpha.</summary>
public sealed class Image
{
    private readonly float[] _values;

    internal Image(int width, int height, int channels = 3)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)width * height, Limits.Pixels);
        (Width, Height, Channels) = (width, height, channels);
        _values = LargeArray.Uninitialized<float>(width * height * channels);
        Array.Clear(_values);
    }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>Values per pixel: 3, or 4 with alpha.</summary>
    public int Channels { get; }

    /// <summary>All values, pixel after pixel, with the top row first.</summary>
    public Span<float> Values => _values;

    /// <summary>The colour of the pixel in column <paramref name="x"/> of row <paramref name="y"/>.</summary>
    public Rgb this[int x, int y]
    {
        get
        {
            var pixel = Row(y).Slice(x * Channels, 3);
            return new(pixel[0], pixel[1], pixel[2]);
        }
        internal set
        {
            var pixel = Row(y).Slice(x * Channels, 3);
            (pixel[0], pixel[1], pixel[2]) = ((float)value.R, (float)value.G, (float)value.B);
        }
    }

    /// <summary>The image as it looks over black, for formats that have no alpha.</summary>
    internal Image WithoutAlpha()
    {
        if (Channels == 3)
            return this;

        var opaque = new Image(Width, Height);
        for (int pixel = 0; pixel < Width * Height; pixel++)
            _values.AsSpan(4 * pixel, 3).CopyTo(opaque._values.AsSpan(3 * pixel));
        return opaque;
    }

    internal Span<float> Row(int y) => _values.AsSpan(y * Width * Channels, Width * Channels);
}
