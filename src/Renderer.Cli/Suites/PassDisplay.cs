using System.Numerics.Tensors;
using Renderer.Core.Comparison;
using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Suites;

/// <summary>Shows both floating-point images of a pair as a PNG of the render would look.</summary>
internal sealed class PassDisplay(RenderOptions options, Image render, Workers workers)
{
    public Viewing Viewing { get; } = options.Pass switch
    {
        RenderPass.Beauty or RenderPass.Irradiance => new(options.Encoding.Exposure, options.Encoding.ToneMap),
        RenderPass.Depth =>
            new(-Math.Log2(Math.Max(TensorPrimitives.Max<float>(render.Values), 1e-30)), ToneMap.Linear),
        _ => new(0, ToneMap.Linear),
    };

    /// <summary>Shows a decoded file. A PNG or a JPEG is shown as it is.</summary>
    public Picture Show(StoredImage image, byte[] file)
    {
        if (!image.IsLinear)
            return new(file, image.Pixels.Width, image.Pixels.Height);
        var (exposure, toneMap) = Viewing;
        if (options.Pass != RenderPass.Normal)
            return Picture.Of(image.Pixels, new() { Exposure = exposure, ToneMap = toneMap ?? default }, workers);

        // Normals need an offset, which no exposure gives.
        var (shifted, encoding) = new RenderResult(image.Pixels.WithoutAlpha(), options, new()).ForFile("normals.png");
        return Picture.Of(shifted, encoding, workers);
    }
}
