using Renderer.Core.Files;
using Renderer.Core.Imaging.Codecs;

namespace Renderer.Core.Imaging;

/// <summary>Image files.</summary>
public static class ImageFile
{
    /// <summary>Writes an image in the format that the path's extension names, replacing the file only when done.</summary>
    /// <exception cref="InputException">The format is unknown, or the file cannot be written.</exception>
    public static void Write(Image image, string path, ImageEncoding? encoding = null)
    {
        CheckFormat(path);
        encoding ??= new();
        AtomicFile.Write(path, stream =>
        {
            if (IsFloatFormat(path))
                Pfm.Write(image, stream);
            else if (Extension(path) == ".png")
                DisplayCodecs.WritePng(image, encoding, stream);
            else
                DisplayCodecs.WriteJpeg(image, encoding with { BitDepth = 8 }, stream);
        });
    }

    internal static void CheckFormat(string path)
    {
        if (Extension(path) is not (".png" or ".jpg" or ".jpeg" or ".pfm"))
            throw new InputException(path, "unknown image format; end the name in .png, .jpg or .pfm");
    }

    internal static bool IsFloatFormat(string path) => Extension(path) == ".pfm";

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();
}
