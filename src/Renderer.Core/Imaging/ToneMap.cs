namespace Renderer.Core.Imaging;

/// <summary>A curve from linear values to display values.</summary>
public enum ToneMap
{
    /// <summary>The sRGB transfer function; values above 1 are clipped.</summary>
    Srgb,

    /// <summary>Rolls highlights off towards white, then applies the sRGB transfer function.</summary>
    Filmic,

    /// <summary>No curve and no dithering: for data such as normals.</summary>
    Linear,
}
