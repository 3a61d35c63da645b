namespace Renderer.Core.Imaging;

/// <summary>How linear values become the codes of a PNG or JPEG file. Floating-point formats ignore it.</summary>
public sealed record ImageEncoding
{
    /// <summary>Stops by which the image is brightened before tone mapping.</summary>
    public double Exposure { get; init; }

    /// <summary>The curve from linear values to display values.</summary>
    public ToneMap ToneMap { get; init; }
}
