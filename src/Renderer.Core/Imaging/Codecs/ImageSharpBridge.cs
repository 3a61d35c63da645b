using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.PixelFormats;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Runs ImageSharp's decoders.</summary>
internal static class ImageSharpBridge
{
    /// <summary>Registers no format: each call names its codec, so no other decoder ever sees a file.</summary>
    public static Configuration Configuration { get; } = new() { MemoryAllocator = new PixelAllocator() };

    /// <summary>Decodes into pixels of three or four <typeparamref name="TCode"/>, and scales those to 1.</summary>
    public static StoredImage Decode<TPixel, TCode>(byte[] bytes, IImageDecoder decoder, int channels)
        where TPixel : unmanaged, IPixel<TPixel>
        where TCode : unmanaged, IBinaryInteger<TCode>, IMinMaxValue<TCode>
    {
        using var decoded = Guarded(() => decoder.Decode<TPixel>(Configuration, new MemoryStream(bytes), default));
        if (typeof(TCode) == typeof(byte))
        {
            byte[] bytesOfPixels = LargeArray.Uninitialized<byte>(decoded.Width * decoded.Height * channels);
            decoded.CopyPixelDataTo(bytesOfPixels);
            return new(new(decoded.Width, decoded.Height, channels, bytesOfPixels));
        }

        var image = new Image(decoded.Width, decoded.Height, channels);
        decoded.ProcessPixelRows(rows =>
        {
            for (int y = 0; y < image.Height; y++)
            {
                var codes = MemoryMarshal.Cast<TPixel, TCode>(rows.GetRowSpan(y));
                TensorPrimitives.ConvertTruncating<TCode, float>(codes, image.Row(y));
            }
        });
        TensorPrimitives.Divide(image.Values, float.CreateTruncating(TCode.MaxValue), image.Values);
        return new(image, IsLinear: false);
    }

    /// <summary>On corrupt files ImageSharp throws index and null-reference errors as well as its own.</summary>
    public static T Guarded<T>(Func<T> decode)
    {
        try
        {
            return decode();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            string detail = error is ImageFormatException or NotSupportedException ? $": {error.Message}" : "";
            throw new InvalidDataException($"the image is corrupt or of an unsupported kind{detail}", error);
        }
    }
}
