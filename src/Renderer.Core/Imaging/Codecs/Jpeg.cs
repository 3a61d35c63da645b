using Renderer.Core.Execution;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.PixelFormats;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>JPEG, through ImageSharp.</summary>
internal static class Jpeg
{
    private const byte StartOfScan = 0xDA, EndOfImage = 0xD9;

    public static void Write(Image image, ImageEncoding encoding, Stream stream, Workers workers)
    {
        byte[] codes = Quantizer.Codes(image.WithoutAlpha(), encoding with { BitDepth = 8 }, workers);
        using var pixels = SixLabors.ImageSharp.Image.WrapMemory<Rgb24>(
            ImageSharpBridge.Configuration, codes, image.Width, image.Height);
        // Full-resolution chroma: renders have sharp edges between saturated colours.
        new JpegEncoder { Quality = 95, ColorType = JpegColorType.YCbCrRatio444 }.Encode(pixels, stream);
    }

    public static StoredImage Read(byte[] bytes)
    {
        CheckComplete(bytes);
        var decoder = new JpegDecoder { IgnoreMetadata = true };
        var (width, height) = ImageSharpBridge.Guarded(() =>
        {
            var info = decoder.Identify(ImageSharpBridge.Configuration, new MemoryStream(bytes), default);
            return (info.Width, info.Height);
        });
        ImageSize.Check(width, height);
        // Every block of 64 pixels takes at least a bit.
        ImageSize.CheckFits(width, height, (long)width * height / (64 * 8), bytes.Length);
        return ImageSharpBridge.Decode<Rgb24, byte>(bytes, decoder, channels: 3);
    }

    /// <summary>ImageSharp would fill in the rest of a truncated picture without a word.</summary>
    private static void CheckComplete(ReadOnlySpan<byte> bytes)
    {
        // Segments before the first scan are stepped over, as they may hold a thumbnail with an end of its own.
        var reader = new ByteReader(bytes[2..]);
        for (byte marker = 0; marker != StartOfScan;)
        {
            reader.Take(reader.Rest.IndexOf((byte)0xFF));
            reader.Take(reader.Rest.IndexOfAnyExcept((byte)0xFF));
            marker = reader.Byte();
            reader.Take(reader.BigEndianUInt16() - 2);
        }

        if (reader.Rest.IndexOf([(byte)0xFF, EndOfImage]) < 0)
            throw ByteReader.Truncated();
    }
}
