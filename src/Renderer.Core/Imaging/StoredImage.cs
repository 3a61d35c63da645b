namespace Renderer.Core.Imaging;

/// <summary>An image's values as its file holds them.</summary>
/// <param name="Pixels">Grey is spread over three channels.</param>
/// <param name="IsLinear">
/// True for floating-point formats: linear values, premultiplied by alpha. False for PNG and JPEG: codes scaled to run
/// from 0 to 1, with straight alpha.
/// </param>
internal sealed record StoredImage(Image Pixels, bool IsLinear)
{
    /// <summary>What the file holds that <see cref="Pixels"/> does not, in words for the user.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
