using Renderer.Core.Execution;
using Renderer.Core.Imaging;

namespace Renderer.Cli.Suites;

/// <summary>An image in a form that browsers show.</summary>
internal sealed record Picture(byte[] Bytes, int Width, int Height)
{
    public string MediaType => Bytes is [0xFF, ..] ? "image/jpeg" : "image/png";

    public static Picture Of(Image linear, ImageEncoding encoding, Workers workers) =>
        new(ImageFile.Encode(linear, ImageFormat.Png, encoding, workers), linear.Width, linear.Height);
}
