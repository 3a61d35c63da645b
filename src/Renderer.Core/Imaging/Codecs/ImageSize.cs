using Renderer.Core.Files;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Checks the size that a header claims, before anything is allocated for it.</summary>
internal static class ImageSize
{
    public static void Check(long width, long height)
    {
        if (width < 1 || height < 1)
            throw new InvalidDataException($"the header is corrupt: it gives a size of {width}x{height}");
        if (width > Limits.ImageSide || height > Limits.ImageSide || width * height > Limits.Pixels)
        {
            throw new InvalidDataException(
                $"{width}x{height} is too large; the limits are {Limits.ImageSide} a side and {Limits.Pixels} pixels");
        }
    }

    /// <summary>Fails if even the format's best compression could not fit the pixels into the bytes at hand.</summary>
    public static void CheckFits(long width, long height, long leastBytes, long bytes)
    {
        if (bytes < leastBytes)
            throw new InvalidDataException($"the file is truncated or corrupt: too short for {width}x{height}");
    }
}
