using Renderer.Core.Imaging;

namespace Renderer.Core.Rendering;

/// <summary>The value of a fragment.</summary>
internal struct Shade
{
    /// <summary>Premultiplied by the opacity.</summary>
    public Rgb Color;

    /// <summary>How much of a transparent background shows through.</summary>
    public double Transparency;

    /// <summary>The mean of the part of the colour that is highlights and mirror images, which can be sharp.</summary>
    public double Specular;
}
