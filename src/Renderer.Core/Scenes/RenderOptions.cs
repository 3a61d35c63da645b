using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>How to render a scene. Start from <see cref="Scene.Options"/> to keep what its file asks for.</summary>
public sealed record RenderOptions
{
    /// <summary>The image's width in pixels.</summary>
    public int Width { get; init; } = 1280;

    /// <summary>The image's height in pixels.</summary>
    public int Height { get; init; } = 720;

    /// <summary>How shadows are computed.</summary>
    public ShadowMethod Method { get; init; }

    /// <summary>Coverage samples per pixel; 1 is the pixel's centre alone.</summary>
    public int Antialias { get; init; } = 16;

    /// <summary>
    /// Shadow rays per light and shaded point for <see cref="ShadowMethod.Reference"/>, and paths per pixel for
    /// <see cref="Bounces"/>.
    /// </summary>
    public int Samples { get; init; } = 256;

    /// <summary>
    /// How often light may bounce on its way to a surface that is seen. This part of the picture is sampled, and so
    /// has noise; with any bounces, the ambient light is an even sky.
    /// </summary>
    public int Bounces { get; init; }

    /// <summary>Selects the rays of <see cref="ShadowMethod.Reference"/> and of <see cref="Bounces"/>.</summary>
    public int Seed { get; init; }

    /// <summary>
    /// The error at which a mesh is refined no further, as a share of the light that a place would get unshadowed.
    /// </summary>
    public double Tolerance { get; init; } = 0.004;

    /// <summary>The quantity that the pixels hold.</summary>
    public RenderPass Pass { get; init; }

    /// <summary>The most threads to use, or 0 for one per core. It never changes a result.</summary>
    public int Threads { get; init; }

    /// <summary>How the result is written to PNG and JPEG files.</summary>
    public ImageEncoding Encoding { get; init; } = new();

    /// <summary>Leaves a smooth mesh the terminator of its facets, as the methods that build a mesh must.</summary>
    internal bool KeepsFacetShadows { get; init; }
}
