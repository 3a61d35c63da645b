using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging.Codecs;

namespace Renderer.Core.Imaging;

/// <summary>Image files: PNG, JPEG, PFM, Radiance HDR and OpenEXR.</summary>
public static class ImageFile
{
    /// <summary>Writes an image in the format that the extension names. A failure leaves an old file whole.</summary>
    /// <exception cref="InputException">The format or bit depth is unknown, or the file cannot be written.</exception>
    public static void Write(Image image, string path, ImageEncoding? encoding = null) =>
        Write(image, path, encoding ?? new(), Workers.All);

    internal static void Write(Image image, string path, ImageEncoding encoding, Workers workers)
    {
        ArgumentNullException.ThrowIfNull(image);
        ArgumentNullException.ThrowIfNull(path);
        CheckFormat(path, encoding.BitDepth);
        AtomicFile.Write(path, stream => Write(image, FormatOf(path), encoding, stream, workers), workers.Cancellation);
    }

    /// <summary>The bytes that writing to a file would give.</summary>
    internal static byte[] Encode(
        Image image, ImageFormat format, ImageEncoding? encoding = null, Workers? workers = null)
    {
        var stream = new MemoryStream();
        Write(image, format, encoding ?? new(), stream, workers ?? Workers.All);
        return stream.ToArray();
    }

    /// <summary>Reads a file or a pipe, telling the format by the content.</summary>
    internal static StoredImage Read(string path) => Decode(ReadBytes(path), path);

    /// <summary>Reads a file or a pipe without decoding it.</summary>
    internal static byte[] ReadBytes(string path) => InputFile.ReadAllBytes(path, "an image");

    /// <summary>Decodes a file's bytes; <paramref name="name"/> is for messages.</summary>
    internal static StoredImage Decode(byte[] bytes, string name)
    {
        try
        {
            return bytes switch
            {
                [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => PngReader.Read(bytes),
                [0xFF, 0xD8, ..] => Jpeg.Read(bytes),
                [(byte)'P', (byte)'F' or (byte)'f', ..] => Pfm.Read(bytes),
                [(byte)'#', (byte)'?', ..] => HdrReader.Read(bytes),
                [0x76, 0x2F, 0x31, 0x01, ..] => ExrReader.Read(bytes),
                [] => throw new InvalidDataException("the file is empty"),
                _ when bytes.AsSpan().StartsWith("version https://git-lfs"u8) =>
                    throw new InvalidDataException("this is a Git LFS pointer, not an image; run 'git lfs pull'"),
                _ => throw new InvalidDataException("not a PNG, JPEG, PFM, Radiance HDR or OpenEXR image"),
            };
        }
        catch (InvalidDataException error)
        {
            throw new InputException(name, error.Message, error);
        }
    }

    /// <summary>Fails unless the extension names a format, and the format has that bit depth.</summary>
    internal static void CheckFormat(string path, int? bitDepth = null)
    {
        var (allowed, rule) = FormatOf(path) switch
        {
            ImageFormat.Png => (bitDepth is 8 or 16, "PNG has 8 or 16"),
            ImageFormat.Jpeg => (bitDepth is 8, "JPEG has 8; PNG has 8 or 16"),
            ImageFormat.Pfm => (bitDepth is 32, "PFM has 32; OpenEXR has 16 or 32"),
            ImageFormat.Exr => (bitDepth is 16 or 32, "OpenEXR has 16 or 32"),
            _ => (false, "Radiance HDR has no choice of depth; OpenEXR has 16 or 32"),
        };
        if (bitDepth is not null && !allowed)
            throw new InputException(path, $"cannot hold {bitDepth} bits per channel: {rule}");
    }

    internal static bool IsFloatFormat(string path) =>
        FindFormat(path) is ImageFormat.Pfm or ImageFormat.Hdr or ImageFormat.Exr;

    internal static ImageFormat FormatOf(string path) => FindFormat(path) ??
        throw new InputException(path, "unknown image format; end the name in .png, .jpg, .exr, .pfm or .hdr");

    internal static ImageFormat? FindFormat(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".png" => ImageFormat.Png,
        ".jpg" or ".jpeg" => ImageFormat.Jpeg,
        ".pfm" => ImageFormat.Pfm,
        ".hdr" => ImageFormat.Hdr,
        ".exr" => ImageFormat.Exr,
        _ => null,
    };

    internal static void Write(Image image, ImageFormat format, ImageEncoding encoding, Stream stream, Workers workers)
    {
        switch (format)
        {
            case ImageFormat.Png:
                PngWriter.Write(image, encoding, stream, workers);
                break;
            case ImageFormat.Jpeg:
                Jpeg.Write(image, encoding, stream, workers);
                break;
            case ImageFormat.Pfm:
                Pfm.Write(image, stream);
                break;
            case ImageFormat.Hdr:
                HdrWriter.Write(image, stream);
                break;
            case ImageFormat.Exr:
                var type = encoding.BitDepth == 16 ? ExrPixelType.Half : ExrPixelType.Float;
                ExrWriter.Write(image, type, stream, workers);
                break;
        }
    }
}
