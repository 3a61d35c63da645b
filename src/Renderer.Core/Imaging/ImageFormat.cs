namespace Renderer.Core.Imaging;

/// <summary>The image file formats that are read and written.</summary>
internal enum ImageFormat
{
    Png,
    Jpeg,
    Pfm,
    Hdr,
    Exr,
}
