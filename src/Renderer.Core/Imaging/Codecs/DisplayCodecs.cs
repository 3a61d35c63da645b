using System.Buffers.Binary;
using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>PNG and JPEG, through ImageSharp.</summary>
internal static class DisplayCodecs
{
    private static readonly Configuration Codecs = new(new PngConfigurationModule(), new JpegConfigurationModule());

    public static void WritePng(Image image, ImageEncoding encoding, Stream stream) =>
        Write(image, encoding, stream, new PngEncoder
        {
            BitDepth = encoding.BitDepth == 16 ? PngBitDepth.Bit16 : PngBitDepth.Bit8,
            ColorType = image.Channels == 4 ? PngColorType.RgbWithAlpha : PngColorType.Rgb,
            FilterMethod = PngFilterMethod.Up,
            CompressionLevel = PngCompressionLevel.Level2,
            ChunkFilter = PngChunkFilter.ExcludeAll,
        });

    public static void WriteJpeg(Image image, ImageEncoding encoding, Stream stream) =>
        Write(image, encoding, stream, new JpegEncoder { Quality = 95, ColorType = JpegColorType.YCbCrRatio444 });

    private static void Write(Image image, ImageEncoding encoding, Stream stream, IImageEncoder encoder)
    {
        var quantizer = new Quantizer(image, encoding);
        var codes = new byte[quantizer.RowBytes * image.Height];
        Parallel.For(0, image.Height, y => quantizer.Row(y, codes.AsSpan(y * quantizer.RowBytes)));
        if (quantizer.BitDepth == 16)
        {
            var words = MemoryMarshal.Cast<byte, ushort>(codes.AsSpan());
            BinaryPrimitives.ReverseEndianness(words, words);
        }

        using SixLabors.ImageSharp.Image pixels = (quantizer.BitDepth, image.Channels) switch
        {
            (8, 3) => Wrap<Rgb24>(),
            (8, _) => Wrap<Rgba32>(),
            (_, 3) => Wrap<Rgb48>(),
            _ => Wrap<Rgba64>(),
        };
        pixels.Save(stream, encoder);

        Image<T> Wrap<T>()
            where T : unmanaged, IPixel<T> =>
            SixLabors.ImageSharp.Image.WrapMemory<T>(Codecs, codes.AsMemory(), image.Width, image.Height);
    }
}
