namespace Renderer.Core.Imaging;

/// <summary>How linear values are stored in a file. Floating-point formats take no exposure or tone map.</summary>
public sealed record ImageEncoding
{
    /// <summary>Stops by which the image is brightened before tone mapping.</summary>
    public double Exposure { get; init; }

    /// <summary>The curve from linear values to display values.</summary>
    public ToneMap ToneMap { get; init; }

    /// <summary>Bits per channel: 8 or 16 for PNG, 16 or 32 for OpenEXR. Null means 8 and 32.</summary>
    public int? BitDepth { get; init; }
}
