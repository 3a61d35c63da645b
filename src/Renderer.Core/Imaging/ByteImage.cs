using System.Numerics.Tensors;

namespace Renderer.Core.Imaging;

/// <summary>The 8-bit codes of an RGB or RGBA picture, pixel after pixel, with the top row first.</summary>
internal sealed record ByteImage(int Width, int Height, int Channels, byte[] Codes)
{
    public Image ToImage()
    {
        var image = new Image(Width, Height, Channels);
        TensorPrimitives.ConvertTruncating<byte, float>(Codes, image.Values);
        TensorPrimitives.Divide(image.Values, byte.MaxValue, image.Values);
        return image;
    }
}
