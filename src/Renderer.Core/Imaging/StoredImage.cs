namespace Renderer.Core.Imaging;

/// <summary>An image's values as its file holds them.</summary>
/// <param name="Pixels">Grey is spread over three channels.</param>
/// <param name="IsLinear">
/// True for floating-point formats: linear values, premultiplied by alpha. False for PNG and JPEG: codes scaled to run
/// from 0 to 1, with straight alpha.
/// </param>
internal sealed record StoredImage(Image Pixels, bool IsLinear)
{
    private Image? _pixels = Pixels;

    public StoredImage(ByteImage bytes)
        : this(null!, IsLinear: false) => Bytes = bytes;

    /// <summary>Made from <see cref="Bytes"/> on first use, which a texture never comes to.</summary>
    public Image Pixels => _pixels ??= Bytes!.ToImage();

    /// <summary>The codes of an 8-bit file.</summary>
    public ByteImage? Bytes { get; }

    /// <summary>What the file holds that <see cref="Pixels"/> does not, in words for the user.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
