using System.Numerics;
using Renderer.Core.Execution;
using Renderer.Core.Imaging;

namespace Renderer.Core.Comparison;

/// <summary>Where two images differ: each pixel's verdict and FLIP error.</summary>
internal sealed class HeatMap(int width, int height)
{
    // A pixel can fail by a difference that no eye would see, and must still be found.
    private const float LeastFailingHeat = 0.2f;

    // Black, indigo, crimson, orange, pale yellow, in sRGB: lightness rises all the way, so it reads in grey too.
    private static readonly Vector3[] Stops =
    [
        new(0, 0, 0), new(0.3f, 0.12f, 0.58f), new(0.78f, 0.2f, 0.38f), new(0.99f, 0.56f, 0.16f), new(1, 0.98f, 0.76f),
    ];

    private readonly PixelVerdict[] _verdicts = new PixelVerdict[width * height];
    private readonly float[] _flip = new float[width * height];

    public Span<PixelVerdict> Verdicts(int y) => _verdicts.AsSpan(y * width, width);

    public Span<float> Flip(int y) => _flip.AsSpan(y * width, width);

    /// <summary>The map in linear colours, to be written with the default encoding. NaN is green.</summary>
    public Image ToImage()
    {
        Rgb[] ramp = [.. Enumerable.Range(0, 256).Select(step => Colour(step / 255f))];
        var image = new Image(width, height);
        Workers.All.For(height, y =>
        {
            for (int x = 0, i = y * width; x < width; x++, i++)
            {
                float heat = _verdicts[i] == PixelVerdict.Failing ? Math.Max(_flip[i], LeastFailingHeat) : _flip[i];
                image[x, y] = _verdicts[i] == PixelVerdict.NotANumber ? new(0, 1, 0) : ramp[(int)(heat * 255 + 0.5f)];
            }
        });
        return image;
    }

    private static Rgb Colour(float heat)
    {
        float position = heat * (Stops.Length - 1);
        int stop = Math.Min((int)position, Stops.Length - 2);
        // Whole codes are not dithered, which keeps the file small.
        var colour = Vector3.Round(Vector3.Lerp(Stops[stop], Stops[stop + 1], position - stop) * 255) / 255;
        return new(Srgb.ToLinear(colour.X), Srgb.ToLinear(colour.Y), Srgb.ToLinear(colour.Z));
    }
}
