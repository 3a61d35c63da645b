using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Video;

/// <summary>The frame files of an animation, read one at a time as a screen would show them.</summary>
/// <param name="Files">In the order of playing.</param>
/// <param name="Rate">Frames a second.</param>
/// <param name="Options">Those with which the frames were rendered.</param>
internal sealed record Clip(IReadOnlyList<string> Files, double Rate, RenderOptions Options)
{
    public int Width => Options.Width;

    public int Height => Options.Height;

    /// <summary>Three bytes a pixel. What is transparent is shown over black, as in a JPEG.</summary>
    public byte[] Read(int index, Workers workers)
    {
        var (image, isLinear) = ImageFile.Read(Files[index]);
        if ((image.Width, image.Height) != (Width, Height))
        {
            throw new InputException(Files[index],
                $"this frame is {image.Width}x{image.Height}, not {Width}x{Height}; render it again");
        }

        if (isLinear)
        {
            var (shown, encoding) = RenderResult.ForDisplay(image, Options);
            return Quantizer.Codes(shown.WithoutAlpha(), encoding with { BitDepth = 8 }, workers);
        }

        var values = image.Values;
        byte[] codes = new byte[3 * Width * Height];
        for (int from = 0, to = 0; to < codes.Length; from += image.Channels, to += 3)
        {
            float alpha = image.Channels == 4 ? values[from + 3] : 1;
            for (int channel = 0; channel < 3; channel++)
                codes[to + channel] = (byte)(OverBlack(values[from + channel], alpha) * 255 + 0.5);
        }

        return codes;
    }

    private static double OverBlack(float code, float alpha) =>
        alpha is 0 or 1 ? code * alpha : Srgb.FromLinear(Srgb.ToLinear(code) * alpha);
}
